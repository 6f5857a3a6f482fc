"""Keeps in the cache folder what every start would otherwise work out again. Without the folder, it is only slower."""

import marshal
import os
import sys
import threading
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from qa_core.errors import InputError
from qa_core.folders import cache_folder

T = TypeVar("T")

_PACKAGE = Path(__file__).parent
_CHECKSUM_BYTES = 4


def kept(name: str, stamp: object, make: Callable[[], T]) -> T:
    """What `make` gives, which is plain data. It is made again when `stamp` is not what it was."""
    try:
        file = cache_folder() / "language" / _installation() / name
    except InputError:
        return make()
    with suppress(OSError):
        checksum, content = (whole := file.read_bytes())[:_CHECKSUM_BYTES], whole[_CHECKSUM_BYTES:]
        if content and checksum == _checksum(content):
            made_for, value = marshal.loads(content)
            if made_for == stamp:
                return value
    value = make()
    draft = file.with_name(f"{name}.{os.getpid()}-{threading.get_ident()}")
    with suppress(OSError, ValueError):
        content = marshal.dumps((stamp, value))  # type: ignore[arg-type]
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(_checksum(content) + content)
            draft.replace(file)
        finally:
            draft.unlink(missing_ok=True)
    return value


def kept_yaml(name: str, file: Path) -> Any:
    def parse() -> Any:
        import yaml

        return yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))

    return kept(name, stamp_of(file), parse)


def stamp_of(*files: str | Path) -> tuple[tuple[int, int, int], ...]:
    """Changes when one of the files does."""
    return tuple((stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns) for stat in map(os.stat, files))


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(_CHECKSUM_BYTES, "little")


@cache
def _installation() -> str:
    """Two copies of the package, or two Pythons, may share a cache folder."""
    return f"{sys.implementation.cache_tag}-{zlib.crc32(bytes(_PACKAGE) + os.fsencode(sys.prefix)):08x}"

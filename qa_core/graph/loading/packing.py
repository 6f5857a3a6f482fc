"""Compressed files and archives, which may hold far more than they seem to."""

import bz2
import gzip
import io
import lzma
import re
import sys
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import IO, Any

from qa_core.errors import InputError

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

COMPRESSED = re.compile(r"\.(gz|gzip|bz2|bzip2|xz|zst|zstd)$", re.IGNORECASE)
ARCHIVES = (".zip", ".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tzst")

ALWAYS_ALLOWED = 100_000_000
MOST_TIMES = 200
"""A file may unpack to so many times its size. Dumps reach about 50, and a run of one byte 1,000 or more."""
MOST_MEMBERS = 10_000

_DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, lzma.LZMAError, zstd.ZstdError, zipfile.BadZipFile, tarfile.TarError)
_READ_AHEAD = 300_000
_LONGEST_TAR_HEADER = 1_000_000


@dataclass(slots=True)
class Allowance:
    """What a file that the user gave may still unpack to, with all that is packed inside it."""

    name: str
    limit: int
    used: int = 0
    members: int = 0

    @classmethod
    def of(cls, path: Path, name: str) -> "Allowance":
        return cls(name, max(ALWAYS_ALLOWED, MOST_TIMES * path.stat().st_size))

    def check(self, size: int) -> None:
        if self.used + size > self.limit:
            raise InputError(
                f"{self.name} unpacks to more than {self.limit // 10**6:,} MB. The limit is {MOST_TIMES} times a "
                f"file's size, or {ALWAYS_ALLOWED // 10**6} MB if that is more. If you trust it, unpack it first."
            )

    def take(self, size: int, members: int = 1) -> None:
        self.check(size)
        self.used += size
        self.members += members
        if self.members > MOST_MEMBERS:
            raise InputError(f"{self.name} holds more than {MOST_MEMBERS:,} files, which is the limit.")


class _Capped(io.RawIOBase):
    def __init__(self, content: Any, allowance: Allowance) -> None:
        self._content, self._allowance = content, allowance

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        return self._content.seek(offset, whence)

    def readinto(self, buffer: Any) -> int:
        size = self._content.readinto(buffer)
        self._allowance.check(self._content.tell())
        return size


def extension(name: str) -> str:
    """What says a file's format: ".ttl" in "Dump.TTL.gz"."""
    return PurePath(COMPRESSED.sub("", name.lower())).suffix


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turn a failure to read a file into an `InputError`."""
    try:
        yield
    except _DAMAGE as error:
        raise InputError(f"{name} is cut short or damaged: {error}.") from error
    except OSError as error:
        raise InputError(f"Cannot read {name}: {error.strerror or error}.") from error


def decompressed(raw: io.BufferedReader, allowance: Allowance) -> io.BufferedReader:
    """The first bytes decide, not the name: browsers unpack a download and leave it its name."""
    openers: dict[bytes, Any] = {
        b"\x1f\x8b": gzip.open,
        b"BZh": bz2.open,
        b"\xfd7zXZ\0": lzma.open,
        b"\x28\xb5\x2f\xfd": zstd.open,
    }
    for magic, opener in openers.items():
        if raw.peek(len(magic)).startswith(magic):
            return io.BufferedReader(_Capped(opener(raw), allowance), 1 << 16)
    return raw


def look_ahead(content: IO[bytes], raw: IO[bytes]) -> None:
    """Unpack for as long as the ratio is past the limit, so that such a file is refused before it is parsed."""
    while content.read(1 << 20) and raw.tell() < _READ_AHEAD + content.tell() / MOST_TIMES:
        pass


def checked_zip(raw: IO[bytes], allowance: Allowance) -> zipfile.ZipFile:
    """A zip whose stated sizes are allowed. Python reads no more of a member than is stated."""
    archive = zipfile.ZipFile(raw)
    entries = archive.infolist()
    allowance.take(sum(entry.file_size for entry in entries), len(entries))
    for entry in entries:
        if entry.flag_bits & 1:
            raise InputError(f"{allowance.name} is protected by a password. Unpack it first.")
        # Python unpacks a block of any other method whole, whatever its size.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{allowance.name} is compressed by another method than deflate. Unpack it first.")
    return archive


class _TarEntry(tarfile.TarInfo):
    def _proc_member(self, archive: tarfile.TarFile) -> Any:
        # A long name or a list of attributes would be read into memory whole.
        if not self.isreg() and self.size > _LONGEST_TAR_HEADER:
            raise tarfile.ReadError("a header is too long")
        return super()._proc_member(archive)  # type: ignore[misc]


def members(path: Path, allowance: Allowance) -> Iterator[tuple[str, IO[bytes] | None]]:
    """The name and the content of each file in an archive. A link or a device has no content."""
    with path.open("rb") as raw:
        if raw.peek(2).startswith(b"PK"):
            archive = checked_zip(raw, allowance)
            for entry in archive.infolist():
                if not entry.is_dir():
                    with archive.open(entry) as content:
                        yield entry.filename, None if entry.external_attr >> 28 == 0o12 else content
            return
        stream = decompressed(raw, Allowance(allowance.name, allowance.limit))
        with tarfile.open(fileobj=stream, mode="r|", tarinfo=_TarEntry) as tar:
            for member in tar:
                allowance.take(member.size)
                if not member.isdir():
                    yield member.name, tar.extractfile(member) if member.isreg() else None
        # A tar that stops between two members looks whole, and only its compression's checksum tells.
        while stream.read(1 << 20):
            pass

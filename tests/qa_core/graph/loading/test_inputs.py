import gzip
import io
import tarfile
import zipfile

import pytest

from qa_core.errors import InputError
from qa_core.graph.loading import packing
from qa_core.graph.loading.inputs import listed
from qa_core.graph.loading.load import load

TRIPLE = b"<http://e/a> <http://e/p> <http://e/b> .\n"


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(members):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w:xz", preset=0) as archive:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            if isinstance(content, str):
                entry.type, entry.linkname = tarfile.SYMTYPE, content
            else:
                entry.size = len(content)
            archive.addfile(entry, None if entry.issym() else io.BytesIO(content))
    return buffer.getvalue()


def loaded(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    return load([tmp_path / name], tmp_path / "deep" / "graph")


def test_a_folder_gives_its_files_once_each_and_names_the_rest(tmp_path):
    files = {"b.TTL": "x", "sub/a.nt.bz2": "x", "c.json": '{"@id": "x"}', "d.csv": "x"}
    files |= {"README.md": "x", "package.json": "{}", "e.csv": "", "._b.ttl": "x", ".git/c.nt": "x", "~$d.xlsx": "x"}
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content)
    notes = []
    found = listed([tmp_path, tmp_path / "b.TTL"], notes.append)
    assert found == [tmp_path / name for name in ("b.TTL", "c.json", "d.csv", "sub/a.nt.bz2")]
    assert [note.removeprefix(f"Skipped {tmp_path}/") for note in notes] == [
        "README.md: it is not named like RDF, a spreadsheet or an archive.",
        "e.csv: it is empty.",
        "package.json: it does not start as RDF does.",
    ]


@pytest.mark.parametrize(("name", "message"), [("none.ttl", "not exist"), ("a.pdf", "not named"), ("", "no file")])
def test_what_cannot_be_loaded(tmp_path, name, message):
    (tmp_path / "a.pdf").touch()
    with pytest.raises(InputError, match=message):
        listed([tmp_path / name], print)


@pytest.mark.parametrize(("name", "pack"), [("a.zip", zipped), ("a.tar.xz", tarred)])
def test_an_archive_gives_its_members_and_writes_nothing_elsewhere(tmp_path, name, pack):
    members = {
        "../../../../up.nt": TRIPLE,
        f"{tmp_path}/absolute.nt": TRIPLE,
        "inner.zip": zipped({"a.nt.gz": gzip.compress(TRIPLE)}),
        "boats.csv": b"name\nMistral\n",
        "photo.png": b"x",
    }
    report = loaded(tmp_path, name, pack(members))
    assert (report.files, report.tables[0]) == (4, f"boats: 1 row, named by name ({tmp_path / name}/boats.csv)")
    assert "photo.png" in report.notes[0]
    assert not [*tmp_path.rglob("*.nt"), *tmp_path.rglob("*.csv")]


def test_a_link_in_an_archive_is_not_followed(tmp_path):
    (tmp_path / "own.nt").write_bytes(TRIPLE)
    report = loaded(tmp_path, "a.txz", tarred({"link.nt": str(tmp_path / "own.nt"), "a.nt": TRIPLE}))
    assert (report.triples, report.notes[0].rpartition("/")[2]) == (1, "link.nt: it is not a plain file.")


def test_an_error_names_the_member(tmp_path):
    with pytest.raises(InputError, match=r"a\.zip/in/b\.nt, line 1"):
        loaded(tmp_path, "a.zip", zipped({"in/b.nt": "?"}))


@pytest.mark.parametrize(
    ("name", "pack"),
    [
        ("a.zip", lambda content: zipped({"a.nt": content})),
        ("a.xlsx", lambda content: zipped({"xl/workbook.xml": content})),
        ("a.tar.xz", lambda content: tarred({"unread.png": content})),
        ("a.nt.gz", gzip.compress),
        ("a.csv.gz", gzip.compress),
        ("b.zip", lambda content: zipped({f"{n}.nt.gz": gzip.compress(content[:600_000]) for n in range(3)})),
    ],
)
def test_what_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch, name, pack):
    monkeypatch.setattr(packing, "ALWAYS_ALLOWED", 10**6)
    with pytest.raises(InputError, match="unpacks to more than 1 MB"):
        loaded(tmp_path, name, pack(b" " * 2_000_000))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped({"a.zip": zipped({"b.zip": zipped({"c.zip": b"x"})})}), "inside 3 archives"),
        (zipped(dict.fromkeys(map(str, range(10_001)), b"")), "more than 10,000 files"),
        (zipped({"a.nt": TRIPLE})[:-30], "damaged"),
        (tarred({"a.nt": TRIPLE})[:-8], "cut short"),
        (zipped({"a.png": b"x"}), "No data was found.*a.png"),
    ],
    ids=range(5),
)
def test_an_archive_that_cannot_be_loaded(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, "a.zip", content)

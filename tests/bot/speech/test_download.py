import io
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from bot.speech import SpeechError, download, models
from bot.speech.hearing import transcribe
from support.toy_vosk import tone, write_model

NAME = "vosk-model-toy-fr-0.1"


def zipped(files):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as contents:
        for name, content in files.items():
            contents.writestr(name, content)
    return archive.getvalue()


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    root = tmp_path_factory.mktemp("published")
    files = filter(lambda path: path.is_file(), write_model(root / NAME, "fr").rglob("*"))
    return zipped({str(file.relative_to(root)): file.read_bytes() for file in files})


@pytest.fixture
def responses(monkeypatch):
    """What a stand-in for the models' site sends next: (status, announced length, body)."""
    queued = []

    class Site(BaseHTTPRequestHandler):
        def do_GET(self):
            status, length, body = queued.pop(0) if self.path == f"/{NAME}.zip" else (404, 0, b"")
            self.send_response(status)
            if length is not None:
                self.send_header("Content-Length", str(length))
            self.end_headers()
            self.wfile.write(body)

    with HTTPServer(("127.0.0.1", 0), Site) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        monkeypatch.setattr(download, "SOURCE", f"http://127.0.0.1:{server.server_port}")
        yield queued
        server.shutdown()


def test_a_model_is_fetched_once_with_a_progress_bar_and_then_heard(responses, archive, tmp_path, monkeypatch, capsys):
    pytest.importorskip("vosk", reason="the speech extra is not installed")
    monkeypatch.setenv("CAUSERIE_CACHE", str(tmp_path))
    responses.append((200, len(archive), archive))
    assert transcribe(models.load(NAME), tone("fr"), None).text == "bonjour"
    assert "100%" in capsys.readouterr().err
    assert download.fetch(NAME, tmp_path / "speech") == tmp_path / "speech" / NAME


FAULTS = {
    "HTTP Error 503": lambda archive: (503, 0, b""),
    "bytes early": lambda archive: (200, len(archive), archive[:500]),
    "not a zip file": lambda archive: (200, None, archive[:500]),
    "Bad CRC": lambda archive: (200, len(archive), archive.replace(b"bonjour", b"bonjoux")),
    "holds no model": lambda archive: (200, None, zipped({f"{NAME}/README": "", "../../escaped": ""})),
}


@pytest.mark.parametrize("cause", FAULTS)
def test_a_broken_download_leaves_nothing_and_the_next_one_works(responses, archive, tmp_path, cause):
    responses += [FAULTS[cause](archive), (200, len(archive), archive)]
    with pytest.raises(SpeechError, match=cause):
        download.fetch(NAME, tmp_path / "cache")
    assert list(tmp_path.rglob("*")) == [tmp_path / "cache"]
    assert download.is_model(download.fetch(NAME, tmp_path / "cache"))


def test_the_slower_of_two_processes_keeps_the_first_ones_folder(tmp_path):
    with download.staged(tmp_path / "model") as slow, download.staged(tmp_path / "model") as quick:
        for draft, content in ((slow, "slow"), (quick, "quick")):
            draft.mkdir()
            (draft / "file").write_text(content)
    assert (tmp_path / "model" / "file").read_text() == "quick"

import pytest

from qa_core.errors import InputError
from qa_core.folders import cache_folder, data_folder


def test_a_variable_moves_a_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CAUSERIE_DATA", str(tmp_path / "a/b"))
    assert data_folder() == tmp_path / "a/b"
    assert (tmp_path / "a/b").is_dir()


def test_a_folder_that_cannot_be_made_names_its_variable(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("CAUSERIE_CACHE", str(tmp_path / "file/cache"))
    with pytest.raises(InputError, match="CAUSERIE_CACHE"):
        cache_folder()

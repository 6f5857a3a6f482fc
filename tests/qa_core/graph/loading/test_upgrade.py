"""`graph-format-2.tar.xz` is a folder that commit 31bfc3d made, from:

:coaches owl:inverseOf :coachedBy . :height rdfs:label "height (m)" . :bo rdfs:label "Bo Lin" .
:ana rdfs:label "Ana Roy" ; :coaches :bo ; :height 1.8 ; :address [ :street "3 Weir Lane" ; :town "Alby" ] .
"""

import os
import shutil
from contextlib import closing
from pathlib import Path

import pytest

from qa_core.graph.folder import FORMAT, current_data, format_of
from qa_core.graph.sources import open_graph
from support.graphs import EX


@pytest.fixture
def folder(tmp_path):
    shutil.unpack_archive(Path(__file__).parents[3] / "data" / "graph-format-2.tar.xz", tmp_path)
    return tmp_path / "graph"


def opens_whole(folder, **options):
    """Gives whether the graph also has what format 3 adds."""
    with closing(open_graph(folder, **options)) as graph:
        facts = graph.facts(graph.find(["Ana Roy"])["Ana Roy"][0].term)
        (address,) = facts[EX + "address"]
        assert (facts[EX + "coaches"], facts[EX + "height"][0].value) == ([EX + "bo"], "1.8")
        assert graph.resources([address])[address].labels == {"": "3 Weir Lane, Alby"}
        return EX + "coachedBy" in graph.facts(EX + "bo") and graph.schema.unit(EX + "height") == "length-meter"


def test_it_is_rebuilt_from_its_store_once(folder):
    steps = []
    assert opens_whole(folder, progress=lambda step, _: steps.append(step))
    assert (steps[0], format_of(folder)) == ("Reading the stored graph", FORMAT)
    assert list(folder.glob("data-*")) == [current_data(folder)]
    assert opens_whole(folder, progress=lambda *_: pytest.fail("rebuilt again"))


def test_a_rebuild_that_is_interrupted_leaves_it_as_it_was(folder):
    def interrupt(step, _share):
        if step == "Indexing names":
            raise KeyboardInterrupt

    before = {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.suffix != ".lock"}
    with pytest.raises(KeyboardInterrupt):
        open_graph(folder, progress=interrupt)
    assert {
        path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.suffix != ".lock"
    } == before
    assert opens_whole(folder)


def test_one_that_cannot_be_written_opens_as_it_is_and_says_so(folder, caplog):
    (lock := folder / "causerie-graph.lock").unlink(missing_ok=True)
    if os.geteuid() == 0:  # No permission stops root.
        lock.mkdir()
    folder.chmod(0o555)
    try:
        assert not opens_whole(folder)
    finally:
        folder.chmod(0o755)
    assert format_of(folder) == 2
    assert "Cannot write the graph" in caplog.text
    assert "make it writable" in caplog.text

import json
import shutil
import subprocess
import sys

import pytest

from qa_core.errors import GraphError, InputError
from qa_core.graph.embedded import EmbeddedGraph
from qa_core.graph.folder import FORMAT, INDEX, MANIFEST, current_data, replacing
from qa_core.graph.loading.load import load
from qa_core.graph.query import Edge, Link, Node, Query
from support.graphs import EX, graph_of

LIKED = Query(Node(links=(Link((Edge(EX + "likes", inverse=True),), Node((EX + "a",))),)))
DIES_WHILE_LOADING = """
import os, sys
from qa_core.graph.loading.load import load
load([sys.argv[1]], sys.argv[2], progress=lambda step, _: step == sys.argv[3] and os._exit(9))
"""


@pytest.fixture
def folder(tmp_path):
    graph_of(":a :likes :old .", tmp_path).close()
    (tmp_path / "new.nt").write_text(f"<{EX}a> <{EX}likes> <{EX}new> .")
    return tmp_path / "graph"


def liked(folder):
    graph = EmbeddedGraph(folder)
    try:
        return graph.run(LIKED)
    finally:
        graph.close()


def test_a_load_replaces_the_graph_and_keeps_other_files(folder):
    (folder / "notes.txt").write_text("mine")
    load([folder.parent / "new.nt"], folder)
    assert liked(folder) == [EX + "new"]
    assert list(folder.glob("data-*")) == [current_data(folder)]
    assert (folder / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize(("content", "message"), [("not RDF", "line 1"), ("", "No triple")])
def test_a_load_that_fails_leaves_the_graph(folder, content, message):
    (folder.parent / "new.nt").write_text(content)
    with pytest.raises(InputError, match=message):
        load([folder.parent / "new.nt"], folder)
    assert liked(folder) == [EX + "old"]
    assert list(folder.glob("data-*")) == [current_data(folder)]


@pytest.mark.parametrize("step", ["Reading triples", "Compacting the store"])
def test_a_load_that_is_killed_leaves_the_graph_and_the_next_one_tidies(folder, step):
    killed = subprocess.run([sys.executable, "-c", DIES_WHILE_LOADING, folder.parent / "new.nt", folder, step])
    assert killed.returncode == 9
    assert liked(folder) == [EX + "old"]
    load([folder.parent / "new.nt"], folder)
    assert list(folder.glob("data-*")) == [current_data(folder)]


def test_an_open_graph_outlives_its_replacement(folder):
    running = EmbeddedGraph(folder)
    load([folder.parent / "new.nt"], folder)
    assert (running.run(LIKED), liked(folder)) == ([EX + "old"], [EX + "new"])
    assert len(list(folder.glob("data-*"))) == 2


def test_two_loads_do_not_write_one_folder(folder):
    with pytest.raises(GraphError, match="Another load"), replacing(folder):
        load([folder.parent / "new.nt"], folder)
    assert liked(folder) == [EX + "old"]


@pytest.mark.parametrize(("target", "message"), [("", "not a graph folder"), ("new.nt", "is a file")])
def test_what_is_not_a_graph_is_never_overwritten(folder, target, message):
    before = sorted(folder.parent.iterdir())
    with pytest.raises(InputError, match=message):
        load([folder.parent / "new.nt"], folder.parent / target)
    assert sorted(folder.parent.iterdir()) == before


@pytest.mark.parametrize(
    ("manifest", "message"),
    [({"format": 99}, "format 99"), ({"format": FORMAT, "data": ".."}, "Load"), ([], "cannot be read")],
)
def test_an_unknown_manifest_is_refused_and_can_be_loaded_over(folder, manifest, message):
    (folder / MANIFEST).write_text(json.dumps(manifest))
    with pytest.raises(GraphError, match=message):
        EmbeddedGraph(folder)
    load([folder.parent / "new.nt"], folder)
    assert liked(folder) == [EX + "new"]


def test_a_damaged_index_is_one_clear_error(folder):
    (current_data(folder) / INDEX).write_bytes(b"damaged" * 99)
    with pytest.raises(GraphError, match="cannot be opened"):
        EmbeddedGraph(folder)


def test_a_folder_can_be_moved(folder):
    assert liked(shutil.move(folder, folder.parent / "où #1?")) == [EX + "old"]

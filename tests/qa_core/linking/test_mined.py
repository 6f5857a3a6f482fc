import json
from dataclasses import replace
from pathlib import Path

import pytest

from qa_core.analysis.analyse import analyse
from qa_core.errors import InputError
from qa_core.graph.sources import open_graph
from qa_core.linking import mined
from qa_core.linking.link import link
from qa_core.linking.mined import MinedPattern
from qa_core.linking.schema_words import Vocabulary
from qa_core.settings import Settings

ENGLISH = MinedPattern("en", ("spans",), "http://example.org/crosses", False, "http://example.org/Bridge", None, 0.8, 3)
FRENCH = MinedPattern("fr", ("enjambée", "par"), "http://example.org/crosses", True, None, None, 0.5, 1)


@pytest.fixture
def path(tmp_path):
    mined.save(tmp_path / "patterns.json", [ENGLISH, FRENCH])
    return tmp_path / "patterns.json"


def test_patterns_read_back_by_language(path):
    assert mined.load(path, "en") == [ENGLISH]
    assert mined.load(path, "fr") == [FRENCH]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_again_by_an_editor_is_read(path, encoding):
    path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert mined.load(path, "fr") == [FRENCH]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda document: document.update(version=2), "version 2"),
        (lambda document: document.update(format="causerie-linker"), "not a file made by 'causerie learn patterns'"),
        (lambda document: document.update(patterns={}), "must be a list"),
        (lambda document: document["patterns"].append(3), "pattern 3: 'language' is missing"),
        (lambda document: document["patterns"][1].pop("property"), "pattern 2: 'property' is missing"),
        (lambda document: document["patterns"][0].update(language="EN"), "pattern 1: 'language' must be en or fr"),
        (lambda document: document["patterns"][0].update(words=[1]), "pattern 1: 'words'"),
        (lambda document: document["patterns"][0].update(weight=float("nan")), "between 0 and 1"),
    ],
)
def test_a_wrong_file_is_refused_with_the_cause(path, change, message):
    document = json.loads(path.read_text(encoding="utf-8"))
    change(document)
    path.write_text(json.dumps(document))
    with pytest.raises(InputError, match=message):
        mined.load(path, "en")


def test_a_file_cut_short_is_refused(path):
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(InputError, match="not valid JSON"):
        mined.load(path, "en")


def test_saving_replaces_patterns_and_nothing_else(path):
    mined.save(path, [FRENCH])
    assert mined.load(path, "en") == []
    notes = path.with_name("notes.txt")
    notes.write_text("mine")
    with pytest.raises(InputError, match="left alone"):
        mined.save(notes, [FRENCH])
    assert notes.read_text() == "mine"
    assert sorted(each.name for each in path.parent.iterdir()) == ["notes.txt", "patterns.json"]


def test_a_pattern_is_weaker_with_things_of_other_classes(path):
    graph = open_graph(Path(__file__).parents[2] / "data/bridges.ttl")
    mined.save(path, [replace(ENGLISH, words=("bestrides",), property="http://example.org/p17")])
    vocabulary = Vocabulary(graph, "en", Settings(patterns=path), {})

    def strength(text):
        return link(analyse(text, "en"), graph, vocabulary).properties.property("http://example.org/p17")[0].strength

    assert strength("What does the Drazmin Bridge bestride?") > 1.5 * strength("What does Ferrolux bestride?")

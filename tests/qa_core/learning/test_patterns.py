from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.patterns import TEXTS, answered, mine_lines, split
from qa_core.errors import InputError
from qa_core.graph.sources import open_graph
from qa_core.learning.patterns import learn, mine
from qa_core.learning.statements import Aligner, sentences
from qa_core.linking import mined
from qa_core.settings import Settings

EX = "http://example.org/"
CROSSES, ARCHITECT, OPENING, LENGTH = (f"{EX}p{number}" for number in range(17, 21))
BRIDGES = Path(__file__).parents[2] / "data/bridges.ttl"


@pytest.fixture(scope="module")
def graph():
    return open_graph(BRIDGES)


def patterns(graph, text, **options):
    found = mine(Aligner(graph).statements(text), graph, **options).patterns
    return [(each.language, " ".join(each.words), each.property, each.inverse) for each in found]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The Quellor Bridge straddles the Ambrule.", ("en", "straddles", CROSSES, False)),
        ("The Ambrule slips under the Quellor Bridge.", ("en", "slips under", CROSSES, True)),
        ("J. R. Pemblith masterminded the St. Vornay Bridge.", ("en", "masterminded", ARCHITECT, True)),
        ("The mastermind of the Quellor Bridge is Ilsabet Korvane.", ("en", "mastermind of", ARCHITECT, True)),
        ("Ilsabet Korvane is the Quellor Bridge's mastermind.", ("en", "mastermind", ARCHITECT, True)),
        ("The Quellor Bridge's mastermind is Ilsabet Korvane.", ("en", "mastermind", ARCHITECT, True)),
        ("The Quellor Bridge has Ilsabet Korvane as its mastermind.", ("en", "mastermind", ARCHITECT, True)),
        ("The Quellor Bridge was unveiled on May 3, 1921.", ("en", "unveiled on", OPENING, False)),
        ("The Quellor Bridge sprawls over 1,250 metres.", ("en", "sprawls over", LENGTH, False)),
        ("The Quellor Bridge\nstraddles the\nAmbrule.", ("en", "straddles", CROSSES, False)),
        ("Le pont Quellor chevauche l'Ambrule.", ("fr", "chevauche", CROSSES, False)),
        ("Le pont Quellor a été dévoilé le 3 mai 1921.", ("fr", "dévoilé", OPENING, False)),
        ("Le pont Quellor s'étale sur 1 250 mètres.", ("fr", "étale sur", LENGTH, False)),
    ],
)
def test_a_sentence_gives_its_pattern(graph, text, expected):
    assert patterns(graph, text) == [expected]


@pytest.mark.parametrize(
    "text",
    [
        "The Quellor Bridge straddles the Olvane.",
        "We admired the Quellor Bridge. Nearby flows the Ambrule.",
        "The Quellor Bridge is on the Ambrule.",
        "The Quellor Bridge was unveiled in 1922.",
        "Die Quellor Bridge überspannt den Ambrule, und das ist nicht schlecht.",
    ],
)
def test_what_words_no_fact_gives_no_pattern(graph, text):
    assert patterns(graph, text) == []


def test_patterns_are_clustered_by_lemma_and_typed(graph):
    text = "The Quellor Bridge straddles the Ambrule. The Drazmin Bridge proudly straddled the Olvane."
    (pattern,) = mine(Aligner(graph).statements(text), graph).patterns
    assert (pattern.words, pattern.support) == (("straddles",), 2)
    assert (pattern.subject_class, pattern.object_class) == (f"{EX}Bridge", f"{EX}River")


def test_words_used_for_other_things_weigh_less(graph):
    def weight(text):
        return next(p.weight for p in mine(Aligner(graph).statements(text), graph).patterns if p.property == CROSSES)

    once = "The Quellor Bridge meets the Ambrule. "
    assert weight(once * 5) == weight(once) > weight(once + "Ilsabet Korvane met the Drazmin Bridge.")


def test_support_drops_what_was_seen_once(graph):
    assert patterns(graph, "The Quellor Bridge straddles the Ambrule.", support=2) == []


def test_initials_do_not_end_a_sentence():
    text = "J. R. Pemblith lives in St. Vornay. Does he?\nIn the U.S.\n\nA title\n\nYes"
    assert list(sentences(text)) == ["J. R. Pemblith lives in St. Vornay", "Does he", "In the U.S", "A title", "Yes"]


@given(st.lists(st.sampled_from(["Ambrule", "Quellor Bridge", "1921", "1,2.5", "'s", "of", "."]) | st.text(max_size=5)))
def test_any_text_can_be_mined(graph, pieces):
    assert all(0 < each.weight <= 1 for each in mine(Aligner(graph).statements(" ".join(pieces)), graph).patterns)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_learning_reads_text_as_people_save_it(graph, tmp_path, encoding):
    (tmp_path / "text.txt").write_bytes("Bonjour.\r\nLe pont Quellor a été dévoilé en 1921.\r\n".encode(encoding))
    learn(graph, [tmp_path / "text.txt"], tmp_path / "patterns.json")
    assert [pattern.words for pattern in mined.load(tmp_path / "patterns.json", "fr")] == [("dévoilé", "en")]


def test_learning_nothing_keeps_the_earlier_file(graph, tmp_path):
    text, into = tmp_path / "text.txt", tmp_path / "patterns.json"
    text.write_text("The Quellor Bridge straddles the Ambrule.")
    learn(graph, [text], into)
    text.write_text("Nothing of note.")
    with pytest.raises(InputError, match="nothing was written"):
        learn(graph, [text], into)
    assert mined.load(into, "en")


def test_held_out_sentences_are_understood_after_mining(shared, tmp_path):
    graph = open_graph(TEXTS / "facts.nt")
    taught, asked = split(graph, (TEXTS / "sentences.txt").read_text(encoding="utf-8").splitlines())
    questions, without = asked[::10], frozenset({"lexicon", "learned"})
    before = answered(graph, Settings(without=without), questions)
    after = answered(graph, Settings(without=without, patterns=mine_lines(graph, taught, tmp_path)), questions)
    assert len(after - before) >= 5 + 2 * len(before - after)

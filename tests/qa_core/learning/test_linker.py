import json
from pathlib import Path

import pytest

from qa_core.errors import InputError
from qa_core.evaluation.sets import Example
from qa_core.graph.sources import open_graph
from qa_core.learning.linker import fit, gold_properties
from qa_core.linking.relations import RelationLinker

EX = "http://example.org/"
BRIDGES = Path(__file__).parents[2] / "data/bridges.ttl"


@pytest.fixture(scope="module")
def linker():
    return RelationLinker(open_graph(BRIDGES))


def write_set(path, ids):
    questions = [
        {
            "id": number,
            "question": [{"language": "en", "string": "Who is behind the Quellor Bridge?"}],
            "query": {"sparql": f"SELECT ?x {{ <{EX}b1> <{EX}supplier> ?x }}"},
            "answers": [],
        }
        for number in ids
    ]
    path.write_text(json.dumps({"questions": questions}))
    return path


def test_gold_properties_leave_out_types_and_strings(linker):
    sparql = (
        f'PREFIX e: <{EX}> SELECT ?x {{ ?x a e:Bridge ; e:p17 e:r1 ; <{EX}p20> ?n FILTER(?n < 3 || ?n > "e:p18") }}'
    )
    assert gold_properties(Example("1", "en", "", sparql), linker.graph.schema) == {f"{EX}p17", f"{EX}p20"}


def test_fitted_weights_follow_the_questions(linker, tmp_path):
    fit(linker, [write_set(tmp_path / "set.json", [1, 2, 4, 5])], tmp_path / "w.json")
    fitted, question = RelationLinker(linker.graph, weights=tmp_path / "w.json"), "Who is behind the Drazmin Bridge?"
    assert linker.link(question)[0].label != "supplier" == fitted.link(question)[0].label


def test_the_unseen_third_is_never_learned_from(linker, tmp_path):
    with pytest.raises(InputError, match="No question can be learned from"):
        fit(linker, [write_set(tmp_path / "set.json", [3, 6])], tmp_path / "w.json")
    assert not (tmp_path / "w.json").exists()

import pytest

from qa_core import Engine
from qa_core.analysis.analyse import analyse
from qa_core.answering.explain import explain
from qa_core.ranking import vetoes
from qa_core.ranking.confidence import features_of, own_evidence
from qa_core.ranking.rank import check
from qa_core.search.beam import compose


@pytest.fixture(scope="module")
def engine():
    return Engine.open()


@pytest.mark.parametrize("veto", vetoes.VETOES, ids=lambda veto: veto.applies.__name__)
def test_each_veto_stops_a_reading_of_its_examples(engine, veto):
    assert veto.rejects
    for question in veto.rejects:
        state = engine.prepare(analyse(question, "en"))
        candidates = compose(state, engine.graph)
        found, empty = check(state, candidates, engine.graph, thorough=True)
        evidence = [each for candidate in candidates for each in candidate.evidence]
        evidence += [{**features_of(state, parse), **own_evidence(state, parse)} for parse in (*found, *empty)]
        fired = {reason for each in evidence for reason in vetoes.reasons(each)}
        assert veto.reason in fired.union(engine.interpret(question).vetoes)


def test_explain_names_the_veto(engine):
    assert (
        vetoes.answers_a_remark.reason
        in explain(engine.graph, engine.interpret("Delete the capital of Peru"))["vetoes"]
    )
    assert explain(engine.graph, engine.interpret("What is the capital of Peru?"))["vetoes"] == []

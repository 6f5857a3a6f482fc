from qa_core.analysis.analyse import analyse
from qa_core.graph.query import Edge, Link, Node
from qa_core.search.beam import compose

EX = "http://example.org/"


def search(engine, text):
    state = engine.prepare(analyse(text, "en"))
    return state, compose(state, engine.graph)


def fact(name, of):
    return Node(links=(Link((Edge(EX + name, inverse=True),), of),))


def test_it_builds_a_chain_from_the_name_outward(towns):
    state, candidates = search(towns, "What is the population of the capital of Orvania?")
    chain = fact("population", fact("capital", Node((EX + "Orvania",))))
    found = max((each for each in candidates if each.node == chain), key=lambda each: each.promise)
    assert [(state.question.source(words), role) for words, role, _ in found.uses] == [
        ("Orvania", "entity"),
        ("capital", "property"),
        ("population", "property"),
    ]
    assert (found.kind, found.facts, bool(state.left_over(found.support))) == ("number", 2, False)


def test_it_follows_only_edges_that_the_graph_has_there(towns):
    _, candidates = search(towns, "What is the capital of Sudria?")
    assert fact("capital", Node((EX + "Sudria",))) not in {each.node for each in candidates}


def test_no_word_is_used_twice_and_a_score_is_the_sum_of_its_evidence(towns):
    state, candidates = search(towns, "Which people born in Dellow have a child born in Harnby?")
    assert len(candidates) > 5
    for each in candidates:
        assert sum(len(words) for words, _, _ in each.uses) == len(each.used)
        assert abs(each.score - sum(map(state.model.score, each.evidence))) < 1e-9


def test_namesakes_are_both_kept(towns):
    _, candidates = search(towns, "population of Harnby")
    assert {(EX + "Harnby_North",), (EX + "Harnby_West",)} <= {each.node.terms for each in candidates}


def test_three_names_in_a_list_are_three(towns):
    answer = towns.ask("What are the currencies of Orvania, Quillmark and Sudria?")
    assert {value.label for value in answer.values} == {"tessel", "brann", "pollet"}


def test_a_superlative_is_not_spent_on_the_class(towns):
    assert [value.label for value in towns.ask("biggest city in Orvania").values] == ["Dellow"]

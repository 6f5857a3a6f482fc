"""The answer's fields, its spoken form, and the replies when there is no answer."""

from collections import Counter
from dataclasses import replace
from typing import Any, get_args

import pytest

from qa_core.answering.explain import explain
from qa_core.answering.respond import respond
from qa_core.errors import GraphUnavailableError
from qa_core.graph import sparql
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.query import Query
from qa_core.search.reading import Interpretation, Use, Verdict
from support.wording import answer, every, has, plain, reading_of, starter, the, thing, whether


class Watched:
    """The starter graph, counting its calls and failing after some."""

    def __init__(self, working_calls: int = 100) -> None:
        self.calls: Counter[str] = Counter()
        self.working_calls = working_calls
        self.schema = starter().schema

    def __getattr__(self, name: str) -> Any:
        self.calls[name] += 1
        if self.calls.total() > self.working_calls:
            raise GraphUnavailableError("The graph is down.")
        return getattr(starter(), name)


def test_a_long_list_names_a_few_and_holds_them_all() -> None:
    node = every("Country", has("continent", "Africa"))
    found = answer(node)
    assert {value.value for value in found.values} == set(starter().run(Query(node)))  # type: ignore[arg-type]
    assert found.text.startswith(f"54 countries are in Africa: {found.values[0].label}, ")
    assert (found.text[-12:], found.spoken[-12:]) == ("and 49 more.", "and 51 more.")
    assert (found.status, found.type, found.sparql) == ("answered", "resource", sparql.write(Query(node)))


def test_a_literal_keeps_the_graphs_form_as_its_value() -> None:
    found = answer(the("birthDate", "Marie Curie"), "fr")
    assert (found.type, found.to_json()["values"]) == ("date", [{"value": "1867-11-07", "label": "7 novembre 1867"}])


def test_no_is_an_answer() -> None:
    found = answer(whether("Australia", has("capital", "Sydney")))
    assert (found.status, found.type, found.values[0].value) == ("answered", "boolean", False)


def test_a_count_of_zero_is_not() -> None:
    found = answer(Query(every("Writer", has("birthPlace", "Ulm")), "count"))
    assert (found.status, found.values) == ("no_answer", ())


def test_the_spoken_form_has_units_in_words_and_no_brackets() -> None:
    assert plain(answer(the("elevation", "Mont Blanc"), "fr").spoken) == "Le mont Blanc culmine à 4810 mètres."
    assert answer(the("author", "Dune (novel)")).spoken == "Dune was written by Frank Herbert."


def test_a_text_is_given_in_the_askers_language() -> None:
    found = answer(the("demonym", "Madagascar"), "fr")
    assert (found.text, len(found.values)) == ("Le gentilé de Madagascar est malgache.", 2)


def test_the_starter_graph_says_how_to_get_more_and_claims_no_whole_list() -> None:
    assert "--graph dbpedia" in answer(the("spouse", "Isaac Newton"), is_starter=True).text
    assert "--graph" not in answer(the("spouse", "Isaac Newton")).text
    assert answer(every("Scientist", has("birthPlace", "Warsaw")), is_starter=True).text.startswith("I know of 4 ")


def test_one_fact_costs_one_query_and_one_batch_of_labels() -> None:
    graph = Watched()
    answer(the("capital", "Peru"), "fr", graph)
    assert graph.calls == {"run": 1, "resources": 1}


@pytest.mark.parametrize("working_calls", [0, 1])
def test_a_failure_is_never_a_no(working_calls: int) -> None:
    found = answer(whether("Australia", has("capital", "Sydney")), "en", Watched(working_calls))
    assert (found.status, found.values) == ("unavailable", ())


@pytest.mark.parametrize("working_calls", [2, 3])
def test_a_failed_detail_does_not_lose_the_answer(working_calls: int) -> None:
    found = answer(whether("Australia", has("capital", "Sydney")), "en", Watched(working_calls))
    assert found.text == "No, nothing in the graph says that Australia has Sydney as its capital."


def test_a_description_is_the_abstract_or_else_the_key_facts() -> None:
    curie = answer(thing("Marie Curie"), "fr", verdict="description")
    assert curie.text.startswith("Marie Curie est une physicienne")
    assert (curie.spoken.count("."), curie.values[0].value) == (1, RESOURCE + "Marie_Curie")
    austen = answer(thing("Jane Austen"), verdict="description")
    assert austen.text.startswith("Jane Austen was a writer. Date of birth: December 16, 1775.")
    assert answer(thing("Radium"), verdict="description").status == "no_answer"


def declined(verdict: Verdict, language: str = "en") -> Any:
    reading = replace(reading_of(thing("Peru")), uses=(Use(0, 4, "entity", RESOURCE + "Peru"),))
    interpretation = Interpretation("?", language, verdict, readings=(reading,), unexplained=("zorg\x1b",))
    return respond(starter(), interpretation, None, starter=False)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("verdict", get_args(Verdict)[2:])
def test_every_verdict_has_a_reply(verdict: Verdict, language: str) -> None:
    found = declined(verdict, language)
    assert found.status == ("no_answer" if verdict.startswith("unknown") else "not_understood")
    assert found.spoken and found.text[0].isupper() and "\x1b" not in found.text
    assert (found.values, found.sparql) == ((), None)


def test_a_decline_says_what_was_and_was_not_understood() -> None:
    assert "I recognised Peru, but could not make sense of “zorg”" in declined("unclear").text
    assert "« zorg »" in declined("unknown_name", "fr").text
    assert "1,000 characters" in declined("too_long").text
    assert all(word in declined("other_language").text for word in ("English", "français"))


def test_an_explanation_has_the_mentions_the_drawing_and_the_readings() -> None:
    uses = (Use(11, 15, "entity", RESOURCE + "Peru"), Use(0, 7, "property", ONTOLOGY + "capital"))
    reading = replace(reading_of(the("capital", "Peru", "City")), uses=uses)
    found = explain(starter(), Interpretation("capital of Peru", "fr", "understood", readings=(reading,)))
    assert [(each["text"], each["label"]) for each in found["mentions"]] == [("capital", "capitale"), ("Peru", "Pérou")]
    labels = {node["id"]: node["label"] for node in found["graph"]["nodes"]}
    arrows = [(labels[edge["source"]], edge["label"], labels[edge["target"]]) for edge in found["graph"]["edges"]]
    assert arrows == [("?", "type", "ville"), ("Pérou", "capitale", "?")]
    assert found["readings"][0]["text"] == "la capitale du Pérou"

"""The reasons to rule a reading out, whatever its score: it would answer another question.

Each veto lists questions on the starter graph that have a reading which it stops. They run as tests.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, ParamSpec

from qa_core.analysis.span import Span
from qa_core.graph.protocol import Sample
from qa_core.graph.query import Form, Kind
from qa_core.linking.mention import PropertyMention
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence
from qa_core.search import syntax
from qa_core.search.candidate import Candidate
from qa_core.search.focus import focus
from qa_core.search.state import SearchState

P = ParamSpec("P")

_NEVER = {"where": {"date", "number"}, "who": {"date", "number"}, "count": {"date"}, "amount": {"date"}}
"""The kinds of value that cannot answer a way of asking."""
_LONGEST_DATE = 60
_MOSTLY = 0.5
_EVERY_SIGN = 3


@dataclass(frozen=True)
class Veto(Generic[P]):
    reason: str
    rejects: Mapping[str, str]
    """Questions, each with the reading of it that must not be given."""
    applies: Callable[P, bool]

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> bool:
        return self.applies(*args, **kwargs)

    @property
    def evidence(self) -> Evidence:
        return {F.VETOED: 1.0, F.VETO(self.reason): 1.0}


VETOES: list[Veto[...]] = []


def veto(reason: str, *, rejects: Mapping[str, str]) -> Callable[[Callable[P, bool]], Veto[P]]:
    def register(applies: Callable[P, bool]) -> Veto[P]:
        VETOES.append(made := Veto(reason, rejects, applies))
        return made

    return register


def reasons(evidence: Evidence) -> tuple[str, ...]:
    return tuple(each.reason for each in VETOES if F.VETO(each.reason) in evidence)


# While a reading is built


@veto(
    "it takes a fact of something that no word stands for",
    rejects={"What is the population of Marie Curie?": "the population of her birthplace"},
)
def takes_a_detour(state: SearchState, near: Candidate, mention: PropertyMention | None) -> bool:
    if near.is_thing or not near.edge or near.edge.inverse:
        return False
    unsaid = not (mention and mention.words.overlaps(state.question.content))
    return not near.head or (unsaid and state.question.asks == "when" and not near.node.order)


@veto("it compares what is in two things, and not the things", rejects={"Which is larger, Peru or Chile?": "a city"})
def looks_inside_what_is_compared(state: SearchState, near: Candidate) -> bool:
    compared = len(near.node.terms) > 1 and bool(state.question.superlatives)
    return compared and not syntax.follows_a_preposition(state, near.head)


@veto("it asks for both, where either would do", rejects={"Who was born in Warsaw or in Paris?": "those born in both"})
def takes_or_for_and(state: SearchState, gap: Span) -> bool:
    return not gap.overlaps(state.question.content) and "or" in state.question.tags(gap)


# Once it is whole


class Proposal(NamedTuple):
    """A candidate, taken as the whole question."""

    candidate: Candidate
    form: Form
    kind: Kind
    profile: Mapping[str, float]
    sample: Sample | None
    left: Span
    """The words that matter and that it does not explain."""


@veto("its answer is not of the kind that is asked for", rejects={"Where was Marie Curie born?": "her date of birth"})
def gives_the_wrong_kind(state: SearchState, proposal: Proposal) -> bool:
    """A season may say when, if words ask for it. A person or a place never does, and no place says how."""
    question, candidate, kind, profile = state.question, proposal.candidate, proposal.kind, proposal.profile
    if question.asks == "when" and kind == "resource":
        return not candidate.head or state.agents(profile) + state.share(profile, "place") > _MOSTLY
    if question.asks == "when" and kind == "text" and proposal.sample:  # "Spring 1944" does, and a paragraph does not.
        return all(isinstance(term, str) or len(term.value) > _LONGEST_DATE for term in proposal.sample.terms)
    if question.asks == "why":
        return not candidate.edge or candidate.edge.inverse
    if question.asks == "how" and candidate.edge and not question.cued("naming"):
        if question.cued("age"):
            return kind == "resource"
        return kind == "date" or state.share(profile, "place") > _MOSTLY
    return kind in _NEVER.get(question.asks, ())


@veto("an operator was left out", rejects={"Which countries do not border Peru?": "those that do"})
def drops_an_operator(state: SearchState, proposal: Proposal) -> bool:
    return any(state.sorts[index] in {"negation", "comparison", "rank"} for index in proposal.left)


@veto("it gives a fact for an order or an opinion", rejects={"Delete the capital of Peru": "Lima"})
def answers_a_remark(state: SearchState, proposal: Proposal) -> bool:
    return any(state.sorts[index] == "out_of_scope" for index in proposal.left)


@veto("it names nothing, and leaves words out", rejects={"Which countries grow bananas?": "every country"})
def lists_a_whole_class(state: SearchState, proposal: Proposal) -> bool:
    return bool(proposal.left) and not proposal.candidate.named


@veto("what was asked for was left out", rejects={"Who is the mayor of the capital of Peru?": "Lima"})
def drops_the_focus(state: SearchState, proposal: Proposal) -> bool:
    wanted, question = focus(state, proposal.candidate)[0], state.question
    if not wanted or not wanted.within(proposal.left) or any(state.sorts[index] != "property" for index in wanted):
        return False
    return question.asks == "count" or question.is_followed_by(wanted, "of")


@veto("a name was left out", rejects={"Was Marie Curie born in Atlantis?": "whether she was born anywhere"})
def drops_a_name(state: SearchState, proposal: Proposal) -> bool:
    names = [run for run in proposal.left.runs() if state.sorts[run.first] == "name"]
    if names and (proposal.form == "ask" or proposal.candidate.node.order):
        return True
    return any(syntax.introducer(state, run) in {"and", "or"} for run in names)


_OF_A_WHOLE: Sequence[Veto[[SearchState, Proposal]]] = (
    gives_the_wrong_kind,
    drops_an_operator,
    answers_a_remark,
    lists_a_whole_class,
    drops_the_focus,
    drops_a_name,
)


def against(state: SearchState, proposal: Proposal) -> Evidence:
    return {name: 1.0 for each in _OF_A_WHOLE if each(state, proposal) for name in each.evidence}


# Once it is ranked


@veto("it reads a fact the wrong way round", rejects={})
def reverses_the_fact(candidate: Candidate, left: Span) -> bool:
    said = sum(F.PROPERTY_MATCH("strength") in each for each in candidate.evidence)
    return said == 1 and not left and min(map(syntax.direction, candidate.evidence)) <= -_EVERY_SIGN

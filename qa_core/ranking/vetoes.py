"""The reasons to rule a reading out, whatever its score: it would answer another question.

Each veto lists questions on the starter graph that have a reading which it stops. They run as tests.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, ParamSpec

from qa_core import lang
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
_MOST_PASSED = 2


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


@veto("it takes an adjective for the thing itself", rejects={"Which French city is the Eiffel Tower in?": "any city"})
def narrows_an_adjective(state: SearchState, thing: Candidate) -> bool:
    """ "French" says something of a noun. It is never the one that a fact is about, unless a yes or no is wanted."""
    return state.question.asks != "whether" and thing.has_a_demonym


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
    if question.asks == "where" and candidate.edge and not candidate.node.classes and kind == "resource":
        return state.share(profile, "person") > _MOSTLY or _is_what_it_holds(state, candidate)
    if kind == "resource" and profile and not state.agents(profile) and _asks_for_people(state, candidate):
        return True
    if question.asks == "why":
        return not candidate.edge or candidate.edge.inverse
    if question.asks == "how" and candidate.edge and not question.cued("naming"):
        if question.cued("age"):
            return kind == "resource"
        return kind == "date" or state.share(profile, "place") > _MOSTLY
    return kind in _NEVER.get(question.asks, ())


def _asks_for_people(state: SearchState, candidate: Candidate) -> bool:
    """ "People" is a light word, which a reading may pass over, but then it must still give people."""
    wanted, is_direct = focus(state, candidate)
    people = (each for each in state.mentions.classes if each.iri in state.vocabulary.kinds["person"])
    is_passed = is_direct and state.question.asks != "count" and state.is_light(wanted)
    return is_passed and any(each.words == wanted for each in people)


def _is_what_it_holds(state: SearchState, candidate: Candidate) -> bool:
    """Where a town is, is not what is in it."""
    if (
        not candidate.edge
        or not candidate.edge.inverse
        or len(candidate.node.links) > 1
        or not state.is_light(candidate.head)
    ):
        return False
    return not state.vocabulary.property(candidate.edge.property).meanings.isdisjoint(lang.concepts()["whereabouts"])


@veto("it lists what was to be added up or sorted", rejects={"What is the total area of Peru and Chile?": "two areas"})
def drops_the_arithmetic(state: SearchState, proposal: Proposal) -> bool:
    words, candidate = state.question.words, proposal.candidate
    asked = Span.of(index for index, word in enumerate(words) if word.key in state.rules.lists["aggregates"])
    if not asked.without(candidate.named) or proposal.form != "select":
        return False
    # A town has a total area, and a lake an average depth.
    start = candidate.node.links[0].node if candidate.node.links else None
    of_one = start is not None and (len(start.terms) == 1 or bool(start.order) or candidate.size <= 1)
    return not of_one and (proposal.kind == "number" or not asked.within(candidate.used)) and not candidate.node.order


@veto("it asks of the kind what was asked of the thing", rejects={"Are cities a Lima?": "whether Lima is a city"})
def swaps_thing_and_kind(state: SearchState, proposal: Proposal) -> bool:
    candidate = proposal.candidate
    if proposal.form != "ask" or not candidate.is_thing or candidate.node.links:
        return False
    return (
        candidate.used.first < candidate.named.first
        and state.question.content.within(candidate.used)
        and bool(
            {"be", "indefinite"}.intersection(
                state.question.tags(candidate.used.without(candidate.named).between(candidate.named))
            )
        )
    )


@veto("an operator was left out", rejects={"Which countries do not border Peru?": "those that do"})
def drops_an_operator(state: SearchState, proposal: Proposal) -> bool:
    return any(state.sorts[index] in {"negation", "comparison", "rank"} for index in proposal.left)


@veto("it gives a fact for an order or an opinion", rejects={"Delete the capital of Peru": "Lima"})
def answers_a_remark(state: SearchState, proposal: Proposal) -> bool:
    """The greatest height is a fact, and the greatest city an opinion."""
    candidate = proposal.candidate
    if not candidate.named and any(word.key in state.rules.lists["advice"] for word in state.question.words):
        return True
    is_measured = any(F.MEASURE_SAID in each or F.TALLY in each for each in candidate.evidence)
    remarks = Span.union(state.question.cued("out_of_scope"))
    praises = any(role == "operator" and words.overlaps(remarks) for words, role, _ in candidate.uses)
    return (praises and not is_measured) or any(state.sorts[index] == "out_of_scope" for index in proposal.left)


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


@veto(
    "it describes a thing, and a verb asks who did something to it", rejects={"Who paints the Mona Lisa?": "what it is"}
)
def describes_for_a_verb(state: SearchState, proposal: Proposal) -> bool:
    candidate, question = proposal.candidate, state.question
    if question.asks != "who" or not candidate.is_thing or candidate.node.order:
        return False
    before = Span.range(question.asking.last + 1, candidate.named.first)
    return before.overlaps(state.mentions.property_words) and "be" not in question.tags(before)


@veto(
    "it follows two facts, and no word says either",
    rejects={"Which rivers did Marie Curie write?": "those of the country where she was born"},
)
def says_no_step(state: SearchState, proposal: Proposal) -> bool:
    unsaid = (F.IMPLICIT(""), F.IMPLICIT(" in a chain"))
    return all(any(each.get(name) for each in proposal.candidate.evidence) for name in unsaid)


_OF_A_WHOLE: Sequence[Veto[[SearchState, Proposal]]] = (
    gives_the_wrong_kind,
    drops_the_arithmetic,
    swaps_thing_and_kind,
    drops_an_operator,
    answers_a_remark,
    lists_a_whole_class,
    drops_the_focus,
    drops_a_name,
    describes_for_a_verb,
    says_no_step,
)


def against(state: SearchState, proposal: Proposal) -> Evidence:
    return {name: 1.0 for each in _OF_A_WHOLE if each(state, proposal) for name in each.evidence}


# Once it is ranked


@veto("it reads a fact the wrong way round", rejects={"Who killed Marie Curie?": "where she was killed"})
def reverses_the_fact(candidate: Candidate, answers: Evidence) -> bool:
    said = sum(F.PROPERTY_MATCH("strength") in each for each in candidate.evidence)
    direction = min(map(syntax.direction, candidate.evidence), default=0.0)
    is_no_one = answers.get(F.TYPE("who", "place"), 0.0) > _MOSTLY > answers.get(F.TYPE("who", "country"), 0.0)
    return said == 1 and (direction <= -_EVERY_SIGN or (direction < 0 and is_no_one))


@veto("words were left out", rejects={"Which left-handed scientists were born in Warsaw?": "all those born there"})
def leaves_words_out(state: SearchState, parse: Proposal) -> bool:
    """This comes after ranking, or a far-fetched reading that uses every word would win over a near one.

    A word or two may be passed over, and the reply then says so, where the rest settles the answer: two facts that are
    both said, or one that is said and has one value. They must be plain words that qualify no other. Unless two facts
    about the answer agree, they must not look like a step that is missing.
    So may a noun for the answers that the graph cannot check.
    """
    left, candidate = parse.left, parse.candidate
    if not left:
        return False
    is_said = any(role == "property" for _, role, _ in candidate.uses)
    if is_said and _cannot_be_checked(state, parse):
        return False
    is_plain = all(state.sorts[index] in {"word", "property", "class"} for index in left)
    if len(left) > _MOST_PASSED or parse.form == "ask" or not is_plain or any(_qualifies(state, i) for i in left):
        return True
    facts = sum(len(node.links) for node in candidate.node.walk())
    if len(candidate.node.links) == 1 and any(_opens_a_step(state, index, in_a_chain=facts > 1) for index in left):
        return True
    is_one_value = bool(candidate.edge and not candidate.edge.inverse and parse.sample and len(parse.sample.terms) == 1)
    return not (is_said and (facts > 1 or is_one_value))


def _opens_a_step(state: SearchState, index: int, *, in_a_chain: bool) -> bool:
    """Whether a word brings in another thing or another fact: "the *lighthouse* in X", "the club that *owns* X".

    In a chain, "the" and a noun may stand for the things in its middle.
    """
    before = state.question.words[index - 1].tag
    if before == "article":
        return not in_a_chain
    return before == "relative" or state.sorts[index] == "class"


def _cannot_be_checked(state: SearchState, parse: Proposal) -> bool:
    """Whether all that is left is a noun for the answers, to which the graph gives no class that could gainsay it."""
    if not parse.sample or parse.form == "ask" or parse.kind != "resource":
        return False
    nouns = (each for each in state.mentions.classes if parse.left.within(each.words))
    return any(parse.sample.classes.keys() <= state.schema.classes[noun.iri].ancestors for noun in nouns)


def _qualifies(state: SearchState, index: int) -> bool:
    """Whether a word bears on its neighbour: "the former mayor", "Curie's dentist", "the Paris suburbs"."""
    question = state.question
    word, before = question.words[index], question.words[index - 1]
    is_a_verb = word.key.endswith(tuple(state.rules.lists["participle_endings"])) and before.tag != "article"
    follows_a_name = index - 1 in state.name_words and "auxiliary" not in question.tags(Span.range(0, index))
    is_beside = index + 1 in question.content or follows_a_name or (not before.tag and "inverted" in state.rules.lists)
    return before.tag == "possessive" or (is_beside and not is_a_verb)

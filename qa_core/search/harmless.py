"""The words that a whole reading has no use for, and that cannot change its answer."""

from __future__ import annotations

from qa_core import lang
from qa_core.analysis.lemmas import stem
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Sample
from qa_core.graph.query import Edge
from qa_core.linking.schema_words import ENGLISH
from qa_core.search.candidate import Candidate
from qa_core.search.edges import far_profile
from qa_core.search.focus import focus
from qa_core.search.state import SearchState
from qa_core.text import fold

_FEW = 5
_LIKELY = 0.15
_RECENT = "2005"


def harmless_words(state: SearchState, candidate: Candidate, sample: Sample | None) -> Span:
    nouns = _said_of_the_answers(state, candidate, sample) if sample else NO_WORDS
    return nouns | _kind_of(state, candidate) | _office(state, candidate) | _support_verbs(state, candidate)


def _said_of_the_answers(state: SearchState, candidate: Candidate, sample: Sample) -> Span:
    """The nouns for the answers that the graph has no class to check, and does not gainsay.

    Of a thing's own value, such as the "sea" that a river flows into, that is enough. Of the things that point to it,
    the noun must also be likely from the property or from their names.
    """
    edge, question = candidate.edge, state.question
    if not edge or not candidate.head or not sample.terms or candidate.kind != "resource":
        return NO_WORDS
    found, wanted = set(sample.classes), focus(state, candidate)[0]
    names = [set(fold(dbpedia.title(term)).split()) for term in sample.terms if isinstance(term, str)]
    titles = set() if not names else set.intersection(*names) if edge.inverse else set.union(*names)
    words = Span.of(index for index in wanted if question.words[index].key in titles)
    for noun in (each for each in state.mentions.classes if each.words.overlaps(wanted)):
        is_open = found <= state.schema.classes[noun.iri].ancestors - {noun.iri}
        if edge.inverse:
            stems = {stem(word, ENGLISH) for name in names for word in name}
            is_named_so = question.words[noun.words.last].stem in stems
            fits = is_open and (is_named_so or far_profile(state, edge).get(noun.iri, 0.0) >= _LIKELY)
        else:
            is_near = state.vocabulary.parent(noun.iri) in found and len(sample.terms) == 1
            fits = is_near or (is_open and len(sample.terms) <= _FEW)
        if fits or state.vocabulary.classes[noun.iri].name in titles:
            words |= noun.words
    # "Which city and state" asks for one place.
    if (
        wanted
        and not edge.inverse
        and question.is_followed_by(wanted, "and")
        and state.share(candidate.profile, "place")
    ):
        words |= state.mentions.class_words & (wanted | Span.at(wanted.last + 2))
    return words


def _support_verbs(state: SearchState, candidate: Candidate) -> Span:
    """A vague verb adds nothing when a noun says the one fact, and what is wanted: "which label *released* X"."""
    verbs = Span.of(index for index in state.sorts if state.question.words[index].stem in state.rules.support_verbs)
    verbs |= _verb_of_a_lasting_fact(state, candidate)
    if not verbs or candidate.facts != 1 or len(candidate.node.links) != 1 or state.question.asks != "which":
        return NO_WORDS
    wanted, is_direct = focus(state, candidate)
    is_said = any(role == "property" and words.overlaps(wanted) for words, role, _ in candidate.uses)
    return verbs if is_direct and is_said else NO_WORDS


def _verb_of_a_lasting_fact(state: SearchState, candidate: Candidate) -> Span:
    """A place has its currency or its language, whether people are said to use it, carry it or write in it."""
    question, edge = state.question, candidate.edge
    if not edge or edge.inverse or not _is_lasting(state, edge):
        return NO_WORDS
    plain = (
        index for index, sort in state.sorts.items() if sort in {"word", "property"} and index not in candidate.used
    )
    # The verb follows its subject, which is the name or a pronoun, in a question that has an auxiliary.
    after = (i for i in plain if i - 1 == candidate.named.last or question.words[i - 1].tag == "pronoun")
    return Span.of(i for i in after if "auxiliary" in question.tags(Span.range(0, i)) and not state.is_plural(i))


def _kind_of(state: SearchState, candidate: Candidate) -> Span:
    """The noun after the word that says the property, in "what style of *art*" and "what type of *media*"."""
    question, head = state.question, candidate.head
    if not head or not candidate.edge or candidate.edge.inverse or question.asks != "which":
        return NO_WORDS
    if state.vocabulary.property(candidate.edge.property).name not in lang.concepts()["kinds of"]:
        return NO_WORDS
    kinds = (i for i in question.content if question.words[i].key in state.rules.lists["kind_of"])
    nouns = Span.of(i + 2 for i in kinds if question.is_followed_by(Span.at(i), "of") and i + 2 in state.sorts)
    # "What type of currency" asks for the currency.
    facts = (i for i in nouns if set(state.mentions.properties.nouns_for(Span.at(i))) & set(lang.concepts()["lasting"]))
    return nouns.without(Span.of(facts) | state.name_words | state.operator_words)


def _office(state: SearchState, candidate: Candidate) -> Span:
    """The office in which one person follows another: "who succeeded Nero as emperor when he died"."""
    edge = candidate.edge
    if not edge or state.vocabulary.property(edge.property).name not in lang.concepts()["succession"]:
        return NO_WORDS
    dying = (i for i in state.sorts if state.question.words[i].key in state.rules.lists["leaving_office"])
    return (state.mentions.class_words | Span.of(dying)).without(candidate.used)


def year_for_now(state: SearchState, candidate: Candidate) -> Span:
    """People add the year to ask how things stand: "what is the currency of Peru 2012"."""
    question, edge = state.question, candidate.edge
    if not edge or edge.inverse or not question.comparisons or candidate.facts != 1:
        return NO_WORDS
    if not _is_lasting(state, edge):
        return NO_WORDS
    years = (each for each in question.comparisons if each.is_exact and each.kind == "date")
    return Span.union(each.words for each in years if str(each.bounds[0].limit) >= _RECENT).without(candidate.used)


def _is_lasting(state: SearchState, edge: Edge) -> bool:
    """Whether the question is in the present, and about a fact that seldom changes."""
    is_present = any(word.key in state.rules.lists["present_tense"] for word in state.question.words)
    return is_present and not state.vocabulary.property(edge.property).meanings.isdisjoint(lang.concepts()["lasting"])

"""The sentences for questions about classes, whose nouns take an article where a thing's name takes none."""

from __future__ import annotations

from collections.abc import Sequence

from qa_core.answering.agreement import Phrase
from qa_core.answering.knowledge import values_of
from qa_core.answering.nouns import Noun
from qa_core.answering.property_words import class_noun
from qa_core.answering.speaker import Speaker
from qa_core.graph.query import Edge, Node, Term
from qa_core.graph.vocabulary import OWL, RDFS_COMMENT, SUBCLASS_OF

_DISJOINT = Edge(OWL + "disjointWith")


def is_about_classes(node: Node) -> bool:
    return len(node.links) == 1 and node.links[0].edges[0].property == SUBCLASS_OF and bool(node.links[0].node.terms)


def _noun(speaker: Speaker, term: Term) -> Noun:
    return class_noun(speaker.knowledge.schema, str(term), speaker.language)


def _one(speaker: Speaker, term: Term) -> Phrase:
    noun = _noun(speaker, term)
    return Phrase(speaker.grammar.determined("indefinite", noun.singular, noun.gender), noun.gender)


def _say(speaker: Speaker, key: str, **slots: Phrase | str) -> str:
    return speaker.grammar.fill(speaker.replies["classes"][key], **slots)


def whether(speaker: Speaker, node: Node, truth: bool) -> str:
    narrow, broad = str(node.terms[0]), str(node.links[0].node.terms[0])
    slots = {"narrow": _one(speaker, narrow), "broad": _one(speaker, broad)}
    claim = Phrase(_say(speaker, "is", **slots), whole=True)
    if truth:
        return speaker.say("yes", clause=claim)
    known = {**speaker.knowledge.schema.empty_classes, **speaker.knowledge.schema.classes}
    if narrow in known[broad].ancestors:
        return _say(speaker, "reversed", **slots)
    apart = speaker.knowledge.members(
        values_of(Node((narrow, *known[narrow].ancestors)), (_DISJOINT, _DISJOINT.reversed()))
    )
    if not {broad, *known[broad].ancestors}.isdisjoint(apart):
        return speaker.say("no", clause=_say(speaker, "is not", **slots))
    return speaker.say("unsupported", clause=claim)


def kinds(speaker: Speaker, node: Node, found: Sequence[Term]) -> str:
    link = node.links[0]
    asked = link.node.terms[0]
    if not link.edges[0].inverse:
        key = "kinds" if len(found) > 1 else "kind"
        return _say(speaker, key, noun=_noun(speaker, asked).singular, values=speaker.values(found))
    named = [term for term in found if not str(term).startswith(OWL) and speaker.knowledge.schema.class_of(str(term))]
    above = speaker.grammar.listed([_one(speaker, term) for term in named or found])
    text = _say(speaker, "is", narrow=_one(speaker, asked), broad=above)
    comments = speaker.knowledge.members(values_of(Node((asked,)), [Edge(RDFS_COMMENT)]))
    own = [term for term in comments if not isinstance(term, str) and term.language[:2] in ("", speaker.language)]
    return speaker.say("field", name=text, values=speaker.bare(own[0])) if own else text


def count(speaker: Speaker, node: Node, number: int) -> str:
    noun = _noun(speaker, node.links[0].node.terms[0]).singular
    return _say(speaker, "counted" if number > 1 else "only", count=speaker.number(number), noun=noun)

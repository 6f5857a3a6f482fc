"""The answer to "Who is X?": the start of its abstract, or else its class and its key facts."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qa_core.answering import quantities
from qa_core.answering.agreement import capitalised, sentence
from qa_core.answering.card import Card, Field, pictures
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.paraphrase import Describer
from qa_core.answering.proper_names import clean
from qa_core.answering.property_words import class_noun
from qa_core.answering.speaker import Speaker
from qa_core.graph import vocabulary
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Edge, Literal, Term
from qa_core.text import iri_words

_LONGEST = 320
_MOST_FACTS = 6
_MOST_VALUES = 4
_SENTENCE_END = re.compile(r"(?<=[^\W\d_]{3}[.!?]|..[\d)»”][.!?]) (?=[^\Wa-zà-ÿ\d])")
_ASIDE = re.compile(r" ?\([^()]*\)")
_ABSTRACTS = (dbpedia.ABSTRACT, *vocabulary.DESCRIPTIONS, dbpedia.DESCRIPTION)
_SILENT = frozenset({vocabulary.RDF_TYPE, dbpedia.SUBJECT, *_ABSTRACTS, *vocabulary.LABELS, *vocabulary.ALIASES})
_KEY_FACTS = (
    *("birth date", "birth place", "death date", "known for", "field", "occupation", "author", "director", "creator"),
    *("developer", "capital", "official language", "currency", "country", "located in area", "location", "city"),
    *("population total", "area total", "elevation", "length", "river mouth", "founded by", "founding year"),
    *("founding date", "industry", "date", "place", "release date", "publication date", "genre", "literary genre"),
    *("hometown", "band member", "starring", "publisher", "award", "spouse", "alma mater", "nationality"),
)
"""Properties by their English words, the most telling first."""
_DULL = re.compile(r"\b(id|code|gender|background|homepage|flag|oclc|isbn|lcc|dcc|name|(birth|death) year)\b")


@dataclass(frozen=True, slots=True)
class Portrait:
    iri: str
    abstract: str
    """Empty unless the graph has one that the asker can read."""
    facts: Mapping[str, Sequence[Term]]
    picture: str | None = None


def portrait(knowledge: Knowledge, iri: str, language: str) -> Portrait:
    """Fetch all that `describe` needs."""
    facts = knowledge.graph.facts(iri)
    texts = [term for name in _ABSTRACTS for term in facts.get(name, ()) if isinstance(term, Literal)]
    readable = (text for code in (language, "") for text in texts if text.language.partition("-")[0] == code)
    abstract = next((clean(text.value) for text in readable), "")
    shown = pictures(knowledge.schema, facts)
    told = {name: terms for name, terms in facts.items() if name not in shown}
    key = {name: facts[name][: _MOST_VALUES + 1] for name in _key_properties(told)}
    knowledge.learn([iri, *(term for terms in key.values() for term in terms)])
    return Portrait(iri, abstract, key, next(iter(shown.values()), None))


def _key_properties(facts: Mapping[str, Sequence[Term]]) -> list[str]:
    by_words: dict[str, str] = {}
    for name in sorted(facts, key=lambda name: (dbpedia.is_raw(name), name)):
        words = iri_words(name).lower()
        if not (name in _SILENT or name in dbpedia.HOUSEKEEPING or dbpedia.is_converted(name) or _DULL.search(words)):
            by_words.setdefault(words, name)
    key = [by_words[words] for words in _KEY_FACTS if words in by_words]
    return (key if len(key) >= _MOST_FACTS / 2 else list(dict.fromkeys([*key, *by_words.values()])))[:_MOST_FACTS]


def describe(speaker: Speaker, subject: Portrait) -> str:
    """Empty when the graph has nothing but the name."""
    name = speaker.gendered(speaker.term(subject.iri), [subject.iri])
    if subject.abstract:
        opening = _opening(subject.abstract, spoken=speaker.spoken)
        # A comment such as "Makes the valves." does not say what it is about.
        is_named = not speaker.knowledge.schema.site and any(
            word in opening
            for word in re.findall(r"[^\W\d_]{2,}", speaker.knowledge.label(subject.iri, speaker.language)[0])
        )
        return sentence(opening if is_named else speaker.say("field", name=name, values=opening))

    fields = [sentence(speaker.say("field", name=each.name, values=each.value)) for each in _fields(speaker, subject)]
    if kind := speaker.knowledge.narrowest(speaker.knowledge.classes(subject.iri)):
        predicates = Describer(speaker).predicates
        dead = any(iri_words(iri).lower() == "death date" for iri in subject.facts)
        verb = predicates.said(name, [predicates.membership(kind, name, past=dead)])
        return " ".join([sentence(f"{name.text} {verb}"), *fields])
    return " ".join([sentence(name.text), *fields]) if fields else ""


def card(speaker: Speaker, subject: Portrait) -> Card:
    knowledge = speaker.knowledge
    kind = knowledge.narrowest(knowledge.classes(subject.iri))
    return Card(
        title=speaker.label(subject.iri),
        kind=class_noun(knowledge.schema, kind, speaker.language).singular if kind else "",
        summary=subject.abstract and _opening(subject.abstract, spoken=False),
        fields=tuple(_fields(speaker, subject)),
        picture=subject.picture,
        text=describe(speaker, subject),
    )


def _fields(speaker: Speaker, subject: Portrait) -> list[Field]:
    fields = []
    for iri, terms in list(subject.facts.items())[: _MOST_FACTS // 2 if speaker.spoken else None]:
        words = speaker.relation(Edge(iri), speaker.knowledge.kinds(subject.iri))
        kept = quantities.distinct([term for term in terms if isinstance(term, Literal)], [iri])
        values = [term for term in terms if isinstance(term, str)] or kept
        labels = list(dict.fromkeys(speaker.bare(value, [iri]) for value in sorted(values, key=speaker.size)))
        labels = labels[:1] if words.one else labels
        title = words.heading or (words.label if words.quoted else words.noun.inflected(len(labels) > 1))
        listed = speaker.grammar.join(labels) if len(labels) <= _MOST_VALUES else ", ".join(labels[:_MOST_VALUES]) + "…"
        fields.append(Field(capitalised(title), listed))
    return fields


def _opening(abstract: str, *, spoken: bool) -> str:
    """As many whole sentences as fit, or just the first to be spoken."""
    first, *others = _SENTENCE_END.split(_ASIDE.sub("", abstract) if spoken else abstract)
    for following in () if spoken else others:
        if len(first) + len(following) > _LONGEST:
            break
        first += f" {following}"
    return first if len(first) <= 2 * _LONGEST else first[:_LONGEST].rsplit(" ", 1)[0] + "…"

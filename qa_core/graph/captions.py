"""What to call a thing that has no name: an address, an order line, a row of a table."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from urllib.parse import unquote

from qa_core import units
from qa_core.graph.index.naming import is_internal
from qa_core.graph.index.roles import Role, is_unit, is_value, role_of, role_of_words, words
from qa_core.graph.literals import kind_of
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Literal, Term
from qa_core.graph.schema import Class, Property, Schema
from qa_core.graph.vocabulary import BLANK, RDF_TYPE, SHEETS
from qa_core.lang import LANGUAGES
from qa_core.text import fold, iri_words

Facts = Mapping[str, Sequence[Term]]
NameOf = Callable[[str, str], str]
"""Gives the name of a thing in a language, or "" if it has none."""

_PARTS = 3
_PARTS_OF_A_BLANK = 5
_LONGEST_PART = 80
_ADDRESS = re.compile(r"^(mailto|tel|ftp):|^https?://([^/]*$|.*([?]|/$|/[^#]*\.[a-z]{2,5}$))")


def caption(iri: str, facts: Facts, schema: Schema, name_of: NameOf) -> dict[str, str]:
    """By language."""
    found = {language: _Caption(iri, facts, schema, name_of, language).text() for language in LANGUAGES}
    return {"": found[LANGUAGES[0]]} if len(set(found.values())) == 1 else found


def is_address(iri: str, properties: Iterable[str]) -> bool:
    """Whether an IRI that has no facts, and that these properties lead to, is a URL and not a thing's name."""
    if is_internal(iri) or iri.startswith(dbpedia.RESOURCE):
        return False
    said = {word for name in properties for word in fold(iri_words(name)).split()}
    return bool(_ADDRESS.search(iri)) or not said.isdisjoint(words("addressing"))


class _Caption:
    def __init__(self, iri: str, facts: Facts, schema: Schema, name_of: NameOf, language: str) -> None:
        self.iri, self.schema, self.name_of, self.language = iri, schema, name_of, language
        self.classes = [schema.classes[str(c)] for c in facts.get(RDF_TYPE, ()) if c in schema.classes]
        # The schema has the properties in the order in which the files first use them.
        self.facts = [
            (known, self._first(facts[name]))
            for name, known in schema.properties.items()
            if name in facts and role_of(name) not in (Role.TYPE, Role.HOUSEKEEPING, Role.POINTER)
        ]

    def text(self) -> str:
        by_role: dict[Role, str] = {}
        for known, value in self.facts:
            if isinstance(value, Literal) and kind_of(value) == "text" and len(value.value) <= _LONGEST_PART:
                by_role.setdefault(self._role(known), value.value)
        person = " ".join(by_role[role] for role in (Role.GIVEN_NAME, Role.FAMILY_NAME) if role in by_role)
        if name := person or by_role.get(Role.PLAIN_NAME) or by_role.get(Role.WEAK_NAME):
            return name
        title = "" if is_internal(self.iri) else dbpedia.title(self.iri)
        if title[:1].isupper():  # It may be a model's name, as A320 is.
            return title
        if not self.iri.startswith(BLANK) and (described := by_role.get(Role.DESCRIPTION)):
            return described
        kind = self._label(self.classes[0]) if self.classes else ""
        if (key := self._key()) and not self.iri.startswith(BLANK):
            return f"{kind} {key}".strip()
        return self._values() or f"{kind} {title}".strip() or "…"

    def _first(self, values: Sequence[Term]) -> Term:
        return min(values, key=lambda v: (not isinstance(v, str) and v.language[:2] not in ("", self.language), str(v)))

    def _label(self, term: Property | Class) -> str:
        return next((labels[0] for code in (self.language, "") if (labels := term.labels.get(code))), "")

    def _phrases(self, known: Property) -> list[str]:
        return [fold(label) for labels in known.labels.values() for label in labels]

    def _role(self, known: Property) -> Role:
        if any(phrase.rpartition(" ")[2] in words("describing") for phrase in self._phrases(known)):
            return Role.DESCRIPTION
        return min(map(role_of_words, self._phrases(known)), default=Role.FACT)

    def _is_key(self, known: Property) -> bool:
        return any(phrase.rpartition(" ")[2] in words("identifying") for phrase in self._phrases(known))

    def _twinned(self) -> set[str]:
        """The columns that only hold the key of a link, which the Direct Mapping gives beside it."""
        return {known.iri.replace("#ref-", "#") for known, _ in self.facts if "#ref-" in known.iri}

    def _key(self) -> str:
        """The row's own number or code, if that is not another row's."""
        keys = [(k, v) for k, v in self.facts[:1] if isinstance(v, Literal) and k.iri not in self._twinned()]
        in_iri = [part.partition("=")[2] for part in unquote(self.iri).rpartition("/")[2].split(";")]
        stated = not self.iri.startswith(SHEETS) and "/row=" not in self.iri
        return next((v.value for k, v in keys if self._is_key(k) or (stated and [v.value] == in_iri)), "")

    def _values(self) -> str:
        """The names that it leads to and its texts, as they are, and then its figures, each with what it is."""
        twinned = self._twinned()
        texts, figures, measure = [], [], ""
        counted = any(known.kind == "number" for known, _ in self.facts)
        for known, value in self.facts:
            text = self.name_of(value, self.language) if isinstance(value, str) else value.value
            if not text or len(text) > _LONGEST_PART or known.iri in twinned:
                continue
            if counted and is_unit(known.iri):
                measure = units.symbol(unit) if (unit := units.coded(text)) else text
            elif kind_of(value) in ("resource", "text") and known.iri not in self.schema.traits.truths:
                texts.append(text)
            else:
                figures.append((known, text))
        parts = texts[: _PARTS_OF_A_BLANK if self.iri.startswith(BLANK) else _PARTS]
        for at, (known, text) in enumerate(figures[: max(self.iri.startswith(BLANK), _PARTS - len(parts))]):
            bare = known.kind == "date" or is_value(known.iri)
            parts.append(
                f"{text} {measure}" if measure and not at else text if bare else f"{self._label(known)} {text}"
            )
        return ", ".join(dict.fromkeys(parts))

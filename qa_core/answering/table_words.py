"""A table in words: the titles of its columns, and what narrows its rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.lemmas import lemma
from qa_core.answering.agreement import Phrase
from qa_core.answering.nouns import Noun, gender_of, noun
from qa_core.answering.paraphrase import Describer
from qa_core.answering.proper_names import clean
from qa_core.answering.property_words import class_noun, kind_noun
from qa_core.answering.speaker import Speaker
from qa_core.graph.index.naming import is_opaque
from qa_core.graph.query import Edge, Literal, Node, Term
from qa_core.graph.table import (
    Among,
    Arithmetic,
    Cell,
    Condition,
    Either,
    Exists,
    Expression,
    First,
    Table,
    Test,
    Thing,
    Total,
    kind_of,
    operands,
    parts,
    spanned,
)
from qa_core.graph.vocabulary import RDFS_LABEL, XSD
from qa_core.linking.labels import spelt_out
from qa_core.text import fold, iri_words


def named_in(table: Table) -> list[Term]:
    """The things whose labels its words need."""
    found: list[Term] = []
    for part in parts(table):
        if isinstance(part, Test) and isinstance(part.right, tuple):
            found += part.right
        elif isinstance(part, Cell):
            found += [term for thing in part.thing.lineage() for node in thing.node.walk() for term in node.terms]
    return found


def first_cell(value: Expression) -> Cell:
    first = next(operands(value))
    return first if isinstance(first, Cell) else first_cell(first.of)


class TableWords:
    def __init__(self, speaker: Speaker, table: Table) -> None:
        self.speaker, self.grammar, self.table = speaker, speaker.grammar, table
        self.words = lang.data(speaker.language, "replies_tables")
        self.subject = first_cell(table.columns[0]).thing

    def say(self, section: str, key: str, subject: Phrase | None = None, /, **slots: Phrase | str) -> str:
        return self.grammar.fill(self.words[section][key], subject, **slots)

    def summary(self) -> str:
        """What the table asks for, as a noun phrase."""
        titles = self.grammar.join([self.title(column) for column in self.table.columns])
        return self.say("filters", "field", name=titles, value=self.narrowed(self.kind(self.subject).plural))

    def kind(self, thing: Thing) -> Noun:
        """The noun for a thing's class, or for the property that leads to a thing with none."""
        schema, language = self.speaker.knowledge.schema, self.speaker.language
        edge = thing.edge or next((link.edges[0].reversed() for link in thing.node.links), None)
        is_a_role = thing.parent is not None and thing.parent.node == thing.node
        if edge and not edge.inverse and (is_a_role or not thing.node.classes):
            return self._noun(self.speaker.relation(edge).label)
        if not thing.node.classes:
            return kind_noun("thing", language)
        found = class_noun(schema, thing.node.classes[0], language)
        if self.grammar.quoted("")[0] in found.singular:
            iri = thing.node.classes[0]
            labels = schema.classes[iri].labels if is_opaque(iri) and iri in schema.classes else {}
            text = next((texts[0] for texts in (labels.get(language), *labels.values()) if texts), iri_words(iri))
            return singular(self._noun(text.lower()), language)
        return singular(
            replace(self._noun(found.singular), gender=found.gender) if found.singular.istitle() else found, language
        )

    def _noun(self, text: str) -> Noun:
        text = " ".join(word.lower() if word.istitle() else word for word in text.split())
        found = noun(text, self.speaker.language)
        return Noun(found.singular, found.plural, gender_of(text, self.speaker.language))

    def name(self, cell: Cell) -> Noun:
        if not cell.property:
            return self.kind(cell.thing)
        if cell.digits:
            return self._noun(self.words["titles"][cell.digits])
        if cell.property == RDFS_LABEL:
            return self._noun(self.words["titles"]["label"])
        return self._noun(spelt_out(self.speaker.relation(Edge(cell.property)).label))

    def title(self, value: Expression, *, plural: bool = False) -> str:
        if isinstance(value, Arithmetic):
            return self.say("titles", value.sign, one=self._operand(value.left), other=self._operand(value.right))
        if isinstance(value, Cell):
            name = self.name(value)
            text = name.plural if plural and not name.singular.endswith("s") else name.singular
            owner = self.kind(value.thing).singular
            is_foreign = value.property and value.thing != self.subject and fold(owner)[:4] not in fold(text)
            return self.say("titles", "owned", name=text, owner=owner) if is_foreign and self._is_vague(value) else text
        name = self.name(first_cell(value.of))
        if value.function == "count":
            key = "distinct" if first_cell(value.of).property else "count"
            names = name.singular if name.singular.endswith("s") else name.plural
            return self.say("titles", key, Phrase("", name.gender, plural=True), names=names)
        key = {"min": "earliest", "max": "latest"}[value.function] if kind_of(value) == "date" else value.function
        inner = self.title(value.of)
        if isinstance(value.of, Total) and value.of.per and value in self.table.columns:
            inner = self.say("filters", "per", name=inner, key=self.title(value.of.per[0]))
        return self.say(
            "titles",
            key,
            Phrase(
                "",
                name.gender
                if isinstance(value.of, Cell)
                else "m"
                if isinstance(value.of, Total) and value.of.function == "count"
                else None,
            ),
            name=inner,
        )

    def names_its_thing(self, cell: Cell) -> bool:
        return fold(self.name(cell).singular) in lang.data("", "labels")["plain names"]

    def _operand(self, value: Expression) -> str:
        if isinstance(value, Total) and value.function in {"sum", "max"} and len(value.where) == 1:
            (only,) = value.where
            if isinstance(only, Test) and isinstance(only.right, tuple) and len(only.right) == 1:
                return self.say("titles", "of", name=self.title(value.of), things=self.speaker.values(only.right))
        return self.narrowed(self.title(value), value.where) if isinstance(value, Total) else self.title(value)

    def _is_vague(self, cell: Cell) -> bool:
        """Whether a reader could take it for the subject's: "name" can be anyone's."""
        name = self.name(cell).singular
        others = (each for each in parts(self.table) if isinstance(each, Cell) and each.thing != cell.thing)
        return name in lang.data("", "labels")["naming"] or any(self.name(each).singular == name for each in others)

    def conditions(self) -> list[Condition]:
        """Those of the table, and of the totals that it shows or tests."""
        tested = (
            each.left if isinstance(each, Test) else each.sort.by
            for each in self.table.where
            if isinstance(each, Test | First)
        )
        totals = [value for value in (*self.table.columns, *tested) if isinstance(value, Total)]
        totals += [each.of for each in totals if isinstance(each.of, Total)]
        return list(dict.fromkeys([*(each for total in totals for each in total.where), *self.table.where]))

    def things(self, *, plural: bool = True) -> Phrase:
        """The rows' subject, with its article and what narrows it."""
        conditions, node = self.conditions(), self.subject.node
        for each in conditions:
            if isinstance(each, Test) and each.left == Cell(self.subject) and each.relation == "=":
                assert isinstance(each.right, tuple)
                rest = [other for other in conditions if other != each]
                names = self.speaker.values(each.right)
                return Phrase(self.narrowed(names.text, rest)) if rest else names
        if node != Node(classes=node.classes):
            return Phrase(self.narrowed(Describer(self.speaker).phrase(node).text, conditions))
        kind = self.kind(self.subject)
        plural = plural or (not self.grammar.default_gender and not kind.gender)
        return Phrase(self.narrowed(self.grammar.determined("definite", kind.inflected(plural), kind.gender, plural)))

    def narrowed(self, text: str, conditions: Sequence[Condition] | None = None) -> str:
        filters, node = self.filters(self.conditions() if conditions is None else conditions), self.subject.node
        if conditions is None:
            described = Describer(self.speaker).phrase(node).text if node != Node(classes=node.classes) else ""
            filters = str(self.words["filters"]["separator"]).join(
                filter(None, (described, *self._subclasses(), filters))
            )
        return self.say("filters", "bracket", things=text, filters=filters) if filters else text

    def _subclasses(self) -> list[str]:
        """The things that are only passed through, where their class leaves others out: nurses, of all the staff."""
        cells = [part for part in parts(self.table) if isinstance(part, Cell)]
        passed = (
            {*spanned(cell.thing for cell in cells)}
            - {cell.thing for cell in cells if not cell.property}
            - {self.subject}
        )
        classes = self.speaker.knowledge.schema.classes
        records = ((thing, classes[iri]) for thing in passed for iri in thing.node.classes[:1] if iri in classes)
        narrow = (
            thing
            for thing, own in records
            if any(classes[iri].count > own.count for iri in own.ancestors & classes.keys())
        )
        return sorted(self.kind(thing).plural for thing in narrow)

    def filters(self, conditions: Sequence[Condition]) -> str:
        phrases = dict.fromkeys(phrase for each in conditions for phrase in self._filter(each))
        return str(self.words["filters"]["separator"]).join(phrases)

    def _filter(self, condition: Condition) -> Iterator[str]:
        match condition:
            case Exists(cell):
                yield self.say("filters", "with", names=self.title(cell, plural=True))
            case Either(tests):
                yield self.grammar.join([self._test(test) for test in tests], "or")
            case Among(_, ((*_, Exists(cell)) as only,), True) if all(isinstance(each, Exists) for each in only):
                yield self.say("filters", "without", names=self.title(cell, plural=True))
            case Among(key, ((Test(Cell(thing), "=") as test,),), True) if thing == key.thing:
                yield self._test(replace(test, relation="!="))
            case Among(_, options, negated):
                text = self.grammar.join([self.filters(option) for option in options], "or")
                yield self.say("filters", "except", filters=text) if negated else text
            case First(_, sort, limit, offset):
                frame = "nth " * bool(offset) + ("first" if sort.descending else "last")
                yield self.say("filters", frame, count=self.speaker.number(limit + offset), name=self.title(sort.by))
            case Test():
                yield self._test(condition)

    def _test(self, test: Test) -> str:
        left, relation, right = test.left, test.relation, test.right
        if isinstance(right, Total) and relation == "=" and right.of == left:
            best = self.title(right)
            return self.say("filters", "per", name=best, key=self.title(right.per[0])) if right.per else best
        return self.say("filters", "field", name=self.title(left), value=self.outcome(test))

    def outcome(self, test: Test) -> str:
        """What a test wants of its value: "more than 20"."""
        frames = self.words["filters"]
        frame = frames.get(test.relation) or frames["date" if kind_of(test.left) == "date" else "number"][test.relation]
        return self.grammar.fill(frame, x=self._limit(test))

    def _limit(self, test: Test) -> str:
        right, cell = test.right, first_cell(test.left)
        if isinstance(right, tuple):
            return self.grammar.join(list(dict.fromkeys(map(self.speaker.label, right))), "or")
        if isinstance(right, str):
            is_date = test.relation not in self.words["filters"]
            day = right.replace("T", " ") if "T" in right else self.speaker.label(Literal(right, XSD + "date"))
            return day if is_date else self.grammar.quoted(clean(right))
        if not isinstance(right, Expression):
            return number_label(self.speaker, right, cell if isinstance(test.left, Cell) else None)
        return self.say("filters", "reference", name=self._operand(right))


def singular(found: Noun, language: str) -> Noun:
    """A table is often named in the plural."""
    head, space, last = found.singular.rpartition(" ")
    one = lemma(last, language)
    if one != fold(last) and fold(noun(one, language).plural) == fold(last) and last.isascii():
        return Noun(head + space + one, found.singular, found.gender)
    return found


def number_label(speaker: Speaker, value: float, cell: Cell | None) -> str:
    """A year or an id has no thousands mark, and an average no endless decimals."""
    words = (
        set(fold(f"{speaker.relation(Edge(cell.property)).label} {iri_words(cell.property)}").split())
        if cell and cell.property
        else set()
    )
    if float(value).is_integer() and words & {*lang.data("", "labels")["keys"], *lang.data("", "labels")["ungrouped"]}:
        return f"{value:.0f}"
    rounded = round(value, 2) if abs(value) >= 1 else float(f"{value:.3g}")
    term = Literal(repr(rounded), XSD + "double")
    return speaker.label(term, [cell.property]) if cell else speaker.number(rounded)

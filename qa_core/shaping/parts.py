"""From what a pattern matched to a part, keeping only the choices that make sense in it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import cast

from qa_core.graph.query import Literal
from qa_core.graph.schema_graph import Attribute, Join, Vertex
from qa_core.linking.label_mentions import PhraseLinker
from qa_core.linking.labels import english
from qa_core.linking.tokens import Choice, Token
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence, score
from qa_core.shaping.rules import Match, Slots
from qa_core.shaping.shape import Measure, Part, PartKind
from qa_core.shaping.word_classes import cues

_FUNCTIONS = {"more": "max", "less": "min"}
_YES_OR_NO = ({"0", "1"}, {"false", "true"})
_ANY_NUMBER = {"", "height", "size", "amount", "length"}
_YEARS = range(1000, 2101)


class _UnfitError(Exception):
    """The words fit the pattern, and nothing that they may stand for does."""


class PartMaker:
    def __init__(self, linker: PhraseLinker) -> None:
        self.linker, self.labels, self.weights = linker, linker.labels, linker.weights

    def parts(self, found: Iterable[Match]) -> Iterator[Part]:
        for match in found:
            try:
                part = self._part(match)
            except _UnfitError:
                continue
            linked = sum(token.choices[0].score for token in part.tokens())
            yield replace(part, score=score(part.evidence, self.weights) + linked)

    def _part(self, match: Match) -> Part:
        slots, kind = match.slots, cast(PartKind, match.rule.gives)
        part = Part(kind, match.rule.name, match.start, match.end, match.evidence, 0.0, self._measure(slots))
        if kind == "condition":
            return self._condition(part, slots)
        if kind == "rank":
            return self._rank(replace(part, operand=slots.get("limit")), slots["best"])
        if kind == "limit":
            if not slots["limit"].number.is_integer() or not (slots["limit"].kind == "ordinal") < slots[
                "limit"
            ].number < min(_YEARS):
                raise _UnfitError
            return replace(part, operand=slots["limit"])
        if "direction" in slots:
            is_descending = slots["direction"].meaning in {"descending", "more"}
            part = replace(part, more=is_descending, relation="descending" if is_descending else "ascending")
        if "calendar" in slots:
            dates = self._fitting(
                part.measure.target or self._implied("time"), "dated", lambda each: each.kind == "date"
            )
            return replace(part, measure=Measure(replace(dates, number=slots["calendar"].number)))
        if "scale" in slots:
            return replace(part, measure=Measure(self._implied(slots["scale"].scale)))
        target = part.measure.target
        if target and target.meaning == "who":
            return replace(part, scale="who")
        if target and target.kind == "field" and not part.measure.function:
            if kind == "group" and self._is_of_the_calendar(target):  # "Per year" is never per day.
                target = self._fitting(target, "year", lambda each: each.kind != "date")
            role = "named" if match.rule.name == "column_name_of" else kind
            target = self._fitting(target, role, lambda each: role != "named" or each.kind in {"text", "resource"})
            return replace(part, measure=replace(part.measure, target=target))
        return part

    def _measure(self, slots: Slots) -> Measure:
        said = slots.get("function", "")
        function = said if isinstance(said, str) else _FUNCTIONS.get(said.meaning, said.meaning or said.kind)
        target, second = slots.get("target"), slots.get("second")
        if target and target.kind == "field" and (second or function in {"sum", "avg", "gap", "quotient"}):
            target = self._fitting(target, "reckoned", self._is_a_quantity)
            second = second and self._fitting(second, "reckoned", self._is_a_quantity)
        elif target and target.kind == "field" and function in {"min", "max"}:
            target = self._fitting(target, "reckoned", lambda each: each.kind in {"number", "date"})
            target = self._on_its_scale(target, said.scale)
            if said.kind == "best" and said.start > target.start and self.linker.clauses.is_verb(target.start):
                raise _UnfitError  # "Who earns the most" asks for someone, and not for the most that is earned.
        elif target and target.kind == "field" and function == "count":
            target = self._fitting(target, "counted", lambda each: True)
        if "counts" in slots and function == "sum":
            raise _UnfitError
        return Measure(
            target,
            function,
            slots.get("modifier"),
            "counts" in slots,
            "distinct" in slots,
            slots.get("sign", ""),
            second,
        )

    def _rank(self, part: Part, said: Token) -> Part:
        part = replace(part, more=said.meaning == "more" or said.kind in {"commonest", "top"}, scale=said.scale)
        measure = part.measure
        if not measure.target and not measure.function:
            if any(said.span.overlaps(words) for words in self.linker.clauses.question.cued("out_of_scope")):
                raise _UnfitError  # "The best book" is an opinion, unless the question says by what.
            return replace(part, measure=Measure(self._implied(said.scale)))
        if measure.target and measure.target.kind == "field" and not measure.function:
            target = self._fitting(measure.target, "ranked", lambda each: bool(each.property))
            return replace(part, measure=replace(measure, target=self._on_its_scale(target, said.scale)))
        return part

    def _condition(self, part: Part, slots: Slots) -> Part:
        compared = slots.get("compared", {})
        said = slots.get("relation", "contains" if part.pattern.startswith("text") else "=")
        relation = said if isinstance(said, str) else said.meaning or "="
        operand: Token | None = slots.get("operand") or compared.get("operand")
        scale = slots.get("scale") or ("" if isinstance(said, str) else said.scale)
        part = replace(
            part,
            relation=relation + "=" * ("equal" in slots and relation in "<>"),
            operand=operand,
            upper=slots.get("upper"),
            rival=slots.get("rival") or compared.get("rival"),
            reference=self._measure(compared) if compared and not operand and "rival" not in compared else None,
            scale=scale,
            denied="denied" in slots,
        )
        if (
            ("rival" in compared or compared.get("function") == "every")
            and "than" not in slots
            and not (isinstance(said, Token) and said.kind == "dated")
        ):
            raise _UnfitError  # "Under the genre Poetry" compares nothing.
        if relation == "missing" or part.pattern.startswith("same_as"):
            return part
        if "flag" in slots:
            return replace(part, operand=self._flag(slots["flag"]))
        if operand and operand.kind == "value":
            return self._agreed(part, operand)
        if "key" in slots:
            part = replace(part, measure=Measure(self._key(slots["key"])))
        if not part.measure.target and not part.measure.function:
            is_dated = operand is not None and operand.kind in {"date", "period"}
            scale = scale or "time" * is_dated
            if part.reference and part.reference.target and scale in {"", "height", "size", "amount"}:
                return part  # "Above the average price" names its measure once.
            if scale in {"again", "", "height", "amount"}:
                return replace(part, scale="again")
            if scale == "any" and operand:
                scale = {"currency": "price"}.get(operand.unit, operand.unit.partition("-")[0])
            part = replace(part, measure=Measure(self._implied(scale)))
        target = part.measure.target
        if target and target.kind == "field":
            target = self._kept(target, self._tested(part, target))
            return replace(part, measure=replace(part.measure, target=self._aged(target) if scale == "age" else target))
        if operand and operand.kind not in {"number", "several"}:
            raise _UnfitError
        return part

    def _tested(self, part: Part, target: Token) -> Iterator[Choice]:
        operand, is_counted = part.operand, part.measure.function == "count"
        for each in target.choices:
            if operand and operand.kind in {"quote", "plain"}:
                each = each._replace(target=self.labels.text_of(cast(Attribute, each.target)))
            attribute = cast(Attribute, each.target)
            is_year = attribute.kind == "number" and self._is_years(attribute)
            evidence: Evidence = ()
            if not operand:
                fits = attribute.kind in {"number", "date"} or is_counted
            elif operand.kind in {"quote", "plain"}:
                fits = bool(attribute.property) and (attribute.kind != "resource")
            elif operand.kind in {"date", "period"}:
                fits = attribute.kind == "date" or (is_year and "-" not in operand.meaning)
            elif operand.kind == "several":
                fits = True
            else:
                fits = attribute.kind == "number" or (
                    is_counted and operand.kind == "number" and attribute.kind != "date"
                )
                fits = fits or (part.relation == "=" and Literal(operand.meaning) in attribute.values)
            if operand and attribute.range and operand.kind in {"number", "ordinal", "date"} and not part.measure.sign:
                value = float(operand.meaning[:4]) if operand.kind == "date" else operand.number
                where = "near" if part.measure.function == "sum" else _place(value, *attribute.range)
                evidence = f.IN_RANGE.of(where)
            role = "equal" if part.relation == "=" and not part.upper else "bounded"
            if fits:
                yield each.more(evidence + f.ROLE.of(role, self.labels.sort_of(attribute)), self.weights)

    def _agreed(self, part: Part, value: Token) -> Part:
        """The value, where the field or the class that is named beside it has it."""
        named = part.measure.target
        found = []
        for each in value.choices:
            attribute = cast(Attribute, each.target)
            each = each.more(f.VALUE_HOME.of(self.labels.sort_of(attribute)), self.weights)
            for other in named.choices if named else ():
                holder = other.target
                join = (
                    holder if isinstance(holder, Join) else isinstance(holder, Attribute) and self.labels.twin(holder)
                )
                if holder is attribute or self._is_its_name(holder, attribute):
                    found.append(each.more(other.evidence + f.AGREED(), self.weights))
                elif isinstance(holder, Vertex) and holder.is_akin(attribute.owner):
                    evidence = other.evidence + f.AGREED.of("class", self.labels.sort_of(attribute))
                    found.append(each.more(evidence, self.weights))
                elif (
                    join and join.far.is_akin(attribute.owner) and self.labels.sort_of(attribute) in {"name", "itself"}
                ):
                    evidence = other.evidence + f.AGREED.of("join")
                    found.append(each.more(evidence, self.weights)._replace(via=join, voice=other.voice))
            found += [] if named else [each]
        return replace(part, measure=Measure(), operand=self._kept(value, found))

    def _is_its_name(self, holder: object, attribute: Attribute) -> bool:
        """Whether one is a thing itself and the other is how that thing is named."""
        if not isinstance(holder, Attribute) or not holder.owner.is_akin(attribute.owner):
            return False
        return {self.labels.sort_of(holder), self.labels.sort_of(attribute)} == {"name", "itself"}

    def _flag(self, token: Token) -> Token:
        """An attribute that is yes or no says "yes" by itself: "the illustrated books"."""
        found = []
        for each in token.choices:
            attribute = cast(Attribute, each.target)
            values = [term for term in attribute.values if isinstance(term, Literal)]
            if truth := self.labels.vocabulary.graph.schema.traits.truths.get(attribute.property):
                found += [each._replace(terms=truth.yes)] * bool(truth.yes)
            elif {term.value for term in values} in _YES_OR_NO and not self.labels.is_key(attribute):
                found.append(each._replace(terms=(Literal("1"), Literal("true"))))
        return self._kept(replace(token, kind="value"), found)

    def _key(self, token: Token) -> Token:
        """The attribute that a bare number after a class is a value of: "supplier 3"."""
        found = [
            each._replace(target=attribute)
            for each in token.choices
            for attribute in self.labels.schema_graph.attributes_of(each.vertex)
            if attribute.unique and self.labels.is_key(attribute)
        ]
        return self._kept(replace(token, kind="field"), found)

    def _implied(self, scale: str) -> Token:
        token = self.linker.implied(scale)
        if token is None:
            raise _UnfitError
        return replace(token)

    def _on_its_scale(self, token: Token, scale: str) -> Token:
        """Any number can be high or large, but only a price is cheap."""
        if scale == "age":
            return self._aged(token)
        if scale in _ANY_NUMBER:
            return token
        measures = {each.target for each in self._implied(scale).choices}
        return self._kept(token, (each for each in token.choices if each.target in measures))

    def _aged(self, token: Token) -> Token:
        dated = (each._replace(turned=self._is_dated(cast(Attribute, each.target))) for each in token.choices)
        return self._kept(token, dated)

    def _is_a_quantity(self, attribute: Attribute) -> bool:
        return attribute.kind == "number" and not self.labels.is_key(attribute)

    def _is_of_the_calendar(self, token: Token) -> bool:
        question = self.linker.clauses.question
        phrases = cues(question.language).phrases.get(question.words[token.start].key, ())
        return token.end == token.start + 1 and any(kind == "calendar" for _, kind, _ in phrases)

    def _is_dated(self, attribute: Attribute) -> bool:
        return attribute.kind == "date" or self._is_years(attribute)

    def _is_years(self, attribute: Attribute) -> bool:
        in_range = attribute.range is not None and int(attribute.range[1]) in _YEARS and attribute.range[0] >= 1500
        return (english("year") in self.labels.words_of(attribute) and in_range) or (in_range and not attribute.unique)

    def _fitting(self, token: Token, role: str, fits: Callable[[Attribute], bool]) -> Token:
        found = (
            each.more(f.ROLE.of(role, self.labels.sort_of(each.target)), self.weights)
            for each in token.choices
            if isinstance(each.target, Attribute) and fits(each.target)
        )
        return self._kept(token, found)

    def _kept(self, token: Token, choices: Iterable[Choice]) -> Token:
        kept = token.keeping(choices)
        if kept is None:
            raise _UnfitError
        return kept


def _place(value: float, low: float, high: float) -> str:
    reach = max(high - low, abs(high) / 10 if high not in _YEARS else 30)
    return "in" if low <= value <= high else "near" if low - reach <= value <= high + reach else "out"

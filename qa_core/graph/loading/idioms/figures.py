"""Numbers and dates that are kept as strings, or behind a node with their unit.

Each is read by a SPARQL expression, which Oxigraph runs here and which is shown with an answer, so the two agree.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from typing import Any

import pyoxigraph as ox

from qa_core import units
from qa_core.graph import sparql
from qa_core.graph.index.roles import Role, is_unit, is_value, role_of
from qa_core.graph.literals import DATE_TYPES, NUMBER_TYPES, kind_of
from qa_core.graph.loading.idioms.view import View, iri
from qa_core.graph.loading.sheets.cells import DAY_FIRST, EITHER, amount, is_missing, moment
from qa_core.graph.loading.sheets.fixes import MARKS, Conventions
from qa_core.graph.loading.sheets.grid import says
from qa_core.graph.query import Literal
from qa_core.graph.terms import from_oxigraph
from qa_core.graph.vocabulary import OWL, RDF, RDF_TYPE, RDFS, SHEETS, XSD
from qa_core.text import iri_words

_MOST_UNITS = 12
_MOST_REMEMBERED = 10_000
_FIRST_LOOK = 50
_UP_TO_UNIT = "^[-+]?([^-+0-9]*)[-+0-9., ]+"
_SUFFIX = f'REPLACE(STR($t), "{_UP_TO_UNIT}", "$1")'
_DECIMAL, _DATE = sparql.term(XSD + "decimal"), sparql.term(XSD + "date")


def candidates(view: View) -> list[str]:
    return [name for name in view.own_properties() if not name.startswith((RDF, RDFS, OWL, SHEETS))]


def open_quantities(view: View) -> None:
    """A weight of [value 950; unit "g"] becomes 950, in the unit that most of the property's values have."""
    for name in candidates(view):
        if not (shape := _quantity_shape(view, name)):
            continue
        value, unit, written = shape
        usual, factor = _conversion("$t_unit", written)
        if usual is None:
            continue
        if usual:
            view.units[name] = usual
        parts = {"$t_value": value, "$t_unit": unit} if factor else {"$t_value": value}
        number = f"COALESCE({_DECIMAL}($t_value){factor}, $t_value, $t)"
        nodes = _restate(view, name, _steps(parts, sparql.term), number, "$t_unit" * bool(factor))
        view.define(name, view.path(name), steps=_steps(parts, view.path), value=number)
        view.retire(fact for node in nodes if not view.has(target=node) for fact in view.facts(node))


def _steps(parts: Mapping[str, str], path: Callable[[str], str]) -> str:
    return " ".join(f"OPTIONAL {{ $t {path(name)} {variable} . }}" for variable, name in parts.items())


def _quantity_shape(view: View, name: str) -> tuple[str, str, Counter[Any]] | None:
    """The properties of the value and of the unit, and the units used, if all the nodes have these and no more."""
    parts: dict[str, set[str]] = {"values": set(), "units": set()}
    written: Counter[Any] = Counter()
    for seen, quad in enumerate(view.facts(None, name)):
        if isinstance(quad.object, ox.Literal):
            if seen > _FIRST_LOOK and not parts["values"]:
                return None
            continue
        found: dict[str, list[Any]] = {part: [] for part in parts}
        for fact in view.facts(quad.object):
            if fact.predicate.value != RDF_TYPE:
                if not is_unit(fact.predicate.value) and not is_value(fact.predicate.value):
                    return None
                found["units" if is_unit(fact.predicate.value) else "values"].append(fact)
        if len(found["values"]) != 1 or not amount(found["values"][0].object.value):
            return None
        parts["values"].add(found["values"][0].predicate.value)
        # schema.org gives a unit twice, as a code and as text.
        if known := min(
            found["units"], key=lambda f: (not units.coded(f.object.value), f.predicate.value), default=None
        ):
            parts["units"].add(known.predicate.value)
            written[known.object] += 1
    if len(parts["values"]) != 1 or len(parts["units"]) > 1:
        return None
    return parts["values"].pop(), next(iter(parts["units"]), RDF_TYPE), written


def _conversion(key: str, written: Mapping[Any, int]) -> tuple[str | None, str]:
    """The commonest unit, and what a number is multiplied by to be in it. None if some cannot be."""
    meant = {term: units.coded(term.value) for term in written}
    counts: Counter[str] = Counter()
    for term in sorted(written, key=str):
        counts[meant[term]] += written[term]
    usual = counts.most_common(1)[0][0] if counts else ""
    scalable = (units.convertible(unit, usual) and not units.convert(0, unit, usual) for unit in counts)
    if "" in counts or len(written) > _MOST_UNITS or not all(scalable):
        return None, ""
    factor = "1"
    for term, unit in sorted(meant.items(), key=str):
        if unit != usual:
            size = f"{units.convert(1, unit, usual):.12f}".rstrip("0").rstrip(".")
            factor = f"IF(STR({key}) = {sparql.term(Literal(term.value))}, {size}, {factor})"
    return usual, "" if factor == "1" else f" * {factor}"


def _restate(view: View, name: str, steps: str, value: str, unit: str) -> list[Any]:
    """Replace each of a property's objects, `$t`, by the expression's value. Gives the nodes that were replaced."""
    predicate, nodes = iri(name), []
    steps += f" BIND({unit} AS ?unit)" * bool(unit)
    rows = view.select(f"?s {predicate} $t . {steps} BIND({value} AS ?o) FILTER(!sameTerm(?o, $t))")
    while batch := list(islice(rows, 20_000)):
        view.retire(quad for row in batch for quad in view.facts(row["s"], name, row["t"]))
        view.add((row["s"], predicate, _whole(row["o"])) for row in batch)
        stated = ((row["o"].value, units.coded(row["unit"].value)) for row in batch if unit and row["unit"])
        others = {figure: own for figure, own in stated if own and own != view.units.get(name)}
        if others and len(view.converted.setdefault(name, {})) < _MOST_REMEMBERED:
            view.converted[name] |= others
        texts = ((row["o"].value, row["t"].value) for row in batch if isinstance(row["t"], ox.Literal))
        spelt = {figure: text for figure, text in texts if figure != text}
        if spelt and len(view.spellings.setdefault(name, {})) < _MOST_REMEMBERED:
            view.spellings[name] |= spelt
        nodes += [row["t"] for row in batch if isinstance(row["t"], ox.NamedNode)]
    return nodes


def _whole(term: Any) -> Any:
    """A year must be an integer to be taken for one."""
    is_whole = isinstance(term, ox.Literal) and term.datatype.value in NUMBER_TYPES and term.value.lstrip("-").isdigit()
    return ox.Literal(term.value, datatype=iri(XSD + "integer")) if is_whole else term


def read_strings(view: View, conventions: Conventions) -> None:
    for name in candidates(view):
        words = iri_words(name)
        if role_of(name) is not Role.FACT or view.definition(name).value or says(words, "codes"):
            continue
        if not any(map(_may_be_figure, islice(view.facts(None, name), _FIRST_LOOK))):
            continue
        # "Number of pages" is an amount, and "room number" a code.
        coded = says(words.rpartition(" ")[2], "keys")
        value = _as_date(view, name, conventions) or ("" if coded else _as_number(view, name, conventions))
        if value:
            value = f"COALESCE({value}, $t)"
            unit = "DATATYPE($t)" if "DATATYPE($t)" in value else _SUFFIX * (_SUFFIX in value)
            _restate(view, name, "", value, unit)
            view.define(name, view.path(name), value=value)


def _may_be_figure(quad: Any) -> bool:
    return isinstance(quad.object, ox.Literal) and bool(amount(quad.object.value) or moment(quad.object.value))


def _loose(view: View, name: str, types: frozenset[str]) -> Iterable[Literal]:
    """A property's literals that are not of these types, and that say something."""
    terms = (from_oxigraph(quad.object) for quad in view.facts(None, name))
    return (t for t in terms if not isinstance(t, str) and t.datatype not in types and not is_missing(t.value))


def _replaced(text: str, *changes: tuple[str, str]) -> str:
    for pattern, replacement in changes:
        text = f'REPLACE({text}, "{pattern}", "{replacement}")'
    return text


def _as_number(view: View, name: str, conventions: Conventions) -> str:
    marks: set[str] = set()
    suffixes: Counter[Any] = Counter()
    datatypes: Counter[Any] = Counter()
    numbers = words = 0
    plain = True
    for literal in _loose(view, name, NUMBER_TYPES):
        found = amount(literal.value.strip())
        if not found and not re.search(r"\d", literal.value) and not literal.datatype:
            words += 1
            continue
        if not found or literal.datatype.startswith(XSD) or re.search(r"[()−]|\d[eE][-+]?\d|\d-", literal.value):
            return ""
        numbers, plain = numbers + 1, plain and bool(re.fullmatch(r"-?\d+(\.\d+)?", literal.value, re.ASCII))
        marks.add(found.mark)
        if found.unit:
            suffixes[ox.Literal(re.sub(_UP_TO_UNIT, r"\1", literal.value))] += 1
        elif literal.datatype:
            datatypes[iri(literal.datatype)] += 1
    # A datatype that is not known may be a currency, which the answer names.
    key = "DATATYPE($t)" if datatypes else _SUFFIX
    usual, factor = _conversion(key, datatypes or suffixes)
    if numbers <= words or usual is None or {".", ","} <= marks or (suffixes and datatypes):
        return ""
    if usual:
        view.units[name] = usual
    if plain:
        return f"{_DECIMAL}(STR($t)){factor}"
    comma = "," in marks or ("." not in marks and MARKS.get(conventions.decimals) == ",")
    # A square's 2 is no digit of the number.
    changes = [("([a-z])[23]", "$1"), *([("[^-0-9,]", ""), (",", ".")] if comma else [("[^-0-9.]", "")])]
    return f"{_DECIMAL}({_replaced('STR($t)', *changes[not any(t.value[-1].isdigit() for t in suffixes) :])}){factor}"


def _as_date(view: View, name: str, conventions: Conventions) -> str:
    orders: dict[str, str] = {}
    months: dict[str, str] = {}
    words = dates = 0
    for literal in _loose(view, name, DATE_TYPES):
        if kind_of(literal) == "date":
            continue
        found = moment(literal.value)
        if not found and (words := words + 1) <= max(_FIRST_LOOK, dates):
            continue
        shape = re.fullmatch(r"(\d+|[^\W\d]+)[-/., ]+(\d+|[^\W\d]+)[-/., ]+(\d+)", literal.value)
        if not found or not shape or 4 not in (len(shape[1]), len(shape[3])):
            return ""
        dates += 1
        if word := next((part for part in shape.groups() if not part.isdigit()), ""):
            months[word] = found.day_first[5:7]
        order = "month-first" if shape[1] == word else DAY_FIRST if word or "." in literal.value else found.order
        orders.setdefault("" if len(shape[1]) == 4 and shape[1] != word else order, literal.value)
    shown = set(orders) - {"", EITHER}
    order = shown.pop() if len(shown) == 1 else "" if shown else conventions.dates
    if dates <= words or len(shown) > 1:
        return ""
    if EITHER in orders and not order:
        view.notes.append(
            f"The dates of {name}, such as {orders[EITHER]}, may have the day or the month first, so they stay text. "
            "Say which with `load --dates day-first` or `--dates month-first`, or with CAUSERIE_DATES."
        )
        return ""
    changes = [
        *((word, months[word]) for word in sorted(months, key=lambda word: (-len(word), word))),
        ("[-/., ]+", "-"),
        ("^([0-9]+)-([0-9]+)-([0-9]{4})$", "$3-$2-$1" if order == DAY_FIRST else "$3-$1-$2"),
        ("-([0-9])-", "-0$1-"),
        ("-([0-9])$", "-0$1"),
    ]
    return f"{_DATE}({_replaced('STR($t)', *changes)})"

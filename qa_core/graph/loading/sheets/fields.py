"""A column: what its cells are found to be as they pass, and then the literal that each one gives."""

import unicodedata
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from qa_core import units
from qa_core.graph.literals import numeric_literal, truth_of
from qa_core.graph.loading.sheets.cells import EITHER, amount, counted_day, is_missing, moment
from qa_core.graph.loading.sheets.fixes import MARKS, ColumnFix
from qa_core.graph.loading.sheets.grid import says
from qa_core.graph.loading.sheets.layout import Heading
from qa_core.graph.query import Literal
from qa_core.graph.vocabulary import XSD

_SAMPLE = 2000
_ENOUGH_TEXT = 1000
_ODD_SHARE = 0.1
_LONGEST_VALUE = 60
_LONGEST_CODE = 2
_MIDNIGHT = ("", "T00:00:00", "T00:00:00Z")


def key_of(cell: str) -> int:
    """What two cells share when they are the same key: "7" and "7.0", "AB" and "ab"."""
    return hash(cell.casefold().removesuffix(".0"))


@dataclass(slots=True, eq=False)
class Column:
    heading: Heading
    fix: ColumnFix
    type: str = "text"
    unit: str = ""
    mark: str = ""
    order: str = ""
    filled: int = 0
    kinds: Counter[str] = field(default_factory=Counter)
    """How many cells are of each type, or are "missing", a "code" or a "counted day"."""
    shown: dict[str, tuple[int, str]] = field(default_factory=dict)
    """The first row and cell of each type, and that shows each decimal mark and each order of dates."""
    units: Counter[str] = field(default_factory=Counter)
    timed: bool = False
    fractional: bool = False
    sample: Counter[str] = field(default_factory=Counter)
    """Its first distinct cells."""
    spellings: dict[str, str] = field(default_factory=dict)
    """The usual spelling of each text that is only another way to type it."""
    keys: "array[int] | None" = field(default_factory=lambda: array("q"))
    """The key of each row's cell, for as long as none is seen to repeat."""

    @property
    def name(self) -> str:
        return self.heading.text

    def observe(self, rows: Sequence[int], cells: Sequence[str]) -> None:
        counts = Counter(cells)
        self.filled += len(cells) - counts.pop("", 0)
        if self.keys is not None:
            self.keys.extend(map(key_of, cells))
            if any(count > 1 for count in counts.values()) and not self.fix.link:
                self.keys = None
        if len(self.sample) < _SAMPLE:
            self.sample.update(counts)
        if self.kinds["text"] > max(_ENOUGH_TEXT, self.filled / 2) and not self.fix.type:
            self.kinds["text"] += counts.total()
            return
        coded, dated = says(self.name, "codes"), says(self.name, "dates") or self.fix.type == "date"
        for cell, count in counts.items():
            for sign in self._signs(cell, count, coded, dated):
                self.kinds[sign] += count
                if sign not in self.shown:
                    self.shown[sign] = rows[cells.index(cell)], cell

    def _signs(self, cell: str, count: int, coded: bool, dated: bool) -> tuple[str, ...]:
        if len(cell) > _LONGEST_VALUE:
            return ("text",)
        if number := amount(cell):
            if coded and not (number.plain and cell.isdigit()):
                return ("code",)
            self.units[number.unit] += count
            self.fractional = self.fractional or len(cell) >= 20 or number.value(".") != int(number.value("."))
            return "number", f"mark {number.mark}", "counted day" if dated and counted_day(cell) else ""
        if when := moment(cell):
            self.timed = self.timed or when.time not in _MIDNIGHT
            return "date", f"order {when.order}"
        if truth_of(cell, "truths") is not None:
            return ("boolean",)
        return ("code" if cell.isdigit() else "missing" if is_missing(cell) else "text",)

    def settle_type(self) -> None:
        kinds, known = self.kinds, self.filled - self.kinds["missing"]
        if kinds["counted day"] and kinds["counted day"] == kinds["number"] and self.fix.type != "number":
            kinds["date"] += kinds.pop("number")
        best = max(("number", "date", "boolean"), key=kinds.__getitem__)
        odd = known - kinds[best]
        fits = kinds[best] >= odd and kinds[best] and odd <= max(1, _ODD_SHARE * known) and not kinds["code"]
        self.type = self.fix.type or (best if fits else "text")
        if self.type == "number":
            written = [unit for unit, _ in self.units.most_common() if unit]
            self.unit = self.fix.unit or self.heading.unit or units.in_label(self.name)[1] or next(iter(written), "")
            if written and not units.convertible(written[0], self.unit):
                self.unit = written[0]
            # Euros cannot be added to dollars.
            if not all(units.convertible(unit, self.unit) for unit in written):
                self.type, self.unit = "text", ""
        if self.type == "text" and len(self.sample) < _SAMPLE and not self.fix.type and not says(self.name, "keys"):
            self._unify_spellings()
        self.mark = MARKS.get(self.fix.conventions.decimals) or self.shows("mark")
        self.order = self.fix.conventions.dates or self.shows("order")

    def _unify_spellings(self) -> None:
        """Otherwise "Paris", "PARIS" and "Paris." would be three groups. In a short code, case may count."""
        usual: dict[str, str] = {}
        for cell in sorted(self.sample, key=lambda c: (-self.sample[c], not c[:1].isupper(), c.isupper(), len(c), c)):
            key = " ".join(unicodedata.normalize("NFKC", cell).casefold().removesuffix(".").split())
            if len(key) > _LONGEST_CODE and usual.setdefault(key, cell) != cell:
                self.spellings[cell] = usual[key]

    def shows(self, what: str) -> str:
        """The one decimal "mark", or the one "order" of dates, that some of its cells can only be read with."""
        found = {sign.partition(" ")[2] for sign in self.shown if sign.startswith(what)} - {"", EITHER}
        return found.pop() if len(found) == 1 and self.type == {"mark": "number", "order": "date"}[what] else ""

    def doubt(self) -> tuple[int, str] | None:
        """The row and the text of a cell that can be read in two ways, if nothing has settled which."""
        if self.type == "number" and not self.mark:
            return self.shown.get(f"mark {EITHER}")
        return self.shown.get(f"order {EITHER}") if self.type == "date" and not self.order else None

    def odd_cells(self) -> tuple[int, tuple[int, str] | None]:
        """How many cells are not of the column's type, and the first of them."""
        others = {"text", "code", "number", "date", "boolean"} - {self.type} if self.type != "text" else set()
        first = min((self.shown[kind] for kind in others if self.kinds[kind]), default=None)
        return sum(self.kinds[kind] for kind in others), first

    def literal(self, cell: str) -> Literal | None:
        """None for a cell that says nothing. One that is not of the column's type stays text."""
        if self.type == "number" and (number := amount(cell)):
            value = number.value(self.mark)
            if number.unit and number.unit != self.unit:
                value = Decimal(repr(units.convert(float(value), number.unit, self.unit)))
            return numeric_literal(value)
        if self.type == "date" and (day := self._day(cell)):
            return Literal(day, XSD + ("dateTime" if self.timed else "date"))
        if self.type == "boolean" and (truth := truth_of(cell, "truths", "answers", "digits")) is not None:
            return Literal(str(truth).lower(), XSD + "boolean")
        if not cell or (self.type != "text" and is_missing(cell)):
            return None
        return Literal(str(self.spellings.get(cell, cell)))

    def _day(self, cell: str) -> str:
        when = moment(cell)
        day = when.day(self.order) if when else counted_day(cell)
        return day + ((when and when.time) or _MIDNIGHT[1]) if day and self.timed else day

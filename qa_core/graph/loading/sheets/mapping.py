"""Understands a load's spreadsheets together, and gives their triples, laid out as in the W3C's Direct Mapping."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import count, repeat
from pathlib import Path
from urllib.parse import quote

import pyoxigraph as ox

from qa_core import units
from qa_core.errors import InputError
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.index.sheet_copy import ColumnWriter, cell
from qa_core.graph.loading.inputs import WORKBOOKS, Note, Source
from qa_core.graph.loading.parsing import Batch
from qa_core.graph.loading.sheets.delimited import read_delimited
from qa_core.graph.loading.sheets.fields import Column
from qa_core.graph.loading.sheets.fixes import Conventions, Corrections, read_corrections
from qa_core.graph.loading.sheets.grid import Grid, header_key, says, sheet_words
from qa_core.graph.loading.sheets.headers import spelt_out
from qa_core.graph.loading.sheets.keys import Lookup, find_links
from qa_core.graph.loading.sheets.layout import find_layout
from qa_core.graph.loading.sheets.sheet import Sheet, choose_names, language_of, settle_conventions, survey_sheet
from qa_core.graph.loading.sheets.workbooks import read_workbook
from qa_core.graph.query import Literal, Term
from qa_core.graph.terms import to_oxigraph
from qa_core.graph.vocabulary import NAMES_AS, OWL, RDF, RDF_TYPE, RDFS_LABEL, SHEETS, SKOS, XSD
from qa_core.text import split_words

_CACHED_CELLS = 50_000
_ROWS_OF_A_LARGE_SHEET = 200_000


def understand(
    sources: Sequence[Source], work: Path, options: Conventions, note: Note, progress: Callable[[str, float], None]
) -> list[Sheet]:
    """Read the spreadsheets among some files once through, and work out their types, names and links."""
    corrections = read_corrections([source for source in sources if source.is_corrections], options)
    grids = [grid for source in sources if source.is_sheet for grid in _grids(source, work, corrections, note)]
    sheets: list[Sheet] = []
    uses: Counter[str] = Counter()
    for done, grid in enumerate(grids):
        key = header_key(grid.name)
        name = f"{grid.name} {uses[key] + 1}" if uses[key] else grid.name
        fix = corrections.of(name)
        layout = None if fix.skip else find_layout(grid, fix.header, keeps_totals=fix.keep_totals)
        if layout and len(layout.headings) == 1 and len(grids) > 1 and key in sheet_words("notes_sheets"):
            note(f"Skipped {grid.where}: it holds notes, not a table.")
            continue

        def tell(rows: int, done: int = done) -> None:
            progress("Understanding tables", (done + rows / (rows + _ROWS_OF_A_LARGE_SHEET)) / len(grids))

        sheet = layout and survey_sheet(name, layout, fix, note, tell)
        if sheet and sheet.kept:
            sheets.append(sheet)
        elif not fix.skip:
            note(f"Skipped {grid.where}: it has {'a header and no rows' if layout else 'no cells'}.")
        uses[key] += bool(sheet or fix.skip)
        uses[header_key(name)] = uses[header_key(name)] or bool(sheet or fix.skip)
    for key, fix in corrections.tables.items():
        if key not in uses and grids:
            note(f"{fix.where} corrects the table {key}, which is not among these files.")
    settle_conventions(sheets, note)
    find_links(sheets)
    for sheet in sheets:
        choose_names(sheet)
    return sheets


def _grids(source: Source, work: Path, corrections: Corrections, note: Note) -> list[Grid]:
    if source.extension in WORKBOOKS:
        return read_workbook(source, work, note)
    fix = corrections.of(source.path.stem)
    return [read_delimited(source, fix.encoding, fix.separator)]


def _escaped(name: str) -> str:
    return quote(name.encode(errors="surrogateescape"), safe="")


def class_iri(sheet: Sheet) -> str:
    return SHEETS + _escaped(sheet.name)


def property_iri(sheet: Sheet, column: Column, prefix: str = "") -> str:
    return f"{class_iri(sheet)}#{prefix}{_escaped(_own_name(sheet, column)).replace('ref-', 'ref%2D')}"


def _own_name(sheet: Sheet, column: Column) -> str:
    """A column "Manager" of ids is the "Manager id", so that a question for the manager is given the person."""
    if column not in sheet.links or says(column.name, "keys") or header_key(column.name).endswith("id"):
        return column.name
    word = header_key(sheet.links[column][1].name).rpartition(" ")[2]
    name = f"{column.name} {word}"
    is_free = all(name.casefold() != other.name.casefold() for other in sheet.columns)
    return name if word in sheet_words("keys") and is_free and sheet.links[column][0].naming else column.name


def _words(name: str) -> str:
    """Lower case, but for a unit's symbol in a bracket."""
    words, bracket, rest = name.encode(errors="surrogateescape").decode(errors="replace").partition("(")
    return f"{split_words(words).lower()} {bracket}{rest}".strip()


def _column_label(sheet: Sheet, column: Column, sheets: Sequence[Sheet]) -> str:
    name = column.fix.label or column.name
    near = [sheet.links[column][0]] if column in sheet.links else []
    label = _words(name) if column.fix.label else spelt_out(_words(name), [s.name for s in (*near, sheet, *sheets)])
    measured, unit = units.in_label(label)
    if column.unit and (unit != column.unit or name.endswith("]")):
        return f"{measured} ({units.symbol(column.unit)})"
    return label


def roles(sheets: Sequence[Sheet]) -> dict[str, Role]:
    """What each column does for names, where the words of its IRI would say otherwise."""
    wanted = {property_iri(s, column): s.naming.get(column, Role.FACT) for s in sheets for column in s.kept}
    wanted |= {property_iri(sheet, column, "ref-"): Role.FACT for sheet in sheets for column in sheet.links}
    return {
        iri: role for iri, role in wanted.items() if role_of(iri) not in (role, Role.ALIAS) or role is not Role.FACT
    }


def vocabulary(sheets: Sequence[Sheet]) -> Batch:
    """What the graph says of its classes and properties."""
    facts: list[tuple[str, str, Term]] = []
    books = Counter(sheet.layout.grid.book for sheet in sheets)
    for sheet in sheets:
        iri, book = class_iri(sheet), sheet.layout.grid.book
        text = partial(Literal, datatype="", language=language_of(sheet))
        facts += [(iri, RDF_TYPE, OWL + "Class"), (iri, RDFS_LABEL, text(_words(sheet.fix.label or sheet.name)))]
        if book and books[book] == 1:
            facts.append((iri, SKOS + "altLabel", text(_words(book))))
        for column in sheet.kept:
            iris = [property_iri(sheet, column, prefix) for prefix in ("", "ref-")[: 1 + (column in sheet.links)]]
            label = _column_label(sheet, column, sheets)
            own = label + _own_name(sheet, column).removeprefix(column.name)
            for iri, words in zip(iris, (own, label), strict=False):
                facts += [(iri, RDF_TYPE, RDF + "Property"), (iri, RDFS_LABEL, text(words))]
                if group := column.heading.group:
                    facts.append((iri, SKOS + "altLabel", text(_words(f"{group} {column.name}"))))
    facts += [(iri, NAMES_AS, Literal(role.name)) for iri, role in roles(sheets).items()]
    triples = [ox.Triple(ox.NamedNode(s), ox.NamedNode(p), to_oxigraph(o)) for s, p, o in facts]  # type: ignore[arg-type]
    return Batch(triples, ox.serialize(triples, format=ox.RdfFormat.N_TRIPLES) or b"")


def rows(sheet: Sheet, copy: ColumnWriter | None) -> Iterator[tuple[Batch, int]]:
    """A sheet's triples, each batch with how many rows it holds. `copy` is given its cells as well."""
    start, owner = 1, class_iri(sheet)
    writers = {sheet.columns.index(column): _Objects(sheet, column) for column in sheet.kept}
    if copy:
        copy.start(owner, {iri: about for writer in writers.values() for iri, about in writer.properties.items()})
    for batch in sheet.batches():
        columns = list(zip(*(cells for _, cells in batch), strict=True))
        written = [part for at, writer in writers.items() for part in writer.written(columns[at])]
        if copy:
            copy.add(owner, [values for _, values in written])
        facts = zip(repeat(f"<{RDF_TYPE}> <{owner}> .\n"), *(texts for texts, _ in written))
        subjects = (f"<{owner}/row={number}> " for number in count(start))
        ntriples = "".join(s + s.join(filter(None, row)) for row, s in zip(facts, subjects, strict=False)).encode()
        yield Batch(list(ox.parse(ntriples, ox.RdfFormat.N_TRIPLES, lenient=True)), ntriples), len(batch)
        start += len(batch)
    if start != sheet.size + 1:
        raise InputError(f"{sheet.where} changed while it was being read.")


class _Objects:
    """What one column's cells give: their own values, and the rows that they link to."""

    def __init__(self, sheet: Sheet, column: Column) -> None:
        self.column, self.iri = column, property_iri(sheet, column)
        datatypes = {"date": XSD + ("dateTime" if column.timed else "date"), "boolean": XSD + "boolean"}
        self.holds = datatypes.get(column.type, column.type)
        self.properties = {self.iri: (self.holds, column.odd_cells()[0] > 0)}
        self.lookup = None
        if link := sheet.links.get(column):
            self.properties[property_iri(sheet, column, "ref-")] = class_iri(link[0]), False
            self.lookup = Lookup(link[1])
        self.one = lru_cache(_CACHED_CELLS // len(sheet.columns), typed=True)(self._one)

    def _one(self, text: str) -> tuple[str, float | str | None]:
        literal = self.column.literal(text)
        return f"<{self.iri}> {to_oxigraph(literal)} .\n" if literal else "", cell(literal, self.holds)

    def written(self, cells: Sequence[str]) -> Iterator[tuple[Sequence[str], Sequence[float | str | None]]]:
        """For each property, the ends of its triples' lines, and its values for the copy."""
        texts, values = zip(*map(self.one, cells), strict=True)
        yield texts, values
        if self.lookup:
            _, (link, (target, _)) = self.properties.items()
            found = self.lookup.rows(cells).tolist()
            yield [f"<{link}> <{target}/row={row}> .\n" if row else "" for row in found], [row or None for row in found]


def describe(sheet: Sheet) -> Iterator[str]:
    """What was understood of a table, for its owner to check."""
    naming = " and ".join(column.name for column in sheet.naming)
    size = f"{sheet.size:,} row{'' if sheet.size == 1 else 's'}"
    named = f"named by {naming}" if naming else "with no name"
    yield f"{sheet.fix.label or sheet.name}: {size}, {named} ({sheet.where})"
    width = max(len(column.name) for column in sheet.kept)
    for column in sheet.kept:
        details = [column.type]
        if column.unit:
            details.append(f"in {units.symbol(column.unit)}")
        if column.type == "number" and column.mark == ",":
            details.append("decimal comma")
        if column.type == "date" and column.order:
            details.append(column.order)
        if link := sheet.links.get(column):
            details.append(f"links to {link[0].name}.{link[1].name}")
        yield f"  {column.name:{width}}  {', '.join(details)}"

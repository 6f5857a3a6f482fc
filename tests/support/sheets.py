"""Small spreadsheets, and what is made of them."""

import zipfile
from pathlib import Path
from typing import Any, NamedTuple

from qa_core.graph.loading.inputs import listed, unpacked
from qa_core.graph.loading.sheets import mapping
from qa_core.graph.loading.sheets.fixes import Conventions
from qa_core.graph.loading.sheets.sheet import Sheet


class Understood(NamedTuple):
    sheets: dict[str, Sheet]
    notes: list[str]

    def values(self, table: str = "") -> list[dict[str, str]]:
        """Each row's literals by header. A string is in quotes, so that "7" is told from 7."""
        sheet = self.sheets[table] if table else next(iter(self.sheets.values()))
        return [
            {
                column.name: value.value if value.datatype else f'"{value.value}"'
                for column, cell in zip(sheet.columns, cells, strict=True)
                if column in sheet.kept and (value := column.literal(cell))
            }
            for _, cells in sheet.layout.rows()
        ]

    def column(self, header: str) -> list[str | None]:
        return [row.get(header) for row in self.values()]

    def links(self) -> dict[str, str]:
        return {
            f"{sheet.name}.{column.name}": f"{other.name}.{key.name}"
            for sheet in self.sheets.values()
            for column, (other, key) in sheet.links.items()
        }


def understood(folder: Path, files: dict[str, str | bytes] | None = None, **conventions: str) -> Understood:
    """Write some files, and understand all that the folder then holds."""
    for name, content in (files or {}).items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    notes: list[str] = []
    sources = unpacked(listed([folder], notes.append), folder / ".work", notes.append)
    sheets = mapping.understand(sources, folder / ".work", Conventions(**conventions), notes.append, lambda *_: None)
    return Understood({sheet.name: sheet for sheet in sheets}, notes)


def write_ods(path: Path, rows: Any) -> None:
    """A workbook of one sheet, Parts, from the XML of its rows."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Parts">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )

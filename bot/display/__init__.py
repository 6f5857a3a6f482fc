"""What a reply shows beside its words: a table, a chart, a card. Each channel lays these out in its own way."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bot.display.charts import Chart, chart_of
from bot.display.tabular import Rows
from qa_core.graph.table import MOST_ROWS


@dataclass(frozen=True, slots=True)
class Display:
    caption: str
    """The reply's text, less what the table or the card says."""
    table: Rows | None = None
    chart: Chart | None = None
    card: Mapping[str, Any] | None = None
    """`Answer.card` as JSON."""

    @classmethod
    def of(cls, text: str, answer: Mapping[str, Any]) -> Display:
        """From a reply's text, which may say more than its answer does, and that answer as JSON."""
        if (card := answer.get("card")) and card["text"] in text:
            return cls(text.replace(card["text"], "", 1).strip(), card=card)
        # An answer with rows is a sentence, then its first rows as lines of text, and last a note if it was cut.
        lines = answer.get("text", "").split("\n")[1:]
        grid = "".join(f"\n{line}" for line in (lines[:-1] if len(answer.get("rows", ())) >= MOST_ROWS else lines))
        if answer.get("rows") and grid in text:
            table = Rows.of(answer)
            return cls(text.replace(grid, "", 1).strip(), table, chart_of(table, answer.get("sparql") or ""))
        return cls(text)

"""What a reply shows beside its words: a table, a chart, a card. Each channel lays these out in its own way."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bot.display.charts import Chart, chart_of
from bot.display.rows import Rows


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
        # An answer with rows is a sentence, and then its first rows as lines of text.
        _, _, lines = answer.get("text", "").partition("\n")
        if answer.get("rows") and lines in text:
            table = Rows.of(answer)
            return cls(text.replace(f"\n{lines}", "", 1).strip(), table, chart_of(table, answer.get("sparql") or ""))
        return cls(text)

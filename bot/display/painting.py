"""A chart as a picture, for the channels that cannot draw."""

import io
import threading
import warnings
from typing import Any

from babel.numbers import format_decimal

from bot.display.charts import Chart
from qa_core import lang
from qa_core.answering.agreement import capitalised

_INK, _FAINT, _LINE, _ACCENT = "#1f2130", "#626475", "#e3ded2", "#3346b8"
_LONGEST_LABEL = 28
_LONGEST_TITLE = 60
_MOST_DOTS = 40
_one_at_a_time = threading.Lock()  # Matplotlib's caches are not safe for threads.


def title(chart: Chart, language: str) -> str:
    words = lang.data(language, "web")
    shown = len(chart.points)
    part = words["chart_part"].format(shown=shown, total=shown + chart.left_out) if chart.left_out else ""
    return capitalised(f"{words['chart_title'].format(measure=chart.measure, by=chart.by)} {part}".strip())


def png(chart: Chart, language: str) -> bytes:
    with _one_at_a_time, warnings.catch_warnings():
        # It warns of each letter that its font lacks, and of its own use of pyparsing.
        warnings.simplefilter("ignore")
        from matplotlib.figure import Figure

        figure = Figure((6.4, 0.9 + 0.32 * len(chart.points) if chart.kind == "bars" else 3.6), dpi=160)
        axes = figure.subplots()
        axes.set_title(_plain(title(chart, language), _LONGEST_TITLE), color=_INK, loc="left", fontsize=12, pad=12)
        axes.tick_params(colors=_FAINT, length=0, pad=6)
        axes.spines[:].set_visible(False)
        (_bars if chart.kind == "bars" else _line)(axes, chart, language)
        file = io.BytesIO()
        figure.savefig(file, format="png", bbox_inches="tight", pad_inches=0.25)
    return file.getvalue()


def _bars(axes: Any, chart: Chart, _language: str) -> None:
    places = [-point.x for point in chart.points]
    bars = axes.barh(places, [point.y for point in chart.points], height=0.68, color=_ACCENT)
    axes.bar_label(bars, [_plain(point.text) for point in chart.points], padding=5, color=_INK)
    axes.set_yticks(places, [_plain(point.label) for point in chart.points], color=_INK)
    axes.set_xticks([])
    axes.margins(x=0.25, y=0.02)


def _line(axes: Any, chart: Chart, language: str) -> None:
    points = chart.points
    marker = "o" if len(points) <= _MOST_DOTS else ""
    axes.plot([point.x for point in points], [point.y for point in points], color=_ACCENT, marker=marker, markersize=4)
    first, last = points[0], points[-1]
    middle = min(points, key=lambda point: abs(2 * point.x - first.x - last.x))
    named = [first, middle, last] if 0.3 < (middle.x - first.x) / (last.x - first.x) < 0.7 else [first, last]
    axes.set_xticks([point.x for point in named], [_plain(point.label) for point in named])
    axes.yaxis.set_major_formatter(lambda value, _: format_decimal(round(value, 6), locale=language))
    axes.grid(axis="y", color=_LINE)
    if min(point.y for point in points) >= 0:
        axes.set_ylim(bottom=0)


def _plain(text: str, longest: int = _LONGEST_LABEL) -> str:
    """On one line, and with no dollar sign left to start a formula."""
    text = " ".join(text.split())
    return (text if len(text) <= longest else f"{text[: longest - 1]}…").replace("$", r"\$")

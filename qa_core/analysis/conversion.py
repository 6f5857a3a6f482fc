"""The unit that a question wants its answer in: "in feet", "en kilos", "how many miles"."""

import re
from typing import NamedTuple

from qa_core import lang, units

_PHRASE = re.compile(r"(?:[^\W\d]|[°/²³%€$£])[\w/²³]*(?: [^\W\d]\w*){0,2}")


class Wanted(NamedTuple):
    unit: str
    rest: str
    """The question with spaces in place of those words, so that every other word keeps its place."""


def wanted_unit(text: str, language: str) -> Wanted | None:
    words = lang.data(language, "sheets")
    before = "|".join(map(re.escape, (*words["in"], *words["how_many"])))
    for lead in re.finditer(
        rf"(?:\b(?:{'|'.join(words['expressed'])}) )?\b({before})(?:(?<=['’])|\s+)", text, re.IGNORECASE
    ):
        phrase = _PHRASE.match(text, lead.end())
        parts = phrase[0].split(" ") if phrase else []
        for said in (" ".join(parts[:length]) for length in range(len(parts), 0, -1)):
            if unit := units.named(said):
                start, end = lead.start(), lead.end() + len(said)
                # The search reads "how many miles" as it is.
                is_aside = lead[1].lower() in words["in"]
                return Wanted(unit, text[:start] + " " * (end - start) + text[end:] if is_aside else text)
    return None

"""A small Wikibase, written as Wikidata writes its RDF, and a stand-in for a wiki's search. Model-written."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

import pyoxigraph as ox

from support.stand_in import Request, Response

WIKIDATA = "http://www.wikidata.org/"
_ONTOLOGY = "http://wikiba.se/ontology#"
_LABEL, _ALIAS = "http://www.w3.org/2000/01/rdf-schema#label", "http://www.w3.org/2004/02/skos/core#altLabel"

PROPERTIES = {
    "P31": ("WikibaseItem", "instance of", "nature de l'élément"),
    "P279": ("WikibaseItem", "subclass of", "sous-classe de"),
    "P106": ("WikibaseItem", "occupation", "occupation"),
    "P27": ("WikibaseItem", "country of citizenship", "pays de nationalité"),
    "P19": ("WikibaseItem", "place of birth", "lieu de naissance"),
    "P17": ("WikibaseItem", "country", "pays"),
    "P36": ("WikibaseItem", "capital", "capitale"),
    "P6": ("WikibaseItem", "head of government", "chef de l'exécutif"),
    "P39": ("WikibaseItem", "position held", "fonction"),
    "P161": ("WikibaseItem", "cast member", "distribution"),
    "P453": ("WikibaseItem", "character role", "rôle"),
    "P131": ("WikibaseItem", "located in the administrative territorial entity", "localisation administrative"),
    "P580": ("Time", "start time", "date de début"),
    "P582": ("Time", "end time", "date de fin"),
    "P571": ("Time", "inception", "date de fondation"),
    "P569": ("Time", "date of birth", "date de naissance"),
    "P2048": ("Quantity", "height", "hauteur"),
}
# Labels are English then French, or one for every language. A description follows a slash.
ITEMS = {
    "Q5": "human|être humain",
    "Q515": "city|ville",
    "Q1549591": "big city|grande ville",
    "Q6256": "country|pays",
    "Q11424": "film|film",
    "Q570116": "tourist attraction|attraction touristique",
    "Q1028181": "painter|peintre",
    "Q9001": "landscape painter|peintre paysagiste",
    "Q11573": "metre|mètre",
    "Q142": "France|France",
    "Q183": "Germany|Allemagne",
    "Q90": "Paris/capital of France",
    "Q64": "Berlin",
    "Q1055": "Hamburg|Hambourg",
    "Q9002": "Saint Paul|Saint Paul/hamlet in the Alps",
    "Q9003": "Saint Paul|Saint Paul/port on an island",
    "Q243": "Eiffel Tower|tour Eiffel",
    "Q296": "Claude Monet/French painter",
    "Q9004": "Caspar David Friedrich",
    "Q2518": "Helmut Kohl",
    "Q567": "Angela Merkel",
    "Q9005": "Friedrich Merz",
    "Q4970706": "Federal Chancellor of Germany|chancelier fédéral d'Allemagne",
    "Q184843": "Blade Runner",
    "Q81328": "Harrison Ford",
    "Q9006": "Rutger Hauer",
    "Q9007": "Roy Batty",
    "Q9008": "Rick Deckard",
}
# Subject, property, value, then qualifiers. A date has as many parts as are known; "!" marks a statement as wrong.
STATEMENTS = """
Q1549591 P279 Q515; Q9001 P279 Q1028181; Q142 P31 Q6256; Q183 P31 Q6256; Q142 P17 Q142; Q183 P17 Q183
Q90 P31 Q1549591; Q64 P31 Q1549591; Q1055 P31 Q515; Q90 P17 Q142; Q64 P17 Q183; Q1055 P17 Q183
Q142 P36 Q90; Q183 P36 Q64; Q9002 P17 Q142; Q9003 P17 Q183; Q9002 P131 Q90; Q1055 P571 0808
Q243 P31 Q570116; Q243 P131 Q90; Q243 P2048 330~Q11573; Q243 P571 1887
Q296 P31 Q5; Q296 P106 Q1028181; Q296 P27 Q142; Q296 P19 Q90; Q296 P569 1840-11-14
Q9004 P31 Q5; Q9004 P106 Q9001; Q9004 P27 Q183; Q567 P31 Q5; Q567 P19 Q1055; Q567 P27 Q183
Q2518 P31 Q5; Q9005 P31 Q5; Q81328 P31 Q5; Q9006 P31 Q5; Q184843 P31 Q11424; Q64 P571 1900-01-01
Q183 P6 Q2518 P580 1982-10-01 P582 1998-10-27; Q183 P6 Q567 P580 2005-11-22 P582 2021-12-08
Q183 P6 Q9005 P580 2025-05-06; !Q183 P6 Q296 P580 1980
Q567 P39 Q4970706 P580 2005-11-22 P582 2021-12-08; Q9005 P39 Q4970706 P580 2025-05-06
Q184843 P161 Q81328 P453 Q9008; Q184843 P161 Q9006 P453 Q9007
"""


def write(path: Path, base: str = WIKIDATA) -> Path:
    """At any other `base`, the properties are numbered from 1, as a new wiki's are."""
    ids = {name: name if base == WIKIDATA else f"P{number}" for number, name in enumerate(PROPERTIES, 1)}
    path.write_text("".join(f"{s} {p} {o} .\n" for s, p, o in _triples(base, ids)), encoding="utf-8")
    return path


def _triples(base: str, ids: dict[str, str]) -> Iterator[tuple[str, str, str]]:
    def iri(path: str, name: str) -> str:
        return f"<{base}{path}/{ids.get(name, name)}>"

    for name, (kind, english, french) in PROPERTIES.items():
        yield iri("entity", name), f"<{_ONTOLOGY}directClaim>", iri("prop/direct", name)
        yield iri("entity", name), f"<{_ONTOLOGY}propertyType>", f"<{_ONTOLOGY}{kind}>"
        yield from ((iri("entity", name), f"<{_LABEL}>", text) for text in (f'"{english}"@en', f'"{french}"@fr'))
    for name, entry in ITEMS.items():
        labels, _, description = entry.partition("/")
        for label, tag in zip(labels.split("|"), ("en", "fr") if "|" in labels else ("mul",), strict=True):
            yield iri("entity", name), f"<{_LABEL}>", f'"{label}"@{tag}'
        if description:
            yield iri("entity", name), "<http://schema.org/description>", f'"{description}"@en'
    yield iri("entity", "Q183"), f"<{_ALIAS}>", '"Deutschland"@en'
    values = (f"<{base}value/{number}>" for number in itertools.count())
    for number, line in enumerate(re.split(r"; |\n", STATEMENTS.strip())):
        subject, *rest = line.lstrip("!").split()
        node, rank = f"<{base}entity/statement/{subject}-{number}>", "Deprecated" if "!" in line else "Normal"
        yield iri("entity", subject), iri("prop", rest[0]), node
        yield node, f"<{_ONTOLOGY}rank>", f"<{_ONTOLOGY}{rank}Rank>"
        for place, (name, value) in enumerate(zip(rest[::2], rest[1::2], strict=True)):
            path, (plain, detail) = "prop/qualifier" if place else "prop/statement", _value(base, value)
            yield node, iri(path, name), plain
            if detail:
                yield node, iri(f"{path}/value", name), (whole := next(values))
                yield whole, *detail
            if not place and rank == "Normal":
                yield iri("entity", subject), iri("prop/direct", name), plain


def _value(base: str, value: str) -> tuple[str, tuple[str, str] | None]:
    xsd = "http://www.w3.org/2001/XMLSchema#"
    if "~" in value:
        amount, unit = value.split("~")
        return f'"{amount}"^^<{xsd}decimal>', (f"<{_ONTOLOGY}quantityUnit>", f"<{base}entity/{unit}>")
    if value.startswith("Q"):
        return f"<{base}entity/{value}>", None
    precision = f'"{9 + value.count("-")}"^^<{xsd}integer>'
    return f'"{(value + "-01-01")[:10]}T00:00:00Z"^^<{xsd}dateTime>', (f"<{_ONTOLOGY}timePrecision>", precision)


class ItemSearch:
    """Replies for a `StandIn`: `wbsearchentities`. Whole names come first, then those that start so, each by fame."""

    def __init__(self, triples: Iterable[ox.Quad]) -> None:
        self._names: dict[str, list[tuple[str, str, str, str]]] = {}
        self._fame: Counter[str] = Counter()
        for subject, predicate, value, _ in triples:
            self._fame.update((subject.value, value.value) if isinstance(value, ox.NamedNode) else (subject.value,))
            if predicate.value in (_LABEL, _ALIAS) and "/entity/Q" in subject.value:
                kind, key = "label" if predicate.value == _LABEL else "alias", value.value.casefold()
                self._names.setdefault(key[:2], []).append((key, value.value, kind, subject.value))

    def __call__(self, request: Request) -> Response:
        asked = request.parameters
        if (asked.get("action"), asked.get("format")) != ("wbsearchentities", "json") or "language" not in asked:
            return Response({"error": {"code": "badvalue"}})
        start = asked["search"].casefold()
        found = [name for name in self._names.get(start[:2], ()) if name[0].startswith(start)]
        hits: dict[str, object] = {}
        for _, text, kind, iri in sorted(
            found, key=lambda name: (name[0] != start, -self._fame[name[3]], name[2] != "label")
        ):
            hits.setdefault(iri, {"id": iri.rpartition("/")[2], "match": {"type": kind, "text": text}})
        return Response({"search": list(hits.values())[: min(int(asked.get("limit", 7)), 50)], "success": 1})

"""DBpedia's own names. Nothing else in Causerie knows them, so the rest works on any graph."""

import re
from collections.abc import Collection
from urllib.parse import unquote

from qa_core.graph.vocabulary import DCTERMS, FOAF, OWL, RDFS
from qa_core.text import iri_words

ONTOLOGY = "http://dbpedia.org/ontology/"
PROPERTY = "http://dbpedia.org/property/"
RESOURCE = "http://dbpedia.org/resource/"
DATATYPE = "http://dbpedia.org/datatype/"
CATEGORY = RESOURCE + "Category:"
YAGO = "http://dbpedia.org/class/yago/"
WIKICAT = YAGO + "Wikicat"
DISAMBIGUATION = " (disambiguation)"

GRAPH = "http://dbpedia.org"
SPARQL_URL = "https://dbpedia.org/sparql"
LOOKUP_URL = "https://lookup.dbpedia.org/api/search"
SPOTLIGHT_URL = "https://api.dbpedia-spotlight.org"


def _names(namespace: str, names: str) -> tuple[str, ...]:
    return tuple(namespace + name for name in names.split())


REDIRECTS, DISAMBIGUATES, ABSTRACT = _names(ONTOLOGY, "wikiPageRedirects wikiPageDisambiguates abstract")
DESCRIPTION = ONTOLOGY + "description"
"""What the public service may give in the place of an abstract."""
PERSON, PLACE, ORGANISATION = _names(ONTOLOGY, "Person Place Organisation")
SUBJECT = DCTERMS + "subject"

ALIASES = _names(ONTOLOGY, "alias birthName formerName longName synonym abbreviation acronym pseudonym originalTitle")
DEMONYMS = (ONTOLOGY + "demonym", PROPERTY + "demonym")
CONTAINED_IN = _names(ONTOLOGY, "country isPartOf state region")
"""The properties that put a place in a larger one."""

THUMBNAIL = ONTOLOGY + "thumbnail"

HOUSEKEEPING = frozenset(
    (
        REDIRECTS,
        DISAMBIGUATES,
        *_names(ONTOLOGY + "wikiPage", "ID RevisionID WikiLink WikiLinkText ExternalLink Length OutDegree"),
        *_names(ONTOLOGY + "wikiPage", "InterLanguageLink EditLink HistoryLink RevisionLink Extracted Modified"),
        *_names(ONTOLOGY, "thumbnail thumbnailCaption imageSize"),
        *_names(PROPERTY, "wikiPageUsesTemplate hasPhotoCollection wordnet_type"),
        *_names(PROPERTY, "image imageSize imagesize imageCaption caption alt align"),
        *_names(FOAF, "isPrimaryTopicOf primaryTopic depiction thumbnail"),
        *_names(OWL, "sameAs differentFrom"),
        *_names(RDFS, "seeAlso isDefinedBy"),
        "http://www.w3.org/ns/prov#wasDerivedFrom",
        "http://purl.org/linguistics/gold/hypernym",
    )
)
"""The properties that no question means."""

# The ontology states each quantity in its base unit.
_UNITS = {
    name: unit
    for unit, names in {
        "length-meter": """height length width depth elevation maximumElevation minimumElevation prominence
            averageDepth maximumDepth shoreLength diameter meanRadius mainspan runwayLength shipBeam shipDraft
            mouthElevation sourceElevation sourceConfluenceElevation wheelbase lineLength trackLength distance
            apoapsis periapsis course""",
        "area-square-meter": """area areaTotal areaLand areaWater areaMetro areaUrban areaRural areaOfCatchment
            watershed floorArea surfaceArea campusSize""",
        "volume-cubic-meter": "volume",
        "mass-gram": "weight mass",
        "duration-second": "runtime duration orbitalPeriod rotationPeriod timeInSpace missionDuration",
        "temperature-kelvin": "temperature meanTemperature minimumTemperature maximumTemperature",
        "speed-kilometer-per-hour": "topSpeed averageSpeed escapeVelocity",
        "power-watt": "installedCapacity powerOutput",
    }.items()
    for name in _names(ONTOLOGY, names)
}
_DATATYPE_UNITS = {
    DATATYPE + name: unit
    for name, unit in {
        "millimetre": "length-millimeter",
        "centimetre": "length-centimeter",
        "metre": "length-meter",
        "kilometre": "length-kilometer",
        "foot": "length-foot",
        "mile": "length-mile",
        "squareMetre": "area-square-meter",
        "squareKilometre": "area-square-kilometer",
        "hectare": "area-hectare",
        "cubicMetre": "volume-cubic-meter",
        "cubicKilometre": "volume-cubic-kilometer",
        "gram": "mass-gram",
        "kilogram": "mass-kilogram",
        "second": "duration-second",
        "minute": "duration-minute",
        "hour": "duration-hour",
        "day": "duration-day",
        "kelvin": "temperature-kelvin",
        "perCent": "concentr-percent",
    }.items()
}
_CONVERTED_UNITS = {
    name: _DATATYPE_UNITS[DATATYPE + datatype]
    for datatype, names in {
        "centimetre": "Person/height",
        "millimetre": """MeanOfTransportation/length MeanOfTransportation/width MeanOfTransportation/height
            Weapon/length Weapon/width Weapon/height Weapon/diameter Automobile/wheelbase""",
        "kilometre": "Infrastructure/length Lake/shoreLength Planet/meanRadius Planet/apoapsis Planet/periapsis",
        "squareKilometre": """PopulatedPlace/area PopulatedPlace/areaTotal PopulatedPlace/areaMetro
            PopulatedPlace/areaUrban Lake/areaOfCatchment Stream/watershed Planet/surfaceArea""",
        "squareMetre": "Building/floorArea",
        "cubicMetre": "Lake/volume",
        "kilogram": "Person/weight MeanOfTransportation/weight Weapon/weight Planet/mass",
        "minute": "Work/runtime Astronaut/timeInSpace",
        "day": "Planet/orbitalPeriod SpaceMission/missionDuration",
    }.items()
    for name in _names(ONTOLOGY, names)
}

_FEW_PROPERTIES = 30
"""A graph of someone's own may borrow so many."""
_SYNSET = re.compile(r"^Wikicat|\d{9}$")


def unit(iri: str) -> str | None:
    """Babel's name for the unit of a property's values, or for a unit used as a datatype."""
    return _UNITS.get(iri) or _CONVERTED_UNITS.get(iri) or _DATATYPE_UNITS.get(iri)


def is_mostly(properties: Collection[str]) -> bool:
    """Whether a graph with these properties is a copy of DBpedia, or of a part of it."""
    return sum(iri.startswith((ONTOLOGY, PROPERTY)) for iri in properties) > max(_FEW_PROPERTIES, len(properties) / 2)


def is_raw(iri: str) -> bool:
    """Whether a property comes straight from an infobox, without the ontology's cleaning."""
    return iri.startswith(PROPERTY)


def is_converted(iri: str) -> bool:
    """Whether a property repeats another in a second unit, as `Person/height` repeats `height`."""
    return iri.startswith(ONTOLOGY) and "/" in iri[len(ONTOLOGY) :]


def is_category(iri: str) -> bool:
    """Whether an IRI is a Wikipedia category or a YAGO class."""
    return iri.startswith((CATEGORY, YAGO))


def title(iri: str) -> str:
    """The name that any IRI spells. A Wikipedia title keeps its slashes and capitals: "AC/DC", "McCartney"."""
    if iri.startswith(YAGO):
        return iri_words(_SYNSET.sub("", iri.removeprefix(YAGO)))
    if iri.startswith(RESOURCE):
        return unquote(iri.removeprefix(CATEGORY).removeprefix(RESOURCE)).replace("_", " ")
    return iri_words(iri)

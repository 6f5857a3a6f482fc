"""The names that standard vocabularies give to types, labels and descriptions."""

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
FOAF = "http://xmlns.com/foaf/0.1/"
DC = "http://purl.org/dc/elements/1.1/"
DCTERMS = "http://purl.org/dc/terms/"
VCARD = "http://www.w3.org/2006/vcard/ns#"

RDF_TYPE = RDF + "type"
RDFS_LABEL = RDFS + "label"
RDFS_COMMENT = RDFS + "comment"
SUBCLASS_OF = RDFS + "subClassOf"
SAME_AS = OWL + "sameAs"

BLANK = "urn:causerie:blank:"
"""The start of the IRI that a blank node gets when it is loaded, so that a query can name it."""
SHEETS = "urn:causerie:sheets/"
"""The start of the IRIs of a spreadsheet's classes, properties and rows."""
THROUGH = "urn:causerie:through/"
"""The start of the IRI of a property that a load adds, to pass over a blank node."""
NAMES_AS = "urn:causerie:namesAs"
"""From a column to its `Role`, so that the index can be built again from the store alone."""


def _schema_org(name: str) -> tuple[str, str]:
    return "http://schema.org/" + name, "https://schema.org/" + name


LABELS = (
    SKOS + "prefLabel",
    RDFS_LABEL,
    *_schema_org("name"),
    FOAF + "name",
    VCARD + "fn",
    DCTERMS + "title",
    DC + "title",
    *_schema_org("legalName"),
    *_schema_org("headline"),
)
"""Best first."""
ALIASES = (
    SKOS + "altLabel",
    SKOS + "hiddenLabel",
    *_schema_org("alternateName"),
    FOAF + "nick",
    DCTERMS + "alternative",
)
DESCRIPTIONS = (
    RDFS_COMMENT,
    SKOS + "definition",
    *_schema_org("description"),
    DCTERMS + "description",
    DC + "description",
    DCTERMS + "abstract",
)
"""Best first."""
PEOPLE = frozenset({FOAF + "Person", VCARD + "Individual", *_schema_org("Person")})

TRIVIAL_CLASSES = frozenset({OWL + "Thing", OWL + "NamedIndividual", RDFS + "Resource"})
"""Classes that say nothing of their members."""


def is_metaclass(iri: str) -> bool:
    """Whether a class's members are parts of a vocabulary, as those of `owl:Class` are."""
    return iri.startswith((RDF, RDFS, OWL)) and iri not in TRIVIAL_CLASSES

"""What a property does for names, told from a known vocabulary or else from the words in its IRI."""

from enum import IntEnum
from functools import cache

from qa_core import lang
from qa_core.graph import vocabulary
from qa_core.graph.profiles import dbpedia
from qa_core.text import fold, iri_words


class Role(IntEnum):
    """Those that name come first, from the best."""

    LABEL = 0
    PLAIN_NAME = 1  # ex:name
    WEAK_NAME = 2  # ex:productName, which may be its subject's name or another thing's
    GIVEN_NAME = 3
    FAMILY_NAME = 4
    ALIAS = 5
    DEMONYM = 6
    DESCRIPTION = 7
    TYPE = 8
    POINTER = 9  # from a redirect or a disambiguation page
    HOUSEKEEPING = 10
    FACT = 11


_KNOWN = {
    **dict.fromkeys(dbpedia.HOUSEKEEPING, Role.HOUSEKEEPING),
    **dict.fromkeys(vocabulary.LABELS, Role.LABEL),
    **dict.fromkeys((*vocabulary.ALIASES, *dbpedia.ALIASES), Role.ALIAS),
    **dict.fromkeys(dbpedia.DEMONYMS, Role.DEMONYM),
    **dict.fromkeys((*vocabulary.DESCRIPTIONS, dbpedia.ABSTRACT, dbpedia.DESCRIPTION), Role.DESCRIPTION),
    **dict.fromkeys((dbpedia.REDIRECTS, dbpedia.DISAMBIGUATES), Role.POINTER),
    vocabulary.RDF_TYPE: Role.TYPE,
    vocabulary.NAMES_AS: Role.HOUSEKEEPING,
}
_BY_WORDS = {
    "label": Role.PLAIN_NAME,
    "alias": Role.ALIAS,
    "given_name": Role.GIVEN_NAME,
    "family_name": Role.FAMILY_NAME,
}


@cache
def words(name: str) -> frozenset[str]:
    """One list of `names.yml`, in all the languages: a label's tag is often missing or wrong."""
    return frozenset(word for language in lang.LANGUAGES for word in lang.data(language, "names")[name])


def role_of(iri: str) -> Role:
    if iri in _KNOWN:
        return _KNOWN[iri]
    if iri.startswith((dbpedia.ONTOLOGY, dbpedia.PROPERTY)):
        return Role.FACT
    return role_of_words(fold(iri_words(iri)))


def role_of_words(phrase: str) -> Role:
    """The role that a property's name shows, once folded."""
    # "hasName" and "aPourNom" are names too.
    endings = [phrase, *(phrase.removeprefix(verb + " ") for verb in words("having"))]
    for name, role in _BY_WORDS.items():
        if not words(name).isdisjoint(endings):
            return role
    # "Customer first name" is the customer's own, and "manager first name" is told from it by coming second.
    for name in ("given_name", "family_name"):
        if any(phrase.endswith(" " + ending) for ending in words(name)):
            return _BY_WORDS[name]
    parts = set(phrase.split())
    return Role.WEAK_NAME if parts & words("naming") and not parts & words("not_naming") else Role.FACT


@cache
def is_unit(iri: str) -> bool:
    """Whether a property holds a unit, as "unitCode" and "priceCurrency" do, and "unitPrice" does not."""
    parts = [word for word in fold(iri_words(iri)).split() if word not in words("spelling")]
    return bool(parts) and parts[-1] in words("measuring")


@cache
def is_value(iri: str) -> bool:
    """Whether a property holds the number of a quantity, as "numericValue" does."""
    return fold(iri_words(iri)).rpartition(" ")[2] in words("valuing")


@cache
def is_people(class_iri: str) -> bool:
    return class_iri in vocabulary.PEOPLE or fold(iri_words(class_iri)) in words("people")

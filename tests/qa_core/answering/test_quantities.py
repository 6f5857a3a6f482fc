import pytest

from qa_core.answering.quantities import distinct, literal_phrase
from qa_core.graph.profiles.dbpedia import DATATYPE, ONTOLOGY
from qa_core.graph.query import Literal
from qa_core.graph.vocabulary import XSD
from support.wording import plain


@pytest.mark.parametrize(
    ("value", "datatype", "name", "english", "french"),
    [
        ("1912-4-20", XSD + "date", "date", "April 20, 1912", "le 20 avril 1912"),
        ("1867-07-01", XSD + "date", "date", "July 1, 1867", "le 1er juillet 1867"),
        ("1900-02-30", XSD + "date", "date", "February 1900", "février 1900"),
        ("-0044-03-15", XSD + "date", "date", "March 15, 44 BC", "le 15 mars 44 av. J.-C."),
        ("0800", XSD + "gYear", "date", "800", "800"),
        ("circa 1400", XSD + "date", "date", "circa 1400", "circa 1400"),
        ("6.40679e+11", XSD + "double", "areaTotal", "640,679 km²", "640 679 km²"),
        ("6650000", XSD + "double", "length", "6,650 km", "6 650 km"),
        ("1.854", XSD + "double", "height", "1.85 m", "1,85 m"),
        ("-28", XSD + "double", "elevation", "-28 m", "-28 m"),
        ("185.0", DATATYPE + "centimetre", "Person/height", "1.85 m", "1,85 m"),
        ("8880", XSD + "double", "runtime", "148 minutes", "148 minutes"),
        ("2.5E7", DATATYPE + "euro", "budget", "25,000,000 euros", "25 000 000 euros"),
        ("75001", XSD + "integer", "postalCode", "75001", "75001"),
        ("1948", XSD + "integer", "founded", "1948", "1948"),
        ("NaN", XSD + "double", "elevation", "NaN", "NaN"),
        ("true", XSD + "boolean", "open", "yes", "oui"),
    ],
)
def test_a_literal_is_written_as_people_do(value: str, datatype: str, name: str, english: str, french: str) -> None:
    texts = [literal_phrase(Literal(value, datatype), [ONTOLOGY + name], language).text for language in ("en", "fr")]
    assert list(map(plain, texts)) == [english, french]


def test_one_measurement_is_said_once() -> None:
    first, close, far = (Literal(value, XSD + "double") for value in ("6.37658e+11", "6.40679e+11", "5.5e+11"))
    converted, bare = Literal("640679.0", DATATYPE + "squareKilometre"), Literal("640679")
    assert distinct([first, close, converted, bare, far], [ONTOLOGY + "areaTotal"]) == [first, far]


def test_a_year_is_left_out_beside_its_date() -> None:
    year, day, other = (
        Literal("1867", XSD + "gYear"),
        Literal("1867-11-07", XSD + "date"),
        Literal("1868", XSD + "gYear"),
    )
    assert distinct([year, day, other], []) == [day, other]

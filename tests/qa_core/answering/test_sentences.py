"""Each shape of query, worded in both languages on the starter graph."""

import pytest

from qa_core.answering.paraphrase import paraphrase
from qa_core.answering.respond import state
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.query import Bound, Literal, Node, Query
from qa_core.graph.vocabulary import RDF_TYPE, XSD
from support.wording import answer, beyond, every, has, plain, starter, the, top, whether

SENTENCES = [
    (the("birthPlace", "Albert Einstein"), "Albert Einstein was born in Ulm.", "Albert Einstein est né à Ulm."),
    (
        the("birthDate", "Marie Curie"),
        "Marie Curie was born on November 7, 1867.",
        "Marie Curie est née le 7 novembre 1867.",
    ),
    (the("elevation", "Mont Blanc"), "Mont Blanc is 4,810 m high.", "Le mont Blanc culmine à 4 810 m."),
    (the("capital", "Egypt", "City"), "The capital of Egypt is Cairo.", "La capitale de l'Égypte est Le Caire."),
    (the("currency", "Japan"), "The currency of Japan is the Japanese yen.", "La monnaie du Japon est le yen."),
    (
        the("officialLanguage", "Canada"),
        "The official languages of Canada are English and French.",
        "Les langues officielles du Canada sont l'anglais et le français.",
    ),
    (the("country", "Lyon"), "Lyon is in France.", "Lyon se trouve en France."),
    (the("country", "Loire"), "The Loire flows through France.", "La Loire traverse la France."),
    (
        the("author", "Les Misérables"),
        "Les Misérables was written by Victor Hugo.",
        "Victor Hugo a écrit Les Misérables.",
    ),
    (the("runtime", "Inception"), "Inception lasts 148 minutes.", "Inception dure 148 minutes."),
    (
        the("activeYearsStartYear", "The Beatles"),
        "The Beatles started out in 1960.",
        "Les Beatles ont débuté en 1960.",
    ),
    (
        the("birthPlace", the("spouse", "Barack Obama")),
        "Michelle Obama, the spouse of Barack Obama, was born in Chicago.",
        "Michelle Obama, l'épouse de Barack Obama, est née à Chicago.",
    ),
    (
        the("currency", the("country", "Lyon")),
        "The currency of France, the country of Lyon, is the euro.",
        "La monnaie de la France, le pays de Lyon, est l'euro.",
    ),
    (
        every("Scientist", has("birthPlace", "Warsaw"), has("deathPlace", "London")),
        "I found one scientist born in Warsaw who died in London: Joseph Rotblat.",
        "J'ai trouvé un scientifique né à Varsovie qui est mort à Londres : Joseph Rotblat.",
    ),
    (
        every("Mountain", has("elevation", beyond(">", 8600))),
        "2 mountains are more than 8,600 m high: Mount Everest and K2.",
        "2 montagnes culminent à plus de 8 600 m : l'Everest et le K2.",
    ),
    (
        Query(every("Scientist", has("birthPlace", "Warsaw"), has("deathPlace", "London", negated=True)), "count"),
        "3 scientists were born in Warsaw and did not die in London.",
        "3 scientifiques sont nés à Varsovie et ne sont pas morts à Londres.",
    ),
    (
        Query(every("Painter", has("birthDate", beyond("<", "1850"))), "count"),
        "2 painters were born before 1850.",
        "2 peintres sont nés avant 1850.",
    ),
    (Query(the("child", "Marie Curie"), "count"), "Marie Curie has 2 children.", "Marie Curie a 2 enfants."),
    (
        Query(the("country", "Danube", "Country"), "count"),
        "The Danube flows through 10 countries.",
        "Le Danube traverse 10 pays.",
    ),
    (
        every("Mountain", has("locatedInArea", "Switzerland"), order=top("elevation")),
        "The highest mountain in Switzerland is Monte Rosa (4,634 m).",
        "La plus haute montagne de Suisse est le mont Rose (4 634 m).",
    ),
    (
        every("Mountain", order=top("elevation", offset=1)),
        "The second highest mountain is K2 (8,611 m).",
        "La deuxième plus haute montagne est le K2 (8 611 m).",
    ),
    (
        every("River", order=top("length", limit=2)),
        "The 2 longest rivers are the Nile and the Amazon River.",
        "Les 2 plus longs cours d'eau sont le Nil et l'Amazone.",
    ),
    (
        every("Country", order=top("officialLanguage", "resource")),
        "The country with the most official languages is South Africa.",
        "Le pays ayant le plus de langues officielles est l'Afrique du Sud.",
    ),
    (
        whether("Australia", has("capital", "Sydney")),
        "No, the capital of Australia is Canberra.",
        "Non, la capitale de l'Australie est Canberra.",
    ),
    (
        whether("Paris", has("^capital", "France")),
        "Yes, Paris is the capital of France.",
        "Oui, Paris est la capitale de la France.",
    ),
    (whether("Jane Austen", kind="Writer"), "Yes, Jane Austen is a writer.", "Oui, Jane Austen est une écrivaine."),
    (
        whether("Nile", has("length", beyond(">", the("length", "Loire")))),
        "Yes, the Nile is longer than the Loire.",
        "Oui, le Nil est plus long que la Loire.",
    ),
    (
        whether("Seine", has("length", beyond(">", the("length", "Loire")))),
        "No, the Seine is 777 km long and the Loire is 1,006 km long.",
        "Non, la Seine mesure 777 km de long et la Loire mesure 1 006 km de long.",
    ),
    (
        whether("Albert Camus", has("^author", "Hamlet"), has("^author", "Frankenstein")),
        "No, nothing in the graph says that Albert Camus wrote Hamlet and Frankenstein.",
        "Non, rien dans le graphe n'indique qu'Albert Camus a écrit Hamlet et Frankenstein.",
    ),
    (
        the("spouse", "Isaac Newton"),
        "The graph does not give the spouse of Isaac Newton.",
        "Le graphe n'indique pas le conjoint d'Isaac Newton.",
    ),
    (
        every("Writer", has("birthPlace", "Cairo")),
        "The graph lists no writers born in Cairo.",
        "Le graphe ne mentionne pas d'écrivains nés au Caire.",
    ),
]


@pytest.mark.parametrize(("query", "english", "french"), SENTENCES, ids=[row[1] for row in SENTENCES])
def test_a_result_is_a_sentence(query: Query | Node, english: str, french: str) -> None:
    assert (plain(answer(query, "en").text), plain(answer(query, "fr").text)) == (english, french)


@pytest.mark.parametrize(
    ("query", "english", "french"),
    [
        (Query(the("capital", "Georgia (country)")), "the capital of Georgia (country)", "la capitale de la Géorgie"),
        (Query(the("author", "Les Misérables")), "the author of Les Misérables", "l'auteur des Misérables"),
        (
            Query(every("Country", has("officialLanguage", Node(), count=Bound(">", 2))), "count"),
            "the number of countries that have more than 2 official languages",
            "le nombre de pays qui ont plus de 2 langues officielles",
        ),
        (
            Query(every("Writer", has("birthPlace", every("City", has("country", "Peru"))))),
            "the writers born in a city in Peru",
            "les écrivains nés dans une ville du Pérou",
        ),
    ],
)
def test_a_query_is_a_noun_phrase(query: Query, english: str, french: str) -> None:
    assert [paraphrase(starter(), query, language) for language in ("en", "fr")] == [english, french]


def test_single_facts_make_no_claim_to_be_the_only_ones() -> None:
    curie = RESOURCE + "Marie_Curie"
    facts = [
        (curie, RDF_TYPE, ONTOLOGY + "Scientist"),
        (curie, ONTOLOGY + "child", RESOURCE + "Ève_Curie"),
        (curie, ONTOLOGY + "birthDate", Literal("1867-11-07", XSD + "date")),
    ]
    assert state(starter(), facts, "fr") == [
        "Marie Curie est une scientifique.",
        "Ève Curie est un enfant de Marie Curie.",
        "Marie Curie est née le 7 novembre 1867.",
    ]

import pytest

from qa_core.analysis.analyse import analyse
from qa_core.analysis.lemmas import stem


@pytest.mark.parametrize(
    ("language", "text", "asks"),
    [
        ("en", "Who painted Guernica?", "who"),
        ("en", "Could you please tell me wich river is the longest?", "which"),
        ("en", "Lima is the capital of which country?", "which"),
        ("en", "What is the number of moons of Mars?", "count"),
        ("en", "Do you know if Lima is in Peru?", "whether"),
        ("en", "Is The Who a band?", "whether"),
        ("en", "poets who died in Lisbon", "keywords"),
        ("en", "tell me about Lima", "describe"),
        ("en", "wat is the capital of Peru", "which"),
        ("fr", "Donnes-moi les lacs du Chili", "list"),
        ("fr", "Était Zola un peintre ?", "whether"),
        ("fr", "euh il est ne ou victor hugo", "where"),
        ("fr", "C'est qui qui a peint Guernica ?", "who"),
        ("fr", "Où est-ce que Pasteur est né ?", "where"),
        ("fr", "Lima est-elle au Pérou ?", "whether"),
        ("fr", "Mars compte combien de lunes ?", "count"),
        ("fr", "livres de Zola ou de Balzac", "keywords"),
        ("fr", "Donne-moi les poètes qui sont morts à Lisbonne", "list"),
    ],
)
def test_how_it_asks(language, text, asks):
    assert analyse(text, language).asks == asks


def test_politeness_is_not_content():
    question = analyse("Bonjour, peux-tu me dire la monnaie du Pérou s'il te plaît ?", "fr")
    assert [question.words[index].text for index in question.content] == ["monnaie", "Pérou"]


@pytest.mark.parametrize(
    ("language", "text", "bounds", "unit"),
    [
        ("en", "peaks higher than 8,500 m", [(">", 8500)], "length-meter"),
        ("en", "towns with at least two million people", [(">=", 2_000_000)], ""),
        ("en", "lakes under 1.5 km2", [("<", 1.5)], "area-square-kilometer"),
        ("en", "born in nineteen forty five", [("=", "1945")], ""),
        ("en", "born on November 7th, 1867", [("=", "1867-11-07")], ""),
        ("en", "built between 1880 and 1890", [(">=", "1880"), ("<=", "1890")], ""),
        ("en", "built in the 1920s", [(">=", "1920"), ("<=", "1929")], ""),
        ("en", "built in the sixties", [(">=", "1960"), ("<=", "1969")], ""),
        ("fr", "villes de plus de 250 000 habitants", [(">", 250_000)], ""),
        ("fr", "villes de moins de 1,5 million d'habitants", [("<", 1_500_000)], ""),
        ("fr", "villes de plus d'un million d'habitants", [(">", 1_000_000)], ""),
        ("fr", "nés après dix-neuf cent quarante-cinq", [(">", "1945")], ""),
        ("fr", "nés le 8 mai 1945", [("=", "1945-05-08")], ""),
        ("fr", "nés au 19e siècle", [(">=", "1801"), ("<=", "1900")], ""),
    ],
)
def test_numbers_as_people_write_them(language, text, bounds, unit):
    (comparison,) = analyse(text, language).comparisons
    assert [(bound.operator, bound.limit) for bound in comparison.bounds] == bounds
    assert comparison.unit == unit


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "the second biggest lake", ("size", True, 1, 1)),
        ("en", "top 3 longest rivers", ("length", True, 3, 0)),
        ("en", "the least populous country", ("population", False, 1, 0)),
        ("en", "the youngest player", ("age", False, 1, 0)),
        ("fr", "la deuxième plus haute montagne", ("height", True, 1, 1)),
        ("fr", "les cinq lacs les plus profonds", ("depth", True, 5, 0)),
        ("fr", "le pays qui a le moins de voisins", ("", False, 1, 0)),
    ],
)
def test_superlatives(language, text, expected):
    (found,) = analyse(text, language).superlatives
    assert (found.scale, found.more, found.limit, found.offset) == expected


def test_ne_is_born_unless_it_negates():
    question = analyse("qui ne sont pas nes a Lyon", "fr")
    assert [question.words[index].text for index in question.content] == ["pas", "nes", "Lyon"]
    assert question.cued("negation")


@pytest.mark.parametrize(
    ("language", "forms"),
    [
        ("fr", "écrit ecrit écrire écrivent"),
        ("fr", "né nee naître"),
        ("fr", "acteur actrices"),
        ("en", "write wrote written"),
        ("en", "city cities"),
    ],
)
def test_forms_of_a_word_share_a_stem(language, forms):
    assert len({stem(form, language) for form in forms.split()}) == 1

"""The papers' example questions, on a graph that holds their facts among distractors."""

from pathlib import Path

import pytest

from qa_core import Engine
from qa_core.text import local_name

KEROUAC = {"On_the_Road", "The_Dharma_Bums", "Big_Sur"}
OLYMPIANS = {"Teddy_Riner", "Kevin_Mayer", "Donovan_Bailey", "Dwyane_Wade", "Michael_Jordan"}
IN_LAWS = {"Paul_of_Greece", "Frederica_of_Hanover"}

LAMA = {
    "Who died of malaria?": {"Dante_Alighieri", "A_fictional_planter"},
    "Who died from malaria in North Borneo?": {"A_fictional_planter"},
    "What basketball players were born in Chicago?": {"Dwyane_Wade"},
    "Who was married to Bill Clinton?": {"Hillary_Clinton"},
    "When was the statue of liberty built?": {"1886-10-28"},
    "Who is the queen of England?": {"Elizabeth_II"},
    "Did Tolkien write the Hobbit?": {True},
    "Was Margaret Thatcher a chemist?": {True},
    "Did Tolkien write the Hobbit and the Silmarillion?": {True},
    "What cars made in Canada are electric?": {"ZENN"},
    "Who are the people who played a sport in the Olympics?": OLYMPIANS,
    "Did Barack marry Michelle?": {True},
    "Canadian athlete": {"Donovan_Bailey"},
    "Give me people who played a sport that is in the Olympics.": OLYMPIANS,
    "Who invented the plane?": {"Wright_brothers"},
    "Who developed Skype?": {"Microsoft"},
    "Which presidents were born after 1945?": {"Barack_Obama", "Bill_Clinton"},
    "What is the official color of the University of Oxford?": {"Oxford blue"},
    "What cars are fabricated in Canada and the USA?": {"Chevrolet_Equinox"},
    "Was the developer of Skype and Windows founded before 2010?": {True},
    "What french athletes won a gold medal?": {"Teddy_Riner"},
    "Did Rowling write the first book of the Harry Potter series?": {True},
    "Which museum exhibits The Scream by Munch?": {"National_Gallery_(Norway)"},
    "Who is known for the Manhattan Project and the Nobel peace prize?": {"Joseph_Rotblat"},
    "Who creatd the Eiffel Tower?": {"Gustave_Eiffel"},
    "Who won the 2018 world cup?": {"France"},
    "Who is it that won the 2018 world cup?": {"France"},
    "Dans quel musée est exposé Le Cri de Munch ?": {"National_Gallery_(Norway)"},
    "Qui est connu pour le projet Manhattan et le prix Nobel de la paix ?": {"Joseph_Rotblat"},
    "Qui a gagné le mondial 2018 ?": {"France"},
    "C'est qui qui a gagné le mondial 2018 ?": {"France"},
    "Est-ce que Barack a marié Michelle ?": {True},
    "Qui a développé Skype ?": {"Microsoft"},
    "Quand la Statue de Liberté a été construite ?": {"1886-10-28"},
    "Quels presidents sont nés après 1945 ?": {"Barack_Obama", "Bill_Clinton"},
    "Est-ce que Margaret Thatcher a été chimiste ?": {True},
    "Quelles voitures sont fabriquées au Canada et les États-Unis ?": {"Chevrolet_Equinox"},
    "athlète canadien": {"Donovan_Bailey"},
    "Donne-moi les personnes qui jouent un sport qui est dans les Olympiques.": OLYMPIANS,
    "Est-ce que Tolkien a écrit le Hobbit et le Silmarillion ?": {True},
}
# A reading that always said yes would pass LAMA's own yes/no examples.
FALSE_TWINS = {
    "Did Rowling write the Hobbit?": {False},
    "Did Tolkien write the Hobbit and Animal Farm?": {False},
    "Was Margaret Thatcher a painter?": {False},
    "Did Barack marry Hillary Clinton?": {False},
    "Was the developer of Skype and Windows founded before 1970?": {False},
    "Did Kerouac write the first book of the Harry Potter series?": {False},
    "Est-ce que Margaret Thatcher a été peintre ?": {False},
    "Est-ce que Tolkien a écrit le Hobbit et La Ferme des animaux ?": {False},
}
SEMGRAPHQA = {
    "How many students does the University of Oxford have?": {"26000"},
    "How many books did Jack Kerouac write?": {"3"},
    "Combien d'étudiants compte l'université d'Oxford ?": {"26000"},
    "Combien de livres Jack Kerouac a-t-il écrits ?": {"3"},
}
INTUI2 = {
    "books by Kerouac": KEROUAC,
    "Which books by Kerouac were published by Viking Press?": KEROUAC - {"Big_Sur"},
    "Who are the parents of the wife of Juan Carlos I?": IN_LAWS,
    "livres de Kerouac": KEROUAC,
    "Qui sont les parents de la femme de Juan Carlos Ier ?": IN_LAWS,
}


@pytest.fixture(scope="module")
def engine() -> Engine:
    return Engine.open(Path(__file__).parent.parent / "data" / "papers.ttl")


@pytest.mark.parametrize(("question", "expected"), {**LAMA, **FALSE_TWINS, **SEMGRAPHQA, **INTUI2}.items())
def test_example_is_answered(engine: Engine, question: str, expected: set[str | bool]) -> None:
    values = [value.value for value in engine.ask(question).values]
    assert {local_name(value) if isinstance(value, str) else value for value in values} == expected

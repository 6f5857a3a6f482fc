"""Questions on data as people keep it, from the file to the sentence."""

import pytest

from benchmarks.accuracy import DATA
from qa_core import Engine
from support.graphs import graph_of

MARINA = """
:Craft rdfs:label "craft"@en, "embarcation"@fr .
:Boat rdfs:subClassOf :Craft ; rdfs:label "boat"@en, "bateau"@fr ; owl:disjointWith :Raft .
:Raft rdfs:subClassOf :Craft ; rdfs:label "raft"@en, "radeau"@fr .
:Sloop rdfs:subClassOf :Boat ; rdfs:label "sloop"@en, "voilier"@fr .
:Tug rdfs:subClassOf :Boat ; rdfs:label "tug"@en, "remorqueur"@fr ; rdfs:comment "It tows others"@en .
:length rdfs:label "length (m)"@en, "longueur (m)"@fr .
:price rdfs:label "price (€)"@en, "prix (€)"@fr .
:insured rdfs:label "insured"@en, "assuré"@fr .
:inService rdfs:label "in service"@en, "en service"@fr .
:coaches owl:inverseOf :pupilOf . :pupilOf rdfs:label "pupil of"@en .
:zef a :Sloop ; rdfs:label "Zefiro" ; :length 12.192 ; :price 1500.5 ; :insured true ; :inService "yes" ;
    :berth 7 ; :launchDate "3 May 2010" ;
    :weight [ schema:value 2 ; schema:unitText "t" ] ; :hasRadio true ; :stopover :alby .
:mis a :Sloop ; rdfs:label "Mistrala" ; :length 8 ; :price 900 ; :insured false ; :inService "no" ;
    :weight [ schema:value 800 ; schema:unitText "kg" ] ; :stopover :boly .
:kon a :Raft ; rdfs:label "Konti" ; :length 3 ; :inService "yes" ; :weight [ schema:value 90 ; schema:unitText "kg" ] .
:alby rdfs:label "Albyport" . :boly rdfs:label "Bolyhaven" .
:ana rdfs:label "Ana Royer" ; :coaches :bo ; :address [ :street "3 Weir Lane" ; :town :alby ] .
:bo rdfs:label "Bo Linter" ; foaf:homepage <https://bo.example/about> .
:gear skos:prefLabel "Ropes" ; skos:narrower :halyard . :halyard skos:prefLabel "Halyards" .
"""


@pytest.fixture(scope="module")
def marina(tmp_path_factory):
    return Engine(graph_of(MARINA, tmp_path_factory.mktemp("marina")))


@pytest.mark.parametrize(
    ("question", "text"),
    [
        ("How long is Zefiro?", "Zefiro is 12.192 m long."),
        ("How long is Zefiro in feet?", "Zefiro is 40 ft long."),
        ("Quelle est la longueur de Zefiro en pieds ?", "Zefiro mesure 40\u202fpi de long."),
        ("How many feet long is Zefiro?", "Zefiro is 40 ft long."),
        ("What is the weight of Zefiro in pounds?", "Zefiro weighs 4,409 lb."),
        ("What is the price of Zefiro?", "Zefiro costs €1,500.50."),
        ("Quel est le prix de Mistrala ?", "Mistrala coûte 900\xa0€."),
        ("Which boats are longer than 30 feet?", "I found one boat more than 9.144 m long: Zefiro."),
        ("Which sloops weigh more than 1 tonne?", "I found one sloop that weighs more than 1,000 kg: Zefiro."),
        ("Is Zefiro insured?", "Yes, Zefiro is insured."),
        ("Is Mistrala insured?", "No, Mistrala is not insured."),
        ("Is Konti insured?", "No, nothing in the graph says that Konti is insured."),
        ("Mistrala est-il en service ?", "Non, Mistrala n'est pas en service."),
        ("Which sloops are in service?", "I found one sloop that is in service: Zefiro."),
        ("Which sloops are out of service?", "I found one sloop that is not in service: Mistrala."),
        ("Quels voiliers ne sont pas assurés ?", "J'ai trouvé un voilier qui n'est pas assuré : Mistrala."),
        ("How many sloops are not insured?", "I found one sloop that is not insured."),
        ("What is in service?", "2 crafts are in service: Zefiro and Konti."),
        ("Which sloops have a radio?", "I found one sloop marked “radio”: Zefiro."),
        ("Which sloops have no radio?", "I found one sloop that is not marked “radio”: Mistrala."),
        ("Does Zefiro have a radio?", "Yes, Zefiro is marked “radio”."),
        ("What is the length of the insured sloop?", "The length of the sloops that are insured is 12.192 m."),
        ("Is a tug a craft?", "Yes, a tug is a craft."),
        ("Are sloops boats?", "Yes, a sloop is a boat."),
        ("Un voilier est-il une embarcation ?", "Oui, un voilier est une embarcation."),
        ("Is a tug a raft?", "No, a tug is not a raft."),
        ("Is a tug a sloop?", "No, nothing in the graph says that a tug is a sloop."),
        ("Is a boat a tug?", "Not always: the graph says that a tug is a boat, and not the reverse."),
        ("What is a tug?", "A tug is a boat: It tows others."),
        ("Qu'est-ce qu'un remorqueur ?", "Un remorqueur est un bateau."),
        ("What kinds of craft are there?", "The kinds of craft are boat, raft, tug and sloop."),
        ("Quels types de bateaux existe-t-il ?", "Les types de bateau sont remorqueur et voilier."),
        ("How many kinds of boat are there?", "The graph has 2 kinds of boat."),
        ("What kinds of rope are there?", "The narrower of Ropes is Halyards."),
        ("Is Zefiro a craft?", "Yes, Zefiro is a craft."),
        ("What kind of boat is Zefiro?", "Zefiro is a sloop."),
        ("Is Bo Linter a pupil of Ana Royer?", "Yes, Bo Linter is the pupil of Ana Royer."),
        ("What is the address of Ana Royer?", "The address of Ana Royer is 3 Weir Lane, Albyport."),
        ("What is the homepage of Bo Linter?", "The homepage of Bo Linter is https://bo.example/about."),
    ],
)
def test_a_reply(marina, question, text):
    assert marina.ask(question).text == text


@pytest.mark.parametrize(
    "question",
    [
        "What is the price of Zefiro in dollars?",
        "What is the length of Zefiro in kilos?",
        "Which sloops cost more than 1000 dollars?",
    ],
)
def test_what_cannot_be_converted_is_not_answered(marina, question):
    assert marina.ask(question).status != "answered"


@pytest.fixture(scope="module")
def crew(tmp_path_factory):
    folder = tmp_path_factory.mktemp("crew")
    (folder / "sailors.csv").write_text(
        "ID;Name;Manager;Wage;Retired\n1;Ana Royer;;1 200,50 €;no\n2;Bo Linter;1;900 €;yes\n3;Cy Oakes;1;800 €;yes\n",
        encoding="utf-8",
    )
    return Engine.open(folder)


@pytest.mark.parametrize(
    ("question", "labels"),
    [
        ("What is the wage of Ana Royer?", ["€1,200.50"]),
        ("Which sailors are retired?", ["Bo Linter", "Cy Oakes"]),
        ("What is the average wage of the retired sailors?", ["€850"]),
        ("Who is the manager of Bo Linter?", ["Ana Royer"]),
        ("Is Ana Royer the manager of Bo Linter?", ["yes"]),
        ("Is Bo Linter the manager of Ana Royer?", ["no"]),
    ],
)
def test_a_spreadsheet(crew, question, labels):
    assert [value.label for value in crew.ask(question).values] == labels


def test_a_value_is_as_the_graph_has_it(marina):
    (value,) = marina.ask("What is the launch date of Zefiro?").values
    assert (value.value, value.label) == ("3 May 2010", "May 3, 2010")


def test_a_figure_with_no_unit_is_not_passed_off_as_one_in_feet(marina):
    answer = marina.ask("What is the berth of Zefiro in feet?")
    assert answer.status == "no_answer"
    assert answer.text == "The berth of Zefiro is 7, but the graph does not say in which unit."


def test_a_no_from_silence_says_so(marina):
    text = marina.ask("Is Bolyhaven a stopover of Zefiro?").text
    assert text.startswith("No, nothing in the graph says that Bolyhaven")
    assert text.endswith("It says that the stopover of Zefiro is Albyport.")


@pytest.fixture(scope="module")
def orchards():
    """Its labels are French, and its IRIs say nothing."""
    return Engine.open(DATA / "orchards.ttl")


def test_a_table_calls_a_class_by_its_label_when_its_iri_is_an_id(orchards):
    assert orchards.ask("How many varieties are there for each colour?").columns == ("Colour", "Number of variétés")


def test_a_word_that_only_ends_like_someone_does_not_answer_who(orchards):
    assert [value.label for value in orchards.ask("Who is the oldest gardener?").values] == ["Armand Quillebœuf"]


def test_no_suggestion_ends_in_a_word_that_has_lost_its_own(orchards):
    answer = orchards.ask("Which diseases is the Belle Orvanaise allergic to?")
    assert answer.status != "answered"
    assert not any(text.endswith("Orvanaise to?") for text in answer.suggestions)

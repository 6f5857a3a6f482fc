import pytest

from benchmarks.common import ROOT
from qa_core import Engine
from support.conversation import Chat

CURIE = "Where was Marie Curie born?"
FRANCE = "What is the capital of France?"


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        ([CURIE, "Where did she study?"], {"University_of_Paris"}),
        ([CURIE, "Who was born there?"], {"Marie_Curie", "Casimir_Funk"}),
        ([CURIE, "Quels scientifiques y sont nés ?"], {"Marie_Curie", "Casimir_Funk"}),
        ([CURIE, "Was she born in Paris?"], {False}),
        ([CURIE, "Est-elle née à Varsovie ?"], {True}),
        ([CURIE, "elle est née quand"], {"1867-11-07"}),
        ([CURIE, "Who was her husband?", "When was he born?"], {"1859-05-15"}),
        ([CURIE, "Who was her husband?", "When was she born?"], {"1867-11-07"}),
        ([CURIE, "Thanks!", "OK, and where did she study?"], {"University_of_Paris"}),
        ([CURIE, "🙂", "Tell me a joke", "When was she born?"], {"1867-11-07"}),
        ([FRANCE, "Quelle est sa population ?"], {"2100000"}),
        ([FRANCE, "Merci ! Quelle est sa population ?"], {"2100000"}),
        ([FRANCE, "Was Pierre Curie born there?"], {True}),
        ([FRANCE, "Marie Curie y est-elle née ?"], {False}),
        (["What is the currency of Spain?", "Is Madrid its capital?"], {True}),
        ([FRANCE, "What is its currency?"], {"Euro"}),
        ([FRANCE, "What is its currency?", "What is its population?"], {"68000000"}),
        (["Who wrote Carrie?", "Where was he born?", "How many pages does it have?"], {"199"}),
        (["Combien de pages a Carrie ?", "Qui l'a écrit ?"], {"Stephen_King"}),
    ],
    ids=str,
)
def test_pronoun_stands_for_the_subject_or_the_answer(chat: Chat, messages: list[str], expected: set[object]) -> None:
    assert chat.values(*messages) == expected


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        ([FRANCE, "And Spain?"], {"Madrid"}),
        ([FRANCE, "Et l'Espagne ?"], {"Madrid"}),
        ([FRANCE, "What about Spain?", "Of Poland?"], {"Warsaw"}),
        ([FRANCE, "And the currency?"], {"Euro"}),
        ([FRANCE, "Et la monnaie ?", "Et la Pologne ?"], {"Zloty"}),
        (["Was Pierre Curie born in Warsaw?", "Where, then?"], {"Paris"}),
        (["Quand est né Pierre Curie ?", "Où ça ?"], {"Paris"}),
        ([CURIE, "And when?"], {"1867-11-07"}),
        ([CURIE, "Et quand ?", "Et Pierre Curie ?"], {"1859-05-15"}),
        ([CURIE, "Quand est-elle née ?", "Et Pierre Curie ?"], {"1859-05-15"}),
        (["Is Paris the capital of Spain?", "And Madrid?"], {True}),
        (["Is Paris the capital of Spain?", "And France?"], {True}),
        (["Which scientists were born in Warsaw?", "How many?"], {"2"}),
        (["Combien de scientifiques sont nés à Paris ?", "Lesquels ?"], {"Pierre_Curie"}),
        (["Which scientists were born before 1850?", "And after 1860?"], {"Marie_Curie"}),
        (["Which scientists were born before 1850?", "And 1860?"], {"Gabriel_Lippmann", "Pierre_Curie"}),
        (["Which scientists were born in Warsaw?", "And after 1860?"], {"Marie_Curie"}),
        (["Which book has the most pages?", "And the fewest?"], {"Carrie"}),
        (["Who wrote Carrie?", "How many pages?"], {"199"}),
    ],
    ids=str,
)
def test_fragment_edits_the_last_question(chat: Chat, messages: list[str], expected: set[object]) -> None:
    assert chat.values(*messages) == expected


@pytest.mark.parametrize("before", [CURIE, "What is the capital of Spain?", "How many pages does Carrie have?"])
@pytest.mark.parametrize(
    "question",
    [
        "il est né où roger federer",
        "elle est née quand Marie Curie",
        "Paris est-elle la capitale de la France ?",
        "L'euro est-il la monnaie de la Pologne ?",
        "où roger federer est-il né",
        "Où Zorglub Plumworthy est-il né ?",
        "Combien y a-t-il de scientifiques ?",
        "How many scientists are there?",
        "Which country has Paris as its capital?",
        "Is it true that Stephen King wrote Carrie?",
        "Who wrote It?",
        "Who is Roger Federer?",
        "And where was Roger Federer born?",
        "Qui a écrit Carrie, s'il te plaît ?",
        "What is the meaning of life?",
    ],
)
def test_complete_question_is_not_bent(chat: Chat, talking_engine: Engine, before: str, question: str) -> None:
    answer, alone = chat.say(before, question).answer, talking_engine.ask(question)
    assert answer is not None
    assert (answer.status, answer.values) == (alone.status, alone.values)


@pytest.mark.parametrize(
    "messages",
    [
        ["When was she born?"],
        [FRANCE, "When was she born?"],
        [CURIE, "Where was Henrietta Plumworthy born?", "When was she born?"],
        [CURIE, FRANCE, "When was she born?"],
    ],
    ids=str,
)
def test_pronoun_with_nobody_to_stand_for_is_queried(chat: Chat, messages: list[str]) -> None:
    turn = chat.say(*messages)
    assert turn.answer is None
    assert "“she”" in turn.text


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("Which of them were born before 1900?", {"Marie_Curie"}),
        ("Combien d'entre eux sont nés avant 1900 ?", {"1"}),
        ("Which one has more pages, It or Carrie?", {"It"}),
    ],
)
def test_which_of_them_narrows_the_last_list(chat: Chat, question: str, expected: set[str]) -> None:
    assert chat.values("Which scientists were born in Warsaw?", question) == expected


def test_they_never_stands_for_part_of_a_long_list(chat: Chat) -> None:
    assert "too many" in chat.say("Which books did Stephen King write?", "How many pages do they have?").text


def test_unknown_name_in_a_fragment_is_declined(chat: Chat) -> None:
    assert "Zorblandia" in chat.say(FRANCE, "And Zorblandia?").text


def test_follow_ups_need_nothing_of_dbpedia() -> None:
    chat = Chat(Engine.open(ROOT / "benchmarks" / "data" / "orchards.ttl"))
    assert chat.values("Qui est le maire de Brumelac ?", "Quelle est sa date de naissance ?") == {"1966-03-09"}
    assert chat.values("Quelle est l'altitude de Brumelac ?", "Et Pierrelune ?") == {"540"}

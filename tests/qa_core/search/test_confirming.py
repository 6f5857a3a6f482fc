import pytest


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("what is the population of harnby vestmoor", "400"),
        ("What is the population of Harnby, Norlund?", "9000"),
        ("population of harnby vm", "400"),
        ("Quelle est la population de Harnby dans le Vestmoor ?", "400"),
        ("where was mr dravot born", "Harnby_West"),
        ("Où est née Mme Dravot ?", "Dellow"),
        ("who sings the song all the kites are down", "Ines"),
        ("qui chante all the kites are down", "Ines"),
        ("what currency does quillmark mint", "Brann"),
        ("who plays wilma in lantern street", "Ines"),
        ("what currency should i take to orvania wikipedia", "Tessel"),
    ],
)
def test_the_words_beside_a_name_say_which_thing_it_is(towns, question, answer):
    assert [str(value.value).rpartition("/")[2] for value in towns.ask(question).values] == [answer]


def test_a_place_that_does_not_hold_it_confirms_nothing(towns):
    assert towns.ask("What is the population of Dellow, Vestmoor?").values == ()


def test_a_song_that_is_named_by_a_line_is_said_aloud(towns):
    answer = towns.ask("who sings oh baby all the kites are down")
    assert answer.text.startswith("Taking that as All the Kites Are Down.")
    assert [value.label for value in answer.values] == ["Ines Dravot"]

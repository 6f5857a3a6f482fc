import pytest


@pytest.mark.parametrize(
    ("question", "labels"),
    [
        ("Who are the children of Ines Dravot?", {"Remi Dravot", "Maud Selvane"}),
        ("Who is the son of Ines Dravot?", {"Remi Dravot"}),
        ("Qui est la fille d'Ines Dravot ?", {"Maud Selvane"}),
        ("Who is the daughter of Ines Dravot married to?", {"Otto Selvane"}),
        ("What county is Harnby, Norlund in?", {"Ashby County"}),
        ("Who is the Warden of Norlund?", {"Remi Dravot"}),
    ],
)
def test_a_word_picks_among_the_values_and_the_query_does_too(towns, question, labels):
    answer = towns.ask(question)
    assert {value.label for value in answer.values} == labels
    found = {term for row in towns.graph.select(answer.sparql) for term in row.values()}
    assert found == {value.value for value in answer.values}


def test_the_reply_uses_the_narrower_noun(towns):
    assert towns.ask("Who is the son of Ines Dravot?").text == "The son of Ines Dravot is Remi Dravot."

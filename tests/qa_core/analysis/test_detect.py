import pytest

from qa_core.analysis.detect import detect


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Qui a écrit The Hobbit ?", "fr"),
        ("qui a ecrit the lord of the rings", "fr"),
        ("qui chante when all of the lights are out", "fr"),
        ("who sings je ne suis pas de la ville", "en"),
        ("who wrote les misérables", "en"),
        ('Who sang "La vie en rose"?', "en"),
        ("capitale du pérou", "fr"),
        ("peru currency", "en"),
        ("OÙ EST NÉ VICTOR HUGO", "fr"),
        ("merci", "fr"),
        ("thanks", "en"),
        ("¿Dónde nació Picasso?", "other"),
        ("¿Cuál es la capital de Perú?", "other"),
        ("Dove è nato Dante?", "other"),
        ("wat is the capital of peru", "en"),
        ("Wer hat Faust geschrieben?", "other"),
        ("Кто написал Войну и мир?", "other"),
        ("日本の首都はどこですか", "other"),
        ("Paris", None),
        ("2", None),
        ("🙂", None),
        ("", None),
    ],
)
def test_language(text, language):
    assert detect(text) == language


@pytest.mark.parametrize("text", ["Los Angeles population", "el salvador monnaie", "Das Boot director"])
def test_a_name_that_opens_with_a_foreign_article_is_no_third_language(text):
    assert detect(text) != "other"

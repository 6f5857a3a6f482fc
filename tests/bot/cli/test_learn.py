import json
from pathlib import Path

BRIDGES = Path(__file__).parents[2] / "data/bridges.ttl"
NO_PARSER = {"CAUSERIE_SPACY_EN": "none", "CAUSERIE_SPACY_FR": "none"}


def test_mined_patterns_teach_the_engine_in_both_languages(causerie, tmp_path):
    text, patterns = tmp_path / "guide.txt", tmp_path / "patterns.json"
    text.write_text(
        "The Quellor Bridge immortalises Ilsabet Korvane. The St. Vornay Bridge immortalises J. R. Pemblith.\n"
        "Le pont Quellor immortalise Ilsabet Korvane. Le pont Vornay immortalise J. R. Pemblith.\n",
        encoding="utf-8",
    )
    assert "patterns: 2" in causerie("learn", "patterns", text, "--graph", BRIDGES, "--into", patterns).stdout

    def answers(**env):
        questions = "What does the Drazmin Bridge immortalise?\nQu'immortalise le pont Drazmin ?\n"
        done = causerie("ask", "--batch", "-", "--graph", BRIDGES, input=questions, env={**NO_PARSER, **env})
        return [[value["label"] for value in json.loads(line)["values"]] for line in done.stdout.splitlines()]

    assert ["Ilsabet Korvane"] not in answers()
    assert answers(CAUSERIE_PATTERNS=str(patterns)) == [["Ilsabet Korvane"]] * 2


def test_an_input_is_never_overwritten(causerie, tmp_path):
    text = tmp_path / "guide.txt"
    text.write_text("The Quellor Bridge bestrides the Ambrule.")
    done = causerie("learn", "patterns", text, "--graph", BRIDGES, "--into", text)
    assert (done.returncode, text.read_text()) == (2, "The Quellor Bridge bestrides the Ambrule.")
    assert "left alone" in done.stderr


def test_a_missing_text_is_named(causerie, tmp_path):
    done = causerie("learn", "patterns", tmp_path / "none.txt", "--graph", BRIDGES, "--into", tmp_path / "p.json")
    assert done.returncode == 2
    assert "none.txt" in done.stderr

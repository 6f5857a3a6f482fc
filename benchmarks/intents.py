"""How well the intent classifier does on wordings that it was not trained on, and how many questions it loses."""

import json
from collections.abc import Sequence
from pathlib import Path
from statistics import fmean

import yaml

from benchmarks.common import ROOT, SHARED, parser, print_table
from qa_core.dialogue.intents.classifier import QUESTION, Classifier, shipped, shipped_examples

FOLDS = 5


def unseen_wordings(language: str) -> float:
    wordings = yaml.safe_load((ROOT / "benchmarks" / "data" / "intents_unseen.yml").read_bytes())[language]
    return fmean(shipped().read(text).name == intent for intent, texts in wordings.items() for text in texts)


def texts(paths: Sequence[Path], *, unseen: bool | None = None) -> list[str]:
    """Each question of these sets, in each of its languages."""
    return [
        wording["string"]
        for path in paths
        for question in json.loads(path.read_bytes())["questions"]
        if unseen in (None, int(question["id"]) % 3 == 0)
        for wording in question["question"]
    ]


def people() -> list[Path]:
    return [path for path in sorted((SHARED / "people").glob("*.json")) if path.stem != "decline"]


def lost(questions: Sequence[str]) -> float:
    return fmean(shipped().read(text).name != QUESTION for text in questions)


def _cross_validated() -> float:
    examples = shipped_examples()
    right = 0
    for fold in range(FOLDS):
        classifier = Classifier([example for index, example in enumerate(examples) if index % FOLDS != fold])
        right += sum(classifier.read(example.text).name == example.intent for example in examples[fold::FOLDS])
    return right / len(examples)


def main() -> None:
    parser(__doc__).parse_args()
    orders = texts([SHARED / "people" / "decline.json"], unseen=True)
    rows = {
        "Unseen wordings, English": unseen_wordings("en"),
        "Unseen wordings, French": unseen_wordings("fr"),
        f"Its own examples, in {FOLDS} folds": _cross_validated(),
        "People's orders that are taken for orders": fmean(shipped().read(text).name == "order" for text in orders),
        "People's questions that are taken for anything else": lost(texts(people())),
    }
    print_table(["Measure", "Share"], [[name, f"{share:.1%}"] for name, share in rows.items()])


if __name__ == "__main__":
    main()

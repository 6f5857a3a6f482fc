"""Rebuild lang/*/thesaurus.npz. Needs WordNet 3.0 and the packages sentence-transformers and wordfreq."""

import argparse
from pathlib import Path

from qa_core import lang
from qa_core.errors import CauserieError
from qa_core.learning.thesaurus.arrays import tables
from qa_core.learning.thesaurus.vectors import common_words, embed
from qa_core.learning.thesaurus.wordnet import WordNet
from qa_core.linking import thesaurus

_FORMS = 30_000


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m qa_core.learning.thesaurus", description=__doc__)
    parser.add_argument("--wordnet", type=Path, default=Path("/usr/share/wordnet"), help="default: %(default)s")
    try:
        wordnet = WordNet(parser.parse_args().wordnet)
        spaces = {language: embed(common_words(language, _FORMS), language) for language in lang.LANGUAGES}
    except (CauserieError, ModuleNotFoundError) as error:
        parser.error(str(error))
    for language, by_target in tables(spaces, wordnet).items():
        path = lang.FOLDER / language / thesaurus.FILE_NAME
        thesaurus.save(path, by_target)
        print(f"{path}: {path.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()

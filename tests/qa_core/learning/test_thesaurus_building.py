from pathlib import Path

import numpy as np
import pytest

from qa_core.errors import InputError
from qa_core.learning.thesaurus.arrays import tables
from qa_core.learning.thesaurus.vectors import Space
from qa_core.learning.thesaurus.wordnet import WordNet, taxonomic_similarity

DATABASE = Path("/usr/share/wordnet")


@pytest.fixture(scope="module")
def wordnet():
    if not (DATABASE / "data.noun").exists():
        pytest.skip("Debian's wordnet-base is not installed")
    return WordNet(DATABASE)


def test_a_missing_database_is_named(tmp_path):
    with pytest.raises(InputError, match="no WordNet database"):
        WordNet(tmp_path)


def test_a_nearer_or_deeper_ancestor_is_more_similar():
    assert 1 == taxonomic_similarity(0, 5) > taxonomic_similarity(1, 9) > taxonomic_similarity(1, 2) > 0
    assert taxonomic_similarity(1, 5) > taxonomic_similarity(2, 5)


def test_variants_of_the_papers(wordnet):
    assert "succeed" in wordnet.related("successor")
    assert "writer" in wordnet.related("author")
    assert wordnet.related("husband")["spouse"] > wordnet.related("husband")["relative"]
    assert "husband" not in wordnet.related("spouse")


def test_french_reaches_wordnet_by_its_glossary_and_by_its_vectors(wordnet):
    english = ["die", "death", "birth", "sailor", "crewman", "apple", "stone", "cloud", "lamp", "rope", "sock", "fork"]
    french = ["mourir", "décès", "naissance", "marin", "matelot", "pomme", "pierre", "nuage", "lampe", "corde", "bas"]
    axes = np.eye(len(english), dtype=np.float32)
    # The vectors say that birth is death, as those of a real model nearly do.
    axes[2] = axes[1]
    built = tables({"en": Space("en", english, axes), "fr": Space("fr", french, axes[:-1])}, wordnet)
    assert built["fr"]["en"]["mourir"]["die"].wordnet > built["fr"]["en"]["deceder"]["death"].wordnet > 0.5
    assert built["fr"]["en"]["marin"]["crewman"].wordnet > 0.5
    assert built["en"]["fr"]["cloud"]["nuage"].vectors == 1
    assert "death" not in built["en"]["en"]["birth"]

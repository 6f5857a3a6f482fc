"""Fails when tables get less accurate. Each floor is a little under what was measured."""

from statistics import fmean

import pytest

from benchmarks import tables
from benchmarks.accuracy import DATA, wrong_share

EVERY = 4


@pytest.mark.parametrize(("sheets", "floor"), [(False, 0.70), (True, 0.65)], ids=["rdf", "csv"])
def test_on_other_peoples_unseen_databases(shared, sheets, floor):
    outcomes = [
        each for folder in tables.unseen_graphs() for each in tables.on_graph(folder, sheets=sheets, every=EVERY)
    ]
    assert fmean(each.f1 for each in outcomes) >= floor
    assert wrong_share(outcomes) <= 0.17


def test_french_is_as_good_as_english():
    scores = {
        code: fmean(each.f1 for each in found)
        for code, found in tables.written("company", DATA / "company.ttl").items()
    }
    assert min(scores.values()) >= 0.92

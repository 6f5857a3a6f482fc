import random

import pytest

from qa_core.analysis.span import NO_WORDS, Span


@pytest.mark.parametrize("seed", range(20))
def test_it_behaves_as_a_set_of_indexes(seed):
    chance = random.Random(seed)
    one, other = (set(chance.sample(range(70), chance.randint(1, 12))) for _ in range(2))
    a, b = Span.of(one), Span.of(other)
    assert (list(a), len(a), a.first, a.last) == (sorted(one), len(one), min(one), max(one))
    assert (set(a | b), set(a & b), set(a.without(b))) == (one | other, one & other, one - other)
    assert (a.overlaps(b), a.within(b), a.within(a | b)) == (bool(one & other), one <= other, True)
    assert Span.union(a.runs()) == a
    assert all(len(run) == run.last - run.first + 1 and not run.neighbours().overlaps(a) for run in a.runs())


def test_the_words_between_two_spans():
    assert Span.at(5).between(Span.range(0, 2)) == Span.of([2, 3, 4])
    assert Span.at(1).between(Span.at(2)) == NO_WORDS

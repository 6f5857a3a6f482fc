import pytest

from qa_core.errors import GraphUnavailableError
from qa_core.graph.deadline import check, deadline, remaining


def test_an_inner_deadline_cannot_extend_an_outer_one():
    with deadline(0), deadline(1000), pytest.raises(GraphUnavailableError):
        check()


def test_a_deadline_ends_with_its_block():
    with deadline(1000):
        assert 0 < remaining() <= 1000
    assert remaining() is None

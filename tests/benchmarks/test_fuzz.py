"""The first cases of each fuzzer."""

import pytest

from benchmarks.fuzz import TARGETS, attempt


@pytest.mark.parametrize("target", TARGETS)
def test_mangled_input_gets_a_reply_or_a_clear_error(target):
    for number in range(30):
        attempt(target, number)

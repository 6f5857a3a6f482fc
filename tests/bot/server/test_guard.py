import pytest

pytest.importorskip("sanic", reason="Rasa is not installed")

from bot.server.guard import RateLimit, is_loopback


def test_a_client_gets_a_minutes_worth_and_then_waits():
    limit = RateLimit(3)
    assert [limit.wait("a", 0) for _ in range(4)] == [0, 0, 0, 20]
    assert limit.wait("b", 0) == 0
    assert limit.wait("a", 15) == 5
    assert limit.wait("a", 20) == 0


def test_silence_earns_no_more_than_a_minutes_worth():
    limit = RateLimit(2)
    limit.wait("a", 0)
    assert [limit.wait("a", 1000) for _ in range(3)] == [0, 0, 30]


def test_zero_is_no_limit():
    limit = RateLimit(0)
    assert not any(limit.wait("a", 0) for _ in range(1000))


def test_only_loopback_is_loopback():
    assert all(map(is_loopback, ["localhost", "127.0.0.1", "127.0.0.2", "::1"]))
    assert not any(map(is_loopback, ["0.0.0.0", "::", "", "localhost.test", "127.0.0.1.test"]))

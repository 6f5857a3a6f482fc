"""Two bots that share their conversations through a real Redis, and their graph through a real Virtuoso."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.common import ROOT
from bot.runtime.storage import Storage
from support.redis_server import RedisServer
from support.serve import Server, wait_until
from support.virtuoso import MISSING, Virtuoso

pytestmark = pytest.mark.skipif(bool(MISSING), reason=str(MISSING))


@pytest.fixture(scope="module")
def redis(tmp_path_factory):
    with RedisServer(tmp_path_factory.mktemp("redis")) as server:
        yield server


@pytest.fixture(scope="module")
def virtuoso(tmp_path_factory):
    with Virtuoso(tmp_path_factory.mktemp("virtuoso")) as server:
        server.load(ROOT.glob("qa_core/graph/starter/*.ttl*"))
        yield server


@pytest.fixture(scope="module")
def bots(tmp_path_factory, redis, virtuoso):
    options, env = ("--graph", virtuoso.url, "--rate-limit", 0), {"CAUSERIE_REDIS_URL": redis.url}
    with (
        Server(tmp_path_factory.mktemp("one"), *options, env=env) as one,
        Server(tmp_path_factory.mktemp("other"), *options, env=env) as other,
    ):
        yield one.wait_ready(), other.wait_ready()


def test_one_conversation_alternates_between_the_bots(bots, sender):
    one, other = bots
    assert "Lima" in one.say(sender, "Quelle est la capitale du Pérou ?")["text"]
    assert "Madrid" in other.say(sender, "Et l'Espagne ?")["text"]
    one.say(sender, "Réponds en anglais")
    assert other.say(sender, "merci")["text"] == "You're welcome!"
    assert "Tokyo" in one.say(sender, "Et le Japon ?")["text"]


def test_turns_sent_to_both_bots_at_once_are_taken_one_by_one(bots, sender):
    bots[0].say(sender, "Which countries are in Africa?")
    bots[0].say(f"{sender}-alone", "Which countries are in Africa?")
    expected = [bots[0].say(f"{sender}-alone", "more")["text"] for _ in range(8)]
    with ThreadPoolExecutor(8) as pool:
        pages = pool.map(lambda number: bots[number % 2].say(sender, "more")["text"], range(8))
    assert len(set(expected)) > 2
    assert sorted(pages) == sorted(expected)


def test_redis_holds_one_versioned_record_that_expires_and_can_be_erased(bots, redis, sender, causerie):
    client, key = Storage(redis_url=redis.url).redis(), f"causerie:tracker:rest:{sender}"
    bots[0].say(sender, "bonjour")
    assert client.keys(f"*{sender}*") == [key]
    record = json.loads(client.get(key))
    assert (record.keys(), record["version"]) == ({"version", "slots", "outline"}, 2)
    assert record["slots"] == {"language": "fr"}
    assert "bonjour" not in client.get(key)
    assert client.ttl(key) > 0

    client.set(key, '{"version": 9}')
    assert bots[0].say(sender, "hello")["custom"]["fault"] == "down"
    assert "format 9" in bots[0].log.read_text()

    assert causerie("forget", "rest", sender, env=bots[0].env).stdout == "Erased 1 conversation.\n"
    assert not client.exists(key)


def test_it_outlives_redis(bots, redis, sender):
    bot = bots[0]
    bot.say(sender, "What is the capital of Peru?")
    redis.kill()
    try:
        assert bot.say(sender, "And Spain?")["custom"]["fault"] == "down"
        health = bot.health()
        assert (health.status_code, health.json()["conversations"]) == (503, "down")
    finally:
        redis.start()
    wait_until(lambda: bot.health().ok)
    assert "Madrid" in bot.say(sender, "And Spain?")["text"]
    assert redis.PASSWORD not in bot.log.read_text()


def test_it_outlives_the_endpoint(bots, virtuoso, sender):
    bot = bots[1]
    bot.say(sender, "What is the capital of Kenya?")
    virtuoso.stop()
    try:
        assert bot.say(sender, "And Norway?")["custom"]["status"] == "unavailable"
        assert wait_until(lambda: bot.health().json()["graph"] == "down")
        assert bot.health().status_code == 503
    finally:
        virtuoso.start()
    wait_until(lambda: bot.health().ok)
    assert "Oslo" in bot.say(sender, "And Norway?")["text"]

"""Faults, limits and restarts, on servers that no other test shares."""

import signal
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack, contextmanager

import pytest

from support.serve import Server, has_ended, wait_until

TOKEN = "a-token-for-the-tests"
WEBHOOK = "/webhooks/rest/webhook"
HELLO = {"sender": "a", "message": "hello"}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("guarded")
    (folder / "token").write_text(f"{TOKEN}\n")
    options = ("--capacity", 4, "--rate-limit", 120, "--proxies", 1, "--workers", 2)
    with Server(folder, *options, env={"CAUSERIE_TOKEN_FILE": str(folder / "token")}) as server:
        server.env["CAUSERIE_TOKEN"] = TOKEN
        yield server.wait_ready()


@contextmanager
def suspended(*processes):
    with ExitStack() as stack:
        for process in processes:
            process.suspend()
            stack.callback(process.resume)
        yield


@pytest.mark.parametrize("given", ["", "Bearer", "Bearer wrong", f"Basic {TOKEN}", "Bearer é"])
def test_a_request_without_the_token_is_refused(server, given):
    response = server.request("POST", WEBHOOK, json=HELLO, headers={"Authorization": given})
    assert (response.status_code, response.headers["WWW-Authenticate"]) == (401, "Bearer")
    assert TOKEN not in server.log.read_text()


def test_the_page_and_the_health_check_need_no_token(server):
    assert [server.request("GET", path, headers={}).status_code for path in ("/", "/health")] == [200, 200]


def test_each_address_behind_the_proxy_has_its_own_rate_limit(server):
    def post(forwarded: str):
        return server.request("POST", WEBHOOK, headers={"X-Forwarded-For": forwarded})

    # Only the last address is the proxy's word. The client wrote the one before it.
    responses = (post(f"127.1.0.{number % 250}, 127.0.0.9") for number in range(2000))
    refused = next(response for response in responses if response.status_code == 429)
    assert int(refused.headers["Retry-After"]) >= 1
    assert post("127.0.0.8").status_code == 401


def test_past_its_capacity_it_says_that_it_is_busy(server, sender):
    with ThreadPoolExecutor(6) as pool:
        with suspended(*server.workers()):
            turns = as_completed(pool.submit(server.say, f"{sender}{n}", "Capitale du Pérou ?") for n in range(6))
            refused = [next(turns).result()["custom"] for _ in range(2)]
        assert [(details["fault"], details["language"]) for details in refused] == [("busy", "fr")] * 2
        assert ["Lima" in turn.result()["text"] for turn in turns] == [True] * 4


@pytest.mark.parametrize("stalled", [0, 1])
def test_a_busy_worker_holds_up_only_its_share_of_the_turns(server, sender, stalled):
    with ThreadPoolExecutor(4) as pool:
        with suspended(server.workers()[stalled]):
            turns = as_completed(pool.submit(server.say, f"{sender}{n}", "How many countries?") for n in range(4))
            first = next(turns).result()
        assert first["custom"]["status"] == "answered"
        assert [turn.result()["text"] for turn in turns] == [first["text"]] * 3


@pytest.mark.parametrize("killed", [0, 1])
def test_a_killed_worker_is_reported_and_replaced(server, sender, killed):
    server.say(sender, "Quelle est la capitale du Pérou ?")
    before = server.children()
    workers = server.workers()
    workers[killed].kill()
    wait_until(lambda: all(map(has_ended, workers)))

    reply = server.say(sender, "Espagne")
    assert (reply["custom"]["fault"], reply["custom"]["language"]) == ("down", "fr")
    health = server.health()
    assert (health.status_code, health.json()["actions"]) == (503, "down")
    assert server.request("POST", "/gerbil", data={"query": "Who wrote Dune?"}).status_code == 503

    wait_until(lambda: server.health().ok)
    assert "Madrid" in server.say(sender, "Et l'Espagne ?")["text"]
    assert all(map(has_ended, before))


def test_stopping_loses_no_turn_and_no_conversation_and_leaves_no_process(server, sender):
    """Last, because it stops the module's server."""
    children = server.children()
    with ThreadPoolExecutor(3) as pool:
        with suspended(*server.workers()):
            # Two fill the conversation's share, so once the third is refused they are known to be under way.
            turns = as_completed(pool.submit(server.say, sender, "What is the capital of Peru?") for _ in range(3))
            assert next(turns).result()["custom"]["fault"] == "busy"
            server.process.send_signal(signal.SIGINT)
        assert ["Lima" in turn.result()["text"] for turn in turns] == [True, True]
    assert server.process.wait(60) == 0
    assert children and all(map(has_ended, children))
    assert "Traceback" not in server.log.read_text()

    with Server(server.log.parent) as again:
        assert "Madrid" in again.wait_ready().say(sender, "And Spain?")["text"]
        assert "Training" not in again.log.read_text()
        children = again.children()
        again.process.kill()
        assert wait_until(lambda: all(map(has_ended, children)))


def test_it_can_be_stopped_while_it_starts(tmp_path):
    with Server(tmp_path) as server:
        children = wait_until(server.children)
        server.process.terminate()
        assert server.process.wait(60) == 0
        assert wait_until(lambda: all(map(has_ended, children)))

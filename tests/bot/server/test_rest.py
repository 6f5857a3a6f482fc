import sqlite3
from pathlib import Path

import psutil
import pytest
import yaml

WEBHOOK = "/webhooks/rest/webhook"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "not valid JSON"),
        (b'{"sender": "a"', "not valid JSON"),
        (b'{"sender": "a", "message": "caf\xe9"}', "not valid JSON"),
        (b"[" * 5000, "not valid JSON"),
        (b'["a", "hi"]', "must be a JSON object"),
        (b'{"message": "hi"}', "'sender' is missing"),
        (b'{"sender": "a"}', "'message' is missing"),
        (b'{"sender": "a", "message": 3}', "'message' must be a string"),
        (b'{"sender": "", "message": "hi"}', "'sender' must be"),
        (b'{"sender": "a\\nb", "message": "hi"}', "'sender' must be"),
        (b'{"sender": true, "message": "hi"}', "'sender' must be"),
        (b'{"sender": "a", "message": "hi", "lang": ["de"]}', "'lang' must be en or fr"),
        (b'{"sender": "a", "message": "hi", "spoken": "yes"}', "'spoken' must be"),
    ],
    ids=lambda value: repr(value[:50]),
)
def test_a_bad_request_gets_a_400_with_the_cause(served, body, cause):
    response = served.request("POST", WEBHOOK, data=body)
    assert response.status_code == 400
    assert cause in response.json()["error"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_may_come_as_windows_writes_it(served, encoding):
    response = served.request("POST", WEBHOOK, data='{"sender": 7, "message": "à bientôt"}'.encode(encoding))
    assert [(message["recipient_id"], message["text"]) for message in response.json()] == [("7", "Au revoir !")]


@pytest.mark.parametrize("chunked", [False, True])
def test_an_oversized_body_gets_a_413(served, chunked):
    body = b" " * 66_000
    assert served.request("POST", WEBHOOK, data=iter([body]) if chunked else body).status_code == 413


@pytest.mark.parametrize(
    "headers", [{"Origin": "https://elsewhere.test"}, {"Origin": "null"}, {"Host": "elsewhere.test"}]
)
def test_with_no_token_another_sites_page_is_refused(served, headers):
    assert served.request("POST", WEBHOOK, json={"sender": "a", "message": "hi"}, headers=headers).status_code == 403


@pytest.mark.parametrize("path", ["/status", "/model/parse", "/domain", "/conversations/a/tracker"])
def test_rasas_http_api_is_off(served, path):
    assert served.request("GET", path).status_code == 404


def test_everything_listens_on_loopback(served):
    processes = [psutil.Process(served.process.pid), *served.children()]
    addresses = [c.laddr.ip for process in processes for c in process.net_connections() if c.status == "LISTEN"]
    assert len(addresses) >= 2 and set(addresses) == {"127.0.0.1"}


def test_a_caller_cannot_name_another_channels_conversation(served, sender):
    served.say(f"telegram:{sender}", "hello")
    with sqlite3.connect(Path(served.env["CAUSERIE_DATA"]) / "conversations.sqlite") as database:
        stored = database.execute("SELECT id FROM conversations WHERE id LIKE ?", (f"%{sender}",)).fetchall()
    assert stored == [(f"rest:telegram:{sender}",)]


def test_the_openapi_file_describes_the_real_server(served, sender):
    jsonschema = pytest.importorskip("jsonschema")
    api = yaml.safe_load(served.request("GET", "/openapi.yml").content)
    for path, methods in api["paths"].items():
        for method, operation in methods.items():
            assert str(served.request(method, path).status_code) in operation["responses"], path

    described = api["components"]["schemas"]["Details"]["properties"]
    for message in ("help", "What is the capital of Peru?", "how do you know?"):
        reply = served.say(sender, message)
        jsonschema.validate(reply, {**api, "$ref": "#/components/schemas/Message"})
        assert set(reply["custom"]) <= set(described)
    jsonschema.validate(served.health().json(), {**api, "$ref": "#/components/schemas/Health"})

import hmac
import json
import time
from pathlib import Path
from urllib.parse import urlencode

import pytest
import requests
import yaml

from bot.channels import inbox, slack
from bot.channels.base import Button, Link, Reply
from qa_core.errors import InputError
from support.chat_platform import eventually
from support.slack import APP_TOKEN, BOT_TOKEN, ME, SlackStandIn
from support.ways_in import Said, new_app

CHOICE = Reply("Lequel ?", "", "fr", buttons=(Button("Le pays", "1"), Button("Géorgie " * 20 + "(État)", "2")))
SIGNING_SECRET = "made-up-signing-secret"


@pytest.fixture
def platform():
    with SlackStandIn() as stand_in:
        yield stand_in


@pytest.fixture
def chat(platform, start):
    start(slack, platform.environment)
    return platform


def texts(platform):
    return [message["text"] for message in platform.calls["chat.postMessage"]]


class TestMessages:
    def test_a_direct_message_is_answered_in_place(self, chat, bot):
        posted = chat.ask("Où est Lyon ?")
        assert (posted["channel"], posted["text"], posted.get("thread_ts")) == ("D1", "echo Où est Lyon ?", None)
        assert chat.ask("Et Nice ?", thread_ts=posted["ts"])["thread_ts"] == posted["ts"]
        assert bot.said == [Said("slack", "D1:U1", "Où est Lyon ?"), Said("slack", "D1:U1", "Et Nice ?")]

    def test_a_mention_is_answered_in_its_thread_where_each_person_has_a_conversation(self, chat, bot):
        assert chat.ask(f"<@{ME}> one", channel="C1", ts="1.1")["thread_ts"] == "1.1"
        assert chat.ask(f"two <@{ME}|causerie>", channel="C1", thread_ts="1.1")["thread_ts"] == "1.1"
        chat.ask(f"<@{ME}>: three", channel="C1", thread_ts="1.1", user="U2")
        chat.ask(f"<@{ME}> four", channel="C1", ts="2.2")
        assert [(said.sender, said.text) for said in bot.said] == [
            ("C1:1.1:U1", "one"),
            ("C1:1.1:U1", "two"),
            ("C1:1.1:U2", "three"),
            ("C1:2.2:U1", "four"),
        ]

    def test_slacks_markup_is_undone(self, chat, bot):
        chat.ask("Is <http://Amazon.com|Amazon.com> &gt; AT&amp;T &amp;lt;?")
        assert bot.said[0].text == "Is Amazon.com > AT&T &lt;?"

    def test_an_emoji_is_not_taken_for_a_word(self, chat, bot):
        emoji = {"type": "emoji", "name": "flag-pe", "unicode": "1f1f5-1f1ea"}
        blocks = [{"type": "rich_text", "elements": [{"type": "rich_text_section", "elements": [emoji]}]}]
        chat.ask(":wave::skin-tone-2: Peru:flag-pe: at 10:30:45, urn:isbn:1? :+1:", blocks=blocks)
        assert bot.said[0].text == "Peru🇵🇪 at 10:30:45, urn:isbn:1?"

    def test_bots_edits_and_other_talk_are_acknowledged_and_ignored(self, chat, bot, problems):
        ignored = [
            chat.event("a bot", bot_id="B2"),
            chat.event(f"<@{ME}> a bot", channel="C1", bot_id="B2"),
            chat.event("itself", user=ME),
            chat.event("a reminder", user="USLACKBOT"),
            chat.event("an edit", subtype="message_changed"),
            chat.event("", subtype="file_share"),
            chat.event("not for the bot", channel="C1", type="message"),
            chat.event("", type="reaction_added"),
            {"type": "app_rate_limited"},
        ]
        envelopes = [chat.push(payload) for payload in ignored]
        assert chat.ask("last")["text"] == "echo last"
        assert (chat.acknowledged[: len(ignored)], len(bot.said), problems()) == (envelopes, 1, [])

    def test_an_event_is_acknowledged_before_its_answer_and_answered_once(self, chat, bot):
        payload = chat.event(f"<@{ME}> slow")
        twin = {**payload, "event_id": "EvTwin", "event": {**payload["event"], "type": "app_mention"}}
        envelopes = [chat.push(payload), chat.push(payload, retry_attempt=1), chat.push(twin)]
        eventually(lambda: chat.acknowledged == envelopes)
        chat.push(chat.event("last"))
        bot.release.set()
        chat.wait("chat.postMessage", 2)
        assert texts(chat) == ["echo slow", "echo last"]

    def test_a_label_cannot_ping_anyone(self, chat, bot):
        links = (Link("<!here>", "https://example.org/a|b"), Link("Script", "javascript:alert(1)"))
        bot.script["label"] = Reply("<!channel> & *co*", "", "en", links=links)
        posted = chat.ask("label")
        words, sources = (block["elements"][0] for block in posted["blocks"])
        assert (posted["text"], posted["mrkdwn"]) == ("&lt;!channel&gt; &amp; *co*", False)
        assert words["elements"] == [{"type": "text", "text": "<!channel> & *co*"}]
        assert [item["elements"] for item in sources["elements"]] == [
            [{"type": "link", "url": "https://example.org/a|b", "text": "<!here>"}]
        ]

    def test_a_long_reply_is_split(self, chat, bot):
        bot.script["list"] = Reply(text := ", ".join(f"item {number}" for number in range(500)), "", "en")
        chat.ask("list")
        chat.wait("chat.postMessage", 2)
        assert " ".join(texts(chat)) == text

    def test_a_button_counts_once_for_whoever_asked_and_is_then_removed(self, chat, bot):
        bot.script["Géorgie"] = CHOICE
        choices = chat.ask(f"<@{ME}> Géorgie", channel="C1", ts="1.1")
        assert choices["blocks"][-1]["elements"][1]["text"]["text"].endswith("(État)")
        chat.push(chat.press(choices, 0, user="U2"))
        [notice] = chat.wait("chat.postEphemeral")
        assert notice["user"] == "U2" and "réservés" in notice["text"]
        chat.push(chat.press(choices, 1))
        chat.push(chat.press(choices, 1))
        chat.push(chat.event(f"<@{ME}> last", channel="C1", thread_ts="1.1"))
        assert {posted["thread_ts"] for posted in chat.wait("chat.postMessage", 3)} == {"1.1"}
        assert bot.said == [Said("slack", "C1:1.1:U1", text) for text in ("Géorgie", "2", "last")]
        [update] = chat.calls["chat.update"]
        assert (update["ts"], update["blocks"]) == (choices["ts"], choices["blocks"][:-1])


class TestFaults:
    def test_it_reconnects_when_asked_to_and_when_cut_off(self, chat, problems):
        chat.send({"type": "disconnect", "reason": "refresh_requested"})
        assert (chat.ask("one")["text"], problems()) == ("echo one", [])
        chat.fail("link", "drop", "garbage", "503")
        chat.cut_socket()
        assert chat.ask("two")["text"] == "echo two"
        assert (chat.connections, problems()) == (3, ["Slack: the socket was closed; trying again"])

    def test_the_old_socket_is_read_until_the_new_one_is_open(self, chat, problems):
        chat.warn(chat.event("in flight"))
        assert chat.wait("chat.postMessage")[0]["text"] == "echo in flight"
        assert (chat.ask("next")["text"], chat.acknowledged[0], problems()) == ("echo next", "last", [])

    def test_it_backs_off_while_there_are_too_many_sockets(self, platform, start, problems):
        platform.turns_away = True
        start(slack, platform.environment)
        eventually(lambda: platform.connections >= 7)
        platform.turns_away = False
        assert platform.attempts["link"][6] - platform.attempts["link"][5] >= 0.01 * 2**5
        assert platform.ask("one")["text"] == "echo one"
        assert problems() == ["Slack: it turned the socket away (too_many_websockets); trying again"]

    def test_a_reply_survives_a_dropped_connection_and_a_429(self, chat):
        chat.fail("chat.postMessage", "drop", "429")
        chat.ask("one")
        _, refused, retried = chat.attempts["chat.postMessage"]
        assert texts(chat) == ["echo one"]
        assert retried - refused >= 1

    def test_it_signs_in_once_slack_is_back(self, platform, start):
        platform.fail("auth.test", "garbage", "503")
        platform.fail("apps.connections.open", "garbage")
        start(slack, platform.environment)
        assert platform.ask("one")["text"] == "echo one"

    def test_a_reply_that_slack_refuses_costs_one_line(self, chat, problems):
        chat.push(chat.event(f"<@{ME}> hello", channel="CGONE"))
        assert eventually(problems) == ["Slack: a reply was not delivered: chat.postMessage gave channel_not_found"]

    def test_when_full_it_lets_slack_send_the_event_again(self, chat, bot, monkeypatch):
        monkeypatch.setattr(inbox, "CAPACITY", 1)
        later = chat.event("later", user="U2", channel="D2")
        first, _, last = chat.push(chat.event("slow")), chat.push(later), chat.push({})
        eventually(lambda: chat.acknowledged == [first, last])
        monkeypatch.setattr(inbox, "CAPACITY", 2)
        chat.push(later, retry_attempt=1)
        assert chat.wait("chat.postMessage")[0]["text"] == "echo later"


class TestSetUp:
    @pytest.mark.parametrize("variable", ["CAUSERIE_SLACK_BOT_TOKEN", "CAUSERIE_SLACK_APP_TOKEN"])
    def test_a_wrong_token_gets_one_line(self, variable, platform, start, problems):
        start(slack, platform.environment, **{variable: f"{platform.environment[variable]}-revoked"})
        assert eventually(problems) == [f"Slack is off: it refused the token in {variable} (invalid_auth)"]

    def test_socket_mode_turned_off_gets_one_line(self, chat, problems):
        chat.send({"type": "disconnect", "reason": "link_disabled"})
        assert eventually(problems) == ["Slack is off: Socket Mode was turned off in the app's settings"]

    @pytest.mark.parametrize(
        ("variables", "cause"),
        [
            ({"BOT_TOKEN": APP_TOKEN, "APP_TOKEN": BOT_TOKEN}, "BOT_TOKEN is not .* starts with xoxb-"),
            ({"BOT_TOKEN": BOT_TOKEN}, "APP_TOKEN for Socket Mode, or"),
            ({"APP_TOKEN": APP_TOKEN}, "needs CAUSERIE_SLACK_BOT_TOKEN"),
        ],
    )
    def test_a_malformed_setting_is_named(self, variables, cause, bot, monkeypatch):
        for name, value in variables.items():
            monkeypatch.setenv(f"CAUSERIE_SLACK_{name}", value)
        with pytest.raises(InputError, match=cause):
            slack.attach(new_app(), bot)

    def test_the_manifest_asks_for_what_the_bot_uses_and_no_more(self):
        manifest = yaml.safe_load(Path(slack.__file__).with_name("manifest.yml").read_text(encoding="utf-8"))
        assert manifest["oauth_config"]["scopes"] == {
            "bot": ["app_mentions:read", "chat:write", "files:write", "im:history"]
        }
        assert manifest["settings"]["event_subscriptions"]["bot_events"] == ["app_mention", "message.im"]
        assert manifest["settings"]["socket_mode_enabled"] and manifest["settings"]["interactivity"]["is_enabled"]


class TestEventsApi:
    @pytest.fixture
    def post(self, platform, start, caplog):
        url = start(
            slack, platform.environment, CAUSERIE_SLACK_APP_TOKEN="", CAUSERIE_SLACK_SIGNING_SECRET=SIGNING_SECRET
        )
        eventually(lambda: "signed in to Example" in caplog.text)

        def post(body, *, secret=SIGNING_SECRET, age=0, **headers):
            body = body if isinstance(body, bytes) else json.dumps(body).encode()
            timestamp = str(int(time.time()) - age)
            signature = hmac.new(secret.encode(), f"v0:{timestamp}:".encode() + body, "sha256").hexdigest()
            signed = {"X-Slack-Request-Timestamp": timestamp, "X-Slack-Signature": f"v0={signature}"}
            return requests.post(f"{url}/webhooks/slack", body, headers={**signed, **headers})

        return post

    def test_the_address_is_verified(self, post):
        assert post({"type": "url_verification", "challenge": "abc"}).json() == {"challenge": "abc"}

    def test_an_event_is_acknowledged_before_its_answer_and_answered_once(self, post, platform, bot):
        payload = platform.event("slow")
        assert post(payload).status_code == post(payload, **{"X-Slack-Retry-Num": "1"}).status_code == 200
        post(platform.event("last"))
        bot.release.set()
        platform.wait("chat.postMessage", 2)
        assert (texts(platform), platform.connections) == (["echo slow", "echo last"], 0)

    def test_a_button_comes_as_a_form(self, post, platform, bot):
        bot.script["Géorgie"] = CHOICE
        post(platform.event("Géorgie"))
        [choices] = platform.wait("chat.postMessage")
        post(urlencode({"payload": json.dumps(platform.press(choices, 0))}).encode())
        assert platform.wait("chat.postMessage", 2)[1]["text"] == "echo 1"

    def test_a_request_that_is_forged_stale_or_malformed_is_refused(self, post, platform, bot):
        payload = platform.event("forged")
        forged = [
            post(payload, secret="wrong"),
            post(payload, age=600),
            post(payload, **{"X-Slack-Signature": None}),
            post(payload, **{"X-Slack-Signature": "é"}),
            post(payload, **{"X-Slack-Request-Timestamp": "yesterday"}),
            post(b"\xff"),
        ]
        assert {response.status_code for response in forged} == {403}
        assert {post(body).status_code for body in (b"{", b"7", b"payload=", b"")} == {400}
        assert bot.said == []

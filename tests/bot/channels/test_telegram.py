import pytest
import requests

from bot import speech
from bot.channels import inbox, telegram
from bot.channels.base import Button, Link, Reply
from qa_core.errors import InputError
from support.chat_platform import eventually
from support.speech import recording, whisper_model
from support.telegram import GROUP, ME, TOKEN, TelegramStandIn
from support.ways_in import Said, new_app

CHOICE = Reply("Which?", "", "en", buttons=(Button("The country", "1"), Button("The state", "2")))


@pytest.fixture
def platform():
    with TelegramStandIn() as stand_in:
        yield stand_in


@pytest.fixture
def chat(platform, start):
    start(telegram, platform.environment)
    return platform


def texts(platform):
    return [message["text"] for message in platform.calls["sendMessage"]]


class TestMessages:
    def test_a_private_message_is_answered_after_the_typing_indicator(self, chat, bot):
        sent = chat.ask("Où est Lyon ?")
        assert (sent["chat_id"], sent["text"]) == (7, "echo Où est Lyon ?")
        assert bot.said == [Said("telegram", "7:7", "Où est Lyon ?")]
        assert chat.calls["sendChatAction"] == [{"chat_id": 7, "action": "typing"}]

    @pytest.mark.parametrize(
        ("command", "app_language", "words"),
        [
            ("/start", "en", "hello"),
            ("/start from-a-link", "fr-CA", "bonjour"),
            ("/help", "fr", "aide"),
            ("/help@Causerie_Bot", "de", "help"),
            ("/ask Who wrote Dune?", "en", "Who wrote Dune?"),
            ("/ask", "en", "help"),
            ("/unknown", "en", "help"),
        ],
    )
    def test_a_command_becomes_words(self, chat, command, app_language, words):
        assert chat.ask(command, app_language=app_language)["text"] == f"echo {words}"

    def test_the_menu_is_set_in_both_languages(self, chat):
        menus = {menu.get("language_code"): menu["commands"] for menu in chat.wait("setMyCommands", 2)}
        assert [command["command"] for command in menus[None]] == ["start", "help", "ask"]
        assert menus["fr"][0]["description"] == "Dire bonjour"

    def test_other_kinds_of_update_are_ignored(self, chat, bot, problems):
        chat.push(edited_message=chat.message("edited"))
        chat.push(channel_post={"message_id": 1, "chat": {"id": -5, "type": "channel"}, "text": "news"})
        chat.push(my_chat_member={})
        chat.push(callback_query={"id": "1", "from": {"id": 7}, "game_short_name": "chess"})
        chat.push(message=None)
        chat.write(sticker={"file_id": "x"})
        chat.write(photo=[], caption="my cat")
        chat.write("from a bot", **{"from": {"id": 9, "is_bot": True}})
        assert chat.ask("last")["text"] == "echo last"
        assert (len(bot.said), problems()) == (1, [])

    def test_a_long_reply_is_split_with_its_buttons_under_the_last_part(self, chat, bot):
        items = [f"🙂 item {number}" for number in range(700)]
        bot.script["list"] = Reply(", ".join(items), "", "en", buttons=(Button("More", "more"),))
        chat.write("list")
        parts = chat.wait("sendMessage", 3)
        assert " ".join(texts(chat)).split(", ") == items
        assert ["reply_markup" in part for part in parts] == [False, False, True]

    def test_a_label_is_neither_markup_nor_a_mention(self, chat, bot):
        links = (Link("Lyon", "https://example.org/Lyon"), Link("Script", "javascript:alert(1)"))
        bot.script["label"] = Reply("🙂 <b>*bold*</b> @someone", "", "en", links=links)
        sent = chat.ask("label")
        assert sent["text"] == "🙂 <b>*bold*</b> @someone\n\nLyon: https://example.org/Lyon"
        assert sent["entities"] == [{"type": "code", "offset": 17, "length": 8}]
        assert "parse_mode" not in sent

    def test_a_button_counts_once_and_is_then_removed(self, chat, bot):
        bot.script["Georgia"] = CHOICE
        choices = chat.ask("Georgia")
        chat.press(choices, 1)
        chat.press(choices, 1)
        chat.write("last")
        chat.wait("sendMessage", 3)
        assert texts(chat) == ["Which?", "echo 2", "echo last"]
        assert chat.calls["answerCallbackQuery"]
        assert chat.calls["editMessageReplyMarkup"] == [{"chat_id": 7, "message_id": choices["message_id"]}]


class TestGroups:
    def test_it_speaks_only_when_addressed(self, chat):
        for text in ("Who wrote Dune?", "/help@other_bot", "/roll", "ask @causerie_bot_fan", "me@causerie_bot.org"):
            chat.write(text, chat=GROUP)
        chat.write(voice={"file_id": "x", "duration": 1}, chat=GROUP)
        chat.write("@Causerie_bot, one", chat=GROUP)
        chat.write("two @causerie_bot", chat=GROUP)
        chat.write("/ask@causerie_bot three", chat=GROUP)
        last = chat.write("four", chat=GROUP, reply_to_message={"from": ME})
        assert chat.wait("sendMessage", 4)[-1]["reply_parameters"]["message_id"] == last["message_id"]
        assert texts(chat) == ["echo one", "echo two", "echo three", "echo four"]

    def test_each_member_has_a_conversation_in_each_topic(self, chat, bot):
        chat.ask("/ask a", chat=GROUP, user=1)
        chat.ask("/ask b", chat=GROUP, user=2)
        chat.ask("c", user=2)
        sent = chat.ask("/ask d", chat=GROUP, user=2, is_topic_message=True, message_thread_id=55)
        assert sent["message_thread_id"] == 55
        assert len({said.sender for said in bot.said}) == 4

    def test_buttons_are_for_whoever_asked(self, chat, bot):
        bot.script["Georgia"] = CHOICE
        question = chat.write("/ask Georgia", chat=GROUP, user=1)
        [choices] = chat.wait("sendMessage")
        chat.press(choices, 0, user=2, question=question)
        assert "person who asked" in chat.wait("answerCallbackQuery")[0]["text"]
        chat.press(choices, 1, user=1, question=question)
        assert chat.wait("sendMessage", 2)[1]["reply_parameters"]["message_id"] == question["message_id"]
        assert [(said.sender, said.text) for said in bot.said] == [(f"{GROUP}:1", "Georgia"), (f"{GROUP}:1", "2")]


class TestVoice:
    @pytest.fixture
    def listening(self, platform, start):
        start(telegram, platform.environment, CAUSERIE_SPEECH_MODEL=str(whisper_model()))
        return platform

    def test_a_note_is_answered_and_quoted_despite_a_dropped_download(self, listening, bot):
        listening.fail("file", "drop", "503")
        listening.speak(recording("What is the capital of France?", "en", "ogg"))
        [sent] = listening.wait("sendMessage")
        [said] = bot.said
        assert said.spoken and "capital of france" in said.text.lower()
        assert sent["text"] == f"I heard: {said.text}\n\necho {said.text}"

    def test_bad_notes_are_refused_with_the_reason(self, listening, bot):
        listening.speak(b"never fetched", seconds=speech.MAX_SECONDS + 1, app_language="fr")
        listening.speak(b"not audio")
        listening.write(voice={"file_id": "expired", "duration": 1})
        too_long, not_audio, expired = (sent["text"] for sent in listening.wait("sendMessage", 3))
        assert too_long == speech.RefusedError("too_long").wording("fr")
        assert not_audio == speech.RefusedError("not_audio").wording("en")
        assert "couldn't fetch" in expired
        assert (len(listening.attempts["file"]), bot.said) == (1, [])

    def test_without_speech_it_asks_for_text(self, platform, start):
        start(telegram, platform.environment, CAUSERIE_SPEECH_MODEL="none")
        platform.speak(b"audio")
        assert "type your question" in platform.wait("sendMessage")[0]["text"]


class TestFaults:
    def test_a_429_is_waited_out_while_others_are_answered(self, chat):
        chat.fail("sendMessage", "429")
        chat.write("first", user=1)
        eventually(lambda: chat.attempts["sendMessage"])
        chat.write("second", user=1)
        chat.write("other", user=2)
        chat.wait("sendMessage", 3)
        assert [text for text in texts(chat) if text != "echo other"] == ["echo first", "echo second"]
        refused, *_, retried, _ = chat.attempts["sendMessage"]
        assert retried - refused >= 1

    def test_dropped_connections_and_server_errors_lose_nothing(self, platform, start):
        platform.fail("getMe", "drop", "503")
        platform.fail("getUpdates", "drop", "garbage", "503")
        platform.fail("sendChatAction", "drop")
        platform.fail("sendMessage", "drop", "503", "garbage")
        start(telegram, platform.environment)
        platform.ask("one")
        platform.ask("two")
        assert texts(platform) == ["echo one", "echo two"]

    def test_a_long_outage_is_logged_once(self, platform, start, problems):
        platform.fail("getUpdates", *["garbage"] * 10)
        start(telegram, platform.environment)
        assert platform.ask("back")["text"] == "echo back"
        [line] = problems()
        assert line.startswith("Telegram: the connection failed")

    def test_a_webhook_left_set_is_removed_and_a_rival_poller_is_named(self, platform, start, problems):
        platform.webhook, platform.other_poller = {"url": "https://example.org"}, True
        start(telegram, platform.environment)
        assert "other getUpdates" in eventually(problems)[0]
        platform.other_poller = False
        assert platform.ask("mine")["text"] == "echo mine"

    def test_a_user_who_blocked_the_bot_costs_one_line(self, chat, problems):
        chat.blocked_by.add(1)
        chat.write("gone", user=1)
        assert eventually(problems) == [
            "Telegram: a reply was not delivered: sendMessage gave “Forbidden: bot was blocked by the user”"
        ]
        assert chat.ask("here", user=2)["text"] == "echo here"

    def test_when_full_it_leaves_updates_with_telegram(self, chat, bot, monkeypatch):
        monkeypatch.setattr(inbox, "CAPACITY", 1)
        chat.write("slow", user=1)
        chat.write("later", user=2)
        chat.wait("getUpdates", 4)
        bot.release.set()
        chat.wait("sendMessage", 2)
        assert texts(chat) == ["echo slow", "echo later"]

    def test_a_question_in_hand_is_answered_before_stopping(self, chat, bot, start):
        chat.write("slow")
        eventually(lambda: bot.said)
        start.stop()
        assert texts(chat) == ["echo slow"]


class TestSetUp:
    def test_a_wrong_token_gets_one_line(self, platform, start, problems):
        start(telegram, platform.environment, CAUSERIE_TELEGRAM_TOKEN=f"{TOKEN}-revoked")
        assert eventually(problems) == [
            "Telegram is off: it refused the token in CAUSERIE_TELEGRAM_TOKEN. Get the current one from @BotFather"
        ]
        assert len(platform.attempts["getMe"]) == 1

    def test_the_token_can_come_from_a_file(self, platform, start, tmp_path):
        (tmp_path / "token").write_text(f"{TOKEN}\r\n", encoding="utf-8-sig")
        start(telegram, {"CAUSERIE_TELEGRAM_API": platform.url, "CAUSERIE_TELEGRAM_TOKEN_FILE": f"{tmp_path}/token"})
        assert platform.ask("hi")["text"] == "echo hi"

    @pytest.mark.parametrize(
        ("variables", "cause"),
        [
            ({"TOKEN": "my secret/"}, "TOKEN is not a bot token"),
            ({"WEBHOOK": "https://example.org"}, "TOKEN is not$"),
            ({"TOKEN": TOKEN, "WEBHOOK": "example.org"}, "WEBHOOK must be an address"),
        ],
    )
    def test_a_malformed_setting_is_named(self, variables, cause, bot, monkeypatch):
        for name, value in variables.items():
            monkeypatch.setenv(f"CAUSERIE_TELEGRAM_{name}", value)
        with pytest.raises(InputError, match=cause):
            telegram.attach(new_app(), bot)

    def test_polling_opens_no_route(self, platform, start):
        url = start(telegram, platform.environment)
        assert requests.post(f"{url}/webhooks/telegram", json={}).status_code == 404


class TestWebhook:
    @pytest.fixture
    def post(self, platform, start, caplog):
        url = start(telegram, platform.environment, CAUSERIE_TELEGRAM_WEBHOOK="https://bot.example.org/")
        eventually(lambda: "answering as @causerie_bot" in caplog.text)

        def post(secret=platform.webhook["secret_token"], **body):
            headers = {"X-Telegram-Bot-Api-Secret-Token": secret}
            return requests.post(f"{url}/webhooks/telegram", headers=headers, **body).status_code

        return post

    def test_an_update_is_acknowledged_before_its_answer_and_answered_once(self, post, platform, bot):
        update = platform.update(message=platform.message("slow"))
        assert [post(json=update), post(json=update), post(json=platform.update(poll={}))] == [200] * 3
        post(json=platform.update(message=platform.message("last")))
        bot.release.set()
        platform.wait("sendMessage", 2)
        assert texts(platform) == ["echo slow", "echo last"]
        assert platform.webhook["url"] == "https://bot.example.org/webhooks/telegram"
        assert not platform.attempts["getUpdates"]

    def test_a_wrong_secret_or_body_is_refused(self, post, platform, bot):
        update = platform.update(message=platform.message("forged"))
        assert [post(secret, json=update) for secret in (None, "wrong", "é")] == [403] * 3
        assert [post(data=body) for body in ("{", "[]", "")] == [400] * 3
        assert bot.said == []

    def test_an_address_that_telegram_refuses_gets_one_line(self, platform, start, problems):
        start(telegram, platform.environment, CAUSERIE_TELEGRAM_WEBHOOK="http://bot.example.org")
        [line] = eventually(problems)
        assert "CAUSERIE_TELEGRAM_WEBHOOK" in line and "HTTPS" in line

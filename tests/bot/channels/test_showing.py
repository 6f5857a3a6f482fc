"""Tables, charts, cards, marks and signs of work, in Slack and in Telegram."""

from dataclasses import replace

import pytest

from bot.channels import slack, telegram
from bot.channels.base import Button, Reply
from bot.display import working
from support.answers import GROUPED, card_reply, table_reply
from support.chat_platform import eventually
from support.slack import ME, SlackStandIn
from support.telegram import GROUP, TelegramStandIn

PNG = b"\x89PNG"
LONG = table_reply(["shop", "sales"], [[f"<!here> {number}", number or None] for number in range(30)], GROUPED)
QUESTION = "Quels sont les employés du département de la recherche nés après 1980 ?"
MARKED = Reply("Lima.", "", "en", buttons=(Button(QUESTION, QUESTION),), custom={"id": "a1"})


class TestSlack:
    @pytest.fixture
    def chat(self, start, bot, request):
        bot.pictures = getattr(request, "param", False)
        with SlackStandIn() as platform:
            start(slack, platform.environment)
            yield platform
            start.stop()

    def test_a_long_table_shows_its_first_rows_with_a_chart_and_a_csv(self, chat, bot):
        bot.script["sales"] = LONG
        posted = chat.ask(f"<@{ME}> sales", channel="C1", ts="1.1")
        _, table, note = posted["blocks"]
        assert (posted["text"], note["elements"][0]["text"]) == ("Here are the rows:", "The first 20 rows of 30.")
        assert [[cell["text"] for cell in row] for row in table["rows"][:2]] == [["shop", "sales"], ["<!here> 0", "–"]]
        shared = chat.wait("files.completeUploadExternal", 2)
        picture, rows = (chat.files[each["files"][0]["id"]] for each in shared)
        assert picture.startswith(PNG) and len(rows.splitlines()) == 31
        assert {(each["channel_id"], each["thread_ts"]) for each in shared} == {("C1", "1.1")}

    def test_an_app_that_may_not_upload_still_answers(self, chat, bot, problems):
        bot.script["sales"], chat.may_upload = LONG, False
        chat.ask("sales")
        assert "files:write" in eventually(problems)[0]
        assert chat.ask("next")["text"] == "echo next"

    def test_a_card_has_no_picture_unless_the_operator_chose_so(self, chat, bot):
        bot.script["Ada"] = card_reply()
        posted = chat.ask("Ada")
        assert [block["type"] for block in posted["blocks"]] == ["header", "section", "rich_text"]
        assert "pictures.example" not in str(posted)

    @pytest.mark.parametrize("chat", [True], indirect=True)
    def test_a_picture_that_slack_cannot_fetch_does_not_cost_the_answer(self, chat, bot):
        bot.script.update(Ada=card_reply(), Bo=card_reply("Bo", "https://pictures.example/gone.png"))
        assert chat.ask("Ada")["blocks"][1]["accessory"]["image_url"] == "https://pictures.example/ada.png"
        assert chat.ask("Bo")["text"] == "Bo flies gliders."

    def test_a_mark_is_the_askers_and_takes_no_turn(self, chat, bot):
        bot.script["Peru"] = MARKED
        posted = chat.ask(f"<@{ME}> Peru", channel="C1", ts="1.1")
        chat.push(chat.press(posted, 0, user="U2"))
        chat.push(chat.press(posted, 1))
        [update] = chat.wait("chat.update")
        assert (bot.marks, len(bot.said)) == ([("slack", "C1:1.1:U1", "a1", False)], 1)
        assert [block["type"] for block in update["blocks"]] == ["rich_text", "actions", "context"]
        chat.push(chat.press(update, 0, block=1))
        assert chat.wait("chat.postMessage", 2)[1]["text"] == f"echo {QUESTION}"

    def test_a_slow_turn_shows_a_message_until_it_is_answered(self, chat, bot, monkeypatch):
        monkeypatch.setattr(working, "PATIENCE", 30)
        chat.ask("quick")
        monkeypatch.setattr(working, "PATIENCE", 0.01)
        chat.push(chat.event("slow"))
        [notice] = chat.wait("working")
        bot.release.set()
        assert (notice["text"], chat.wait("chat.delete")[0]["ts"]) == ("Looking it up…", notice["ts"])
        assert chat.calls["chat.postMessage"][1]["text"] == "echo slow"


class TestTelegram:
    @pytest.fixture
    def chat(self, start, bot, request):
        bot.pictures = getattr(request, "param", False)
        with TelegramStandIn() as platform:
            start(telegram, platform.environment)
            yield platform
            start.stop()

    @staticmethod
    def styled(sent, kind):
        units = sent["text"].encode("utf-16-le")
        spans = ((each["offset"], each["length"]) for each in sent["entities"] if each["type"] == kind)
        return [units[2 * start : 2 * (start + length)].decode("utf-16-le") for start, length in spans]

    def test_a_long_table_shows_its_first_rows_with_a_chart_and_a_csv(self, chat, bot):
        bot.script["sales"] = replace(LONG, text=f"📈 {LONG.text}")
        chat.fail("sendPhoto", "503")
        sent = chat.ask("sales")
        assert self.styled(sent, "pre") == ["\n".join(LONG.display.table.aligned(20))]
        assert sent["text"].endswith("The first 20 rows of 30.")
        assert chat.wait("sendPhoto")[0]["photo"].startswith(PNG)
        assert len(chat.wait("sendDocument")[0]["document"].splitlines()) == 31

    def test_a_wide_table_is_a_paragraph_a_row(self, chat, bot):
        bot.script["wide"] = table_reply(["name", "notes"], [["Ada", "long " * 12], ["@everyone", None]])
        sent = chat.ask("wide")
        assert sent["text"] == f"Here are the rows:\n\nname: Ada\nnotes: {'long ' * 11}long\n\nname: @everyone"
        assert (self.styled(sent, "bold"), self.styled(sent, "code")) == (["Ada"], ["@everyone"])

    @pytest.mark.parametrize("chat", [False, True], indirect=True)
    def test_a_card_has_its_picture_if_the_operator_chose_so(self, chat, bot):
        bot.script["Ada"] = card_reply()
        sent = chat.ask("Ada")
        assert sent["text"] == "Ada Flint\nAda Flint flies gliders.\n\nBirthplace  Leeds"
        assert ("pictures.example" in str(sent)) == bot.pictures

    def test_a_mark_takes_no_turn_and_a_long_question_fits_a_button(self, chat, bot):
        bot.script["Peru"] = MARKED
        sent = chat.ask("Peru")
        chat.press(sent, 1)
        [edit] = chat.wait("editMessageReplyMarkup")
        assert (bot.marks, len(bot.said)) == ([("telegram", "7:7", "a1", True)], 1)
        assert edit["reply_markup"]["inline_keyboard"] == sent["reply_markup"]["inline_keyboard"][:1]
        chat.press(sent, 0)
        assert chat.wait("sendMessage", 2)[1]["text"] == f"echo {QUESTION}"

    def test_an_anonymous_administrator_presses_their_own_buttons(self, chat, bot):
        bot.script["Peru"], chat.administrators = MARKED, {1}
        anonymous = {"from": {"id": 99, "is_bot": True}, "sender_chat": {"id": GROUP}}
        question = chat.write("/ask Peru", chat=GROUP, **anonymous)
        [sent] = chat.wait("sendMessage")
        chat.press(sent, 0, user=2, question=question)
        chat.press(sent, 0, user=1, question=question)
        chat.wait("sendMessage", 2)
        assert ["text" in each for each in chat.calls["answerCallbackQuery"]] == [True, False]
        assert [said.sender for said in bot.said] == [f"{GROUP}:99"] * 2

"""Tables, charts, cards, marks and hints, in a real Chromium."""

import pytest
import requests
from playwright.sync_api import expect

from bot import web
from bot.channels.base import Reply
from bot.server import hints, rest
from support.answers import GROUPED, card_reply, table_reply
from support.ways_in import running

PHONE = {"viewport": {"width": 320, "height": 640}, "is_mobile": True, "has_touch": True, "color_scheme": "dark"}
HTML = "<img src=x><b>bold</b>"
SHOPS = [[f"shop {number}", None if number == 3 else (number * 100, f"{number * 100:,}")] for number in range(1, 13)]


@pytest.fixture
def answered(visit, url, bot):
    def answered(reply, **options):
        bot.script["question"] = reply
        page = visit(url, **options)
        page.locator("#question").fill("question")
        page.keyboard.press("Enter")
        expect(page.locator(".reply")).to_be_visible()
        return page

    return answered


def test_a_table_is_paged_and_sorted_by_value_with_blanks_last(answered):
    page = answered(table_reply(["shop", "sales"], SHOPS))
    shops = page.locator("tbody td:first-child")
    expect(page.locator(".reply .text")).to_have_text("Here are the rows:")
    expect(shops).to_have_count(10)
    page.get_by_role("button", name="sales").dblclick()
    expect(shops.first).to_have_text("shop 12")
    page.get_by_role("button", name="Next rows").click()
    expect(shops).to_have_text(["shop 1", "shop 3"])
    expect(page.locator("footer")).to_contain_text("11–12 of 12")


def test_the_download_is_the_file_that_chat_platforms_get(answered):
    rows = [
        ["=1+1", -5],
        ['a;@b, "é"', None],
        [" +x\n-y", ("2020-01-02", "January 2")],
        [("http://e.example/a", "A"), "007"],
    ]
    reply = table_reply(["=a", "b"], rows)
    page = answered(reply)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    assert download.value.path().read_bytes() == reply.display.table.csv()


def test_bars_are_to_scale_and_labels_stay_text(answered):
    page = answered(table_reply([HTML, "sales"], [[HTML, 40], [("javascript:1", "b"), 10]], GROUPED))
    widths = page.locator(".bars i").evaluate_all("all => all.map(e => e.getBoundingClientRect().width)")
    assert widths[0] == pytest.approx(4 * widths[1], rel=0.01)
    expect(page.get_by_role("img", name=f"sales by {HTML}")).to_contain_text(HTML)
    assert page.locator("#log img, #log td b, #log a").count() == 0


@pytest.mark.parametrize(
    "reply",
    [
        table_reply(["year", "sales"], [[2000 + number, number * 10**6] for number in range(12)], GROUPED),
        table_reply(["a long title"] * 6, [["Llanfairpwllgwyngyllgogerych"] * 6]),
        card_reply("Pablo Diego José Francisco de Paula Juan Nepomuceno"),
    ],
    ids=["line", "wide table", "card"],
)
def test_on_a_phone_only_a_table_scrolls_sideways(answered, reply):
    page = answered(reply, **PHONE)
    boxes = page.locator("#log :not(.rows *)").evaluate_all("all => all.map(e => e.getBoundingClientRect().toJSON())")
    assert min(box["left"] for box in boxes) >= 0 and max(box["right"] for box in boxes) <= 320


def test_a_picture_is_loaded_only_if_the_operator_chose_so(answered, visit, bot):
    page = answered(card_reply())
    expect(page.locator(".card")).to_contain_text("BirthplaceLeeds")
    assert page.locator(".card img").count() == 0

    bot.pictures = True
    with running(bot, web.attach, rest.attach, hints.attach) as url:
        bot.script["question"] = card_reply(picture=f"{url}/static/icon.svg")
        page = visit(url)
        page.keyboard.type("question\n")
        expect(page.locator(".card img")).to_be_visible()


def test_a_mark_is_sent_for_its_answer_and_a_refusal_is_shown(answered, bot):
    page = answered(Reply("Lima.", "", "en", custom={"id": "a1"}))
    sent = []
    page.route(
        "**/feedback", lambda route: (sent.append(route.request.post_data_json), route.fulfill(json={})), times=1
    )
    page.get_by_role("button", name="Bad answer").click()
    expect(page.get_by_role("button", name="Bad answer")).to_have_attribute("aria-pressed", "true")
    assert sent == [{"sender": bot.said[0].sender, "id": "a1", "mark": "bad"}]
    page.route("**/feedback", lambda route: route.fulfill(status=404))
    page.get_by_role("button", name="Good answer").click()
    expect(page.locator(".marks")).to_have_text("That could not be recorded")


def test_examples_follow_the_language_and_names_are_completed_only_on_request(visit, url, bot):
    page = visit(url)
    page.get_by_role("button", name="Français").click()
    expect(page.locator("#examples button").first).to_have_text("Example 0 in fr")
    page.locator("#question").fill("📚 Per")
    expect(page.get_by_role("option").locator("span")).to_have_text(["Peru", "Perth", "<b>Per</b>"])
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    page.keyboard.insert_text(" or Per")
    expect(page.get_by_role("option")).to_have_count(3)
    page.keyboard.press("Enter")
    expect(page.locator(".reply .text")).to_have_text("echo 📚 Perth or Per")
    expect(page.get_by_role("listbox")).to_be_hidden()


def test_served_a_wrong_request_for_hints_names_its_cause(served):
    for response, cause in [
        (requests.get(f"{served.url}/examples?count=0"), "'count'"),
        (requests.get(f"{served.url}/examples?lang=de"), "'lang'"),
        (requests.post(f"{served.url}/complete", json={"text": "a" * 1001}), "'text'"),
    ]:
        assert response.status_code == 400 and cause in response.json()["error"]

"""The page in a real Chromium. Most tests script the bot, behind the real REST routes; the last ones use `serve`."""

from dataclasses import replace

import pytest
import requests
from playwright.sync_api import expect

from bot import web
from bot.channels.base import Button, Link, Reply
from bot.server import rest
from bot.server.guard import Guard, RateLimit
from support.ways_in import running

PHONE = {"viewport": {"width": 320, "height": 640}, "is_mobile": True, "has_touch": True}
HTML = '<img src=x onerror="document.title=1"><b>bold</b>'
REST = "**/webhooks/rest/webhook"


def explained(question, name="Jules Verne", iri="https://example.org/Verne"):
    words = [("books", "class", None), (name, "entity", iri)]
    nodes = [("x", "?", "answer"), ("c", "book", "class"), ("e", name, "entity")]
    explanation = {
        "mentions": [
            {"start": (at := question.index(text)), "end": at + len(text), "role": role, "iri": iri, "label": text}
            for text, role, iri in words
        ],
        "graph": {
            "nodes": [dict(zip(("id", "label", "role"), node, strict=True)) for node in nodes],
            "edges": [{"source": "x", "target": "c", "label": "is a"}, {"source": "e", "target": "x", "label": name}],
        },
        "readings": [{"text": f"the films of {name}", "confidence": 0.05, "sparql": "another"}],
    }
    sparql = f'SELECT ?x WHERE {{ ?x <https://example.org/{"long/" * 30}> "{name}" }}'
    custom = {"question": question, "status": "answered", "confidence": 0.9, "sparql": sparql}
    return Reply(f"Books by {name}.", "", "en", links=(Link(name, iri),), custom={**custom, "explanation": explanation})


def ask(page, text):
    page.locator("#question").fill(text)
    page.keyboard.press("Enter")


def replies(page):
    return page.locator(".reply .text")


def test_the_policy_allows_nothing_from_elsewhere_and_only_the_pages_files_are_served(url):
    policy = requests.get(url).headers["Content-Security-Policy"]
    assert {word for rule in policy.split("; ") for word in rule.split()[1:]} == {"'none'", "'self'", "'script'"}
    assert requests.get(f"{url}/static/..%2F__init__.py").status_code == 404


def test_it_speaks_the_browsers_language_until_another_is_chosen(visit, url):
    page = visit(url, locale="fr-CA")
    expect(page.get_by_role("combobox", name="Votre question")).to_be_focused()
    page.get_by_role("button", name="English").click()
    page.reload()
    expect(page.get_by_role("heading", name="What would you like to know?")).to_be_visible()
    assert page.locator("html").get_attribute("lang") == "en"


def test_an_answer_unfolds_by_keyboard_alone(visit, url, bot):
    question = "📚 books by Jules Verne?"
    bot.script[question] = explained(question)
    page = visit(url)
    page.keyboard.insert_text(question)
    page.keyboard.press("Enter")
    expect(page.get_by_role("log")).to_contain_text("Books by Jules Verne.")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("[data-role=class] mark")).to_have_text("books")
    expect(page.locator("a[data-role=entity] mark")).to_have_text("Jules Verne")
    graph = page.get_by_role("img", name="? → is a → book; Jules Verne → Jules Verne → ?")
    expect(graph.locator(".node text")).to_have_text(["?", "book", "Jules Verne"])
    assert page.locator("code").text_content() == bot.script[question].custom["sparql"]
    expect(page.locator(".readings")).to_have_text("the films of Jules Verne 5%")


def test_a_label_that_holds_html_stays_text_everywhere(visit, url, bot):
    question = f"books by {HTML}"
    bot.script[question] = replace(explained(question, HTML, "javascript:alert(1)"), buttons=(Button(HTML, "1"),))
    page = visit(url)
    ask(page, question)
    page.locator("summary").click()
    for place in (".asked", ".text", ".sources", ".choices", ".words", ".graph", ".sparql", ".readings"):
        expect(page.locator(f"#log {place}")).to_contain_text(HTML)
    assert page.locator("#log img, #log b, #log a").count() == 0


def test_a_button_sends_its_payload_and_goes_away(visit, url, bot):
    bot.script["Georgia"] = Reply("Which?", "", "en", buttons=(Button("The country", "1"), Button("The state", "2")))
    page = visit(url)
    ask(page, "Georgia")
    page.get_by_role("button", name="The state").click()
    expect(replies(page)).to_have_text(["Which?", "echo 2"])
    expect(page.locator(".asked p").last).to_have_text("The state")
    assert page.locator("#log button").count() == 0


def test_turns_keep_their_order_and_a_new_conversation_is_a_new_sender(visit, url, bot):
    page = visit(url)
    ask(page, "slow")
    ask(page, "next")
    bot.release.set()
    expect(replies(page)).to_have_text(["echo slow", "echo next"])
    page.get_by_role("button", name="New conversation").click()
    ask(page, "anew")
    expect(replies(page)).to_have_text(["echo anew"])
    first, second, third = (said.sender for said in bot.said)
    assert first == second != third


def test_on_a_phone_in_the_dark_everything_fits(visit, url, bot):
    name = "Pablo Diego José Francisco de Paula Juan Nepomuceno Ruiz y Picasso"
    bot.script["books"] = explained(f"books by {name}", name)
    page = visit(url, **PHONE, color_scheme="dark")
    ask(page, "books")
    page.locator("summary").tap()
    expect(page.locator(".node")).to_have_count(3)
    edges = page.locator("#log *, form *, header *").evaluate_all(
        "all => all.map(e => e.getBoundingClientRect().right)"
    )
    assert max(edges) <= 320
    expect(page.locator("body")).to_have_css("background-color", "rgb(20, 21, 28)")


def test_the_token_is_asked_for_until_it_is_right_and_then_kept(visit, bot):
    guard = Guard("open sesame", public=False, rate=RateLimit(0), proxies=0)

    def guarded(app, _):
        app.add_signal(lambda request, route, **_: guard.check(request, route), "http.routing.after")

    with running(bot, web.attach, rest.attach, guarded) as url:
        page = visit(url)
        ask(page, "one")
        page.get_by_role("button", name="Cancel").click()
        expect(replies(page)).to_contain_text("needs a token")
        page.get_by_role("button", name="Try again").click()
        page.get_by_label("Token", exact=True).fill("wrong")
        page.keyboard.press("Enter")
        expect(page.get_by_role("dialog")).to_contain_text("refused that token")
        page.get_by_label("Token", exact=True).fill("open sesame")
        page.keyboard.press("Enter")
        expect(replies(page)).to_have_text(["echo one"])
        page.reload()
        expect(page.locator("#question")).to_be_focused()
        ask(page, "two")
        expect(replies(page)).to_have_text(["echo two"])


def test_each_failure_is_named_and_the_question_can_be_tried_again(visit, url):
    page = visit(url)
    page.route(REST, lambda route: route.abort(), times=1)
    ask(page, "one")
    expect(replies(page)).to_have_text(["The server could not be reached."])
    for response, words in [
        ({"status": 429}, "Too many questions"),
        ({"status": 502, "body": "<h1>Bad Gateway</h1>"}, "HTTP 502"),
        ({"status": 503, "json": {"error": "the cause"}}, "the cause"),
        ({"json": []}, "no reply"),
    ]:
        page.route(REST, lambda route, _, response=response: route.fulfill(**response), times=1)
        page.get_by_role("button", name="Try again").click()
        expect(replies(page)).to_contain_text(words)
    page.get_by_role("button", name="Try again").click()
    expect(replies(page)).to_have_text(["echo one"])


def test_what_cannot_work_is_refused_before_it_is_sent(visit, url, bot, monkeypatch):
    monkeypatch.setenv("CAUSERIE_SPEECH_MODEL", "none")
    page = visit(url)
    ask(page, "a" * 1001)
    expect(page.get_by_role("status")).to_contain_text("over 1,000 characters")
    expect(page.locator("#question")).to_have_value("a" * 1001)
    page.get_by_role("button", name="Ask by voice").click()
    expect(page.get_by_role("status")).to_contain_text("not set up")
    assert bot.said == []


@pytest.mark.parametrize("locale", ["en", "fr"])
def test_served_an_example_is_answered(visit, served, locale):
    page = visit(served.url, locale=locale)
    page.locator("#examples button").last.click()
    expect(page.locator(f".reply[lang={locale}]")).to_have_attribute("data-status", "answered")


def test_served_a_conversation_in_both_languages(visit, served):
    page = visit(served.url)
    page.keyboard.insert_text("Where was marie cu")
    page.get_by_role("option", name="Marie Curie").click()
    page.keyboard.type(" born?\n")
    expect(replies(page)).to_contain_text("Warsaw")
    page.locator("summary").click()
    expect(page.locator("[data-role=entity] mark")).to_have_text("Marie Curie")
    expect(page.locator(".graph")).to_contain_text("Marie Curie")
    ask(page, "Quelle est la capitale du Pérou ?")
    expect(page.locator(".reply[lang=fr] .text")).to_contain_text("Lima")
    ask(page, "Montre la requête")
    expect(page.locator(".reply").nth(2).locator("> .sparql")).to_contain_text("Peru")


def test_served_a_spoken_question_is_heard_and_answered(visit, served):
    if served.env.get("CAUSERIE_SPEECH_MODEL", "none") == "none":
        pytest.skip("speech is not installed")
    page = visit(served.url)
    microphone = page.get_by_role("button", name="Ask by voice")
    microphone.click()
    expect(microphone).to_have_attribute("aria-pressed", "true")
    page.wait_for_timeout(4000)  # The fake microphone plays in real time.
    microphone.click()
    expect(replies(page)).to_contain_text("Paris")
    expect(page.locator(".asked")).to_contain_text("capital of France", ignore_case=True)

    microphone.click()
    expect(microphone).to_have_attribute("aria-pressed", "true")
    page.keyboard.press("Escape")
    expect(microphone).to_have_attribute("aria-pressed", "false")
    assert page.locator(".asked").count() == 1

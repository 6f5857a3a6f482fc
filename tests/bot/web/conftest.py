"""A real Chromium, and the page served with a scripted bot."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from bot import web
from bot.server import hints, rest
from support.speech import encode, pcm_of, silence
from support.ways_in import ScriptedBot, running

QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync")
MICROPHONE = ("--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream")


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")):
        pytest.skip("Chromium is not installed")
    arguments = [*QUIET, *MICROPHONE]
    if shutil.which("espeak-ng"):
        voice = tmp_path_factory.mktemp("microphone") / "question.wav"
        voice.write_bytes(encode(silence(0.5) + pcm_of("What is the capital of France?"), "wav"))
        arguments.append(f"--use-file-for-fake-audio-capture={voice}%noloop")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=arguments)


@pytest.fixture
def visit(browser):
    """Opens a page, and fails the test if it raises, breaks its own policy or calls any other server."""
    contexts, faults = [], []

    def visit(url, **options):
        contexts.append(browser.new_context(**{"locale": "en-GB", "reduced_motion": "reduce", **options}))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda request: url in request.url or faults.append(request.url))
        page.goto(url)
        expect(page.locator("#languages [aria-pressed=true]")).to_be_visible()
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def bot():
    return ScriptedBot()


@pytest.fixture
def url(bot):
    with running(bot, web.attach, rest.attach, hints.attach) as address:
        yield address

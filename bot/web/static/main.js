// Wires the page together: the language, the composer, the microphone, and one turn after another.

import { completeNames } from "./completion.js";
import { byId, html, unbroken } from "./dom.js";
import * as messages from "./messages.js";
import { record } from "./microphone.js";
import { Conversation, Failure, hint } from "./server.js";
import { phrase, preferredLanguage, remember, setup } from "./setup.js";

const EXAMPLES = 6;

const [log, input, microphone, status] = ["log", "question", "microphone", "status"].map(byId);

let conversation = new Conversation();
let lastTurn = Promise.resolve();
let recording = null;

function setLanguage(language) {
  document.documentElement.lang = language;
  document.title = `Causerie · ${phrase("tagline")}`;
  input.placeholder = phrase("placeholder");
  for (const node of document.querySelectorAll("[data-text]")) node.textContent = phrase(node.dataset.text);
  for (const node of document.querySelectorAll("[data-label]")) {
    node.setAttribute("aria-label", phrase(node.dataset.label));
    if (node.matches("button")) node.title = phrase(node.dataset.label);
  }
  for (const button of byId("languages").children) button.setAttribute("aria-pressed", button.lang === language);
  showExamples();
}

async function showExamples() {
  const { lang } = document.documentElement;
  const questions = await hint(`examples?lang=${lang}&count=${EXAMPLES}`);
  const example = (text) => html("li", {}, html("button", { type: "button", click: () => say(text) }, unbroken(text)));
  if (lang === document.documentElement.lang) byId("examples").replaceChildren(...questions.map(example));
}

function say(text, shown = text) {
  const current = conversation;
  takeTurn(messages.asked(shown), () => current.say(text));
}

/** Show what was asked at once, and send it when the turns before it have ended, since it may follow up on them. */
function takeTurn(asked, request) {
  const waiting = messages.waiting();
  showWelcome(false);
  log.append(asked, waiting);
  waiting.scrollIntoView({ block: "nearest" });
  lastTurn = lastTurn.then(() => waiting.isConnected && fetchReplies(asked, waiting, request));
}

async function fetchReplies(asked, waiting, request) {
  let shown;
  try {
    const replies = await request();
    const heard = replies[0].custom?.heard;
    if (heard) asked.replaceWith(messages.heard(heard));
    shown = replies.map((reply) => messages.reply(reply, say, (id, mark) => conversation.mark(id, mark)));
  } catch (error) {
    const retry = () => {
      shown[0].remove();
      takeTurn(asked, request);
    };
    shown = [messages.failure(error.message, error instanceof Failure && !error.lasting && retry)];
  }
  if (!waiting.isConnected) return;
  // A button means something only in reply to the last message.
  if (!shown[0].matches(".failure")) {
    for (const choices of log.querySelectorAll("article .choices")) choices.remove();
  }
  waiting.replaceWith(...shown);
  // A reply that is taller than the screen is read from its question down.
  shown.at(-1).scrollIntoView({ block: "nearest" });
  if (shown[0].offsetHeight > byId("scroller").clientHeight) (shown[0].previousSibling ?? shown[0]).scrollIntoView();
}

function showWelcome(welcome) {
  byId("welcome").hidden = !welcome;
  byId("restart").hidden = welcome;
  status.textContent = "";
  // The pressed button is about to go. On a touch screen, focusing the field would raise the keyboard over the answer.
  if (matchMedia("(pointer: fine)").matches) input.focus();
}

async function toggleMicrophone() {
  if (recording) return (await recording).stop();
  try {
    recording = record();
    const { audio } = await recording;
    showRecording(true);
    const sound = await audio;
    showRecording(false);
    const current = conversation;
    if (sound) takeTurn(messages.asked(phrase("recorded")), () => current.hear(sound));
  } catch (error) {
    status.textContent = error.message;
  } finally {
    recording = null;
  }
}

function showRecording(on) {
  microphone.setAttribute("aria-pressed", on);
  status.textContent = on ? phrase("recording") : "";
}

byId("composer").addEventListener("submit", (event) => {
  event.preventDefault();
  const text = input.value.trim();
  if (Array.from(text).length > setup.max_length) {
    status.textContent = phrase("too_long", { limit: setup.max_length.toLocaleString(document.documentElement.lang) });
  } else if (text) {
    input.value = "";
    say(text);
  }
});

byId("restart").addEventListener("click", () => {
  conversation = new Conversation();
  log.replaceChildren();
  showExamples();
  showWelcome(true);
});

microphone.addEventListener("click", toggleMicrophone);
document.addEventListener("keydown", async ({ key }) => key === "Escape" && (await recording)?.cancel());

// An explanation unfolds below the fold more often than not.
log.addEventListener("click", ({ target }) => {
  const message = target.closest("summary")?.closest(".message");
  if (message) setTimeout(() => message.scrollIntoView({ block: "nearest" }), 80);
});

for (const [lang, { name }] of Object.entries(setup.phrases)) {
  const click = () => {
    remember("localStorage", "language", lang);
    setLanguage(lang);
  };
  byId("languages").append(html("button", { type: "button", lang, "aria-label": `${lang}, ${name}`, click }, lang));
}
completeNames();
setLanguage(preferredLanguage());
showWelcome(true);

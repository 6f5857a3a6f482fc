// One conversation with the server's REST routes, and the token that they may want.

import { byId } from "./dom.js";
import { phrase, recall, remember } from "./setup.js";

const PATIENCE_MS = 90_000;

let token = recall("sessionStorage", "token");

/** A failure worded for the user. `lasting` is true when the same request would fail again. */
export class Failure extends Error {
  constructor(message, lasting = false) {
    super(message);
    this.lasting = lasting;
  }
}

export class Conversation {
  // Whoever knows a sender's name can join the conversation, so it must not be guessable.
  #sender = `web-${crypto.getRandomValues(new BigUint64Array(2)).join("-")}`;

  say(message) {
    return post("webhooks/rest/webhook", JSON.stringify({ sender: this.#sender, message }), "application/json");
  }

  hear(audio) {
    return post(`webhooks/rest/audio?sender=${this.#sender}`, audio, audio.type);
  }

  /** Mark an answer "good" or "bad", and tell whether the server kept that. */
  async mark(id, mark) {
    const body = JSON.stringify({ sender: this.#sender, id, mark });
    return send("feedback", body, "application/json").then(({ ok }) => ok, () => false);
  }
}

/** A list that the page can do without: empty on any failure, and never a reason to ask for the token. */
export async function hint(address, fields) {
  try {
    const response = await send(address, fields && JSON.stringify(fields), "application/json");
    return response.ok ? await response.json() : [];
  } catch {
    return [];
  }
}

async function post(address, body, type) {
  let response = await send(address, body, type);
  while (response.status === 401) {
    await askForToken();
    response = await send(address, body, type);
  }
  // A proxy's error page is not JSON.
  const content = await response.json().catch(() => null);
  if (response.status === 429) throw new Failure(phrase("too_many"));
  if (!response.ok) {
    const message = `${phrase("failed", { status: response.status })} ${content?.error ?? ""}`.trim();
    throw new Failure(message, response.status < 500 || response.status === 501);
  }
  if (!Array.isArray(content) || !content.length) throw new Failure(phrase("silent"));
  return content;
}

async function send(address, body, type) {
  const headers = { "Content-Type": type, ...(token && { Authorization: `Bearer ${token}` }) };
  const method = body ? "POST" : "GET";
  try {
    return await fetch(address, { method, headers, body, signal: AbortSignal.timeout(PATIENCE_MS) });
  } catch (error) {
    throw new Failure(phrase(error.name === "TimeoutError" ? "timeout" : "offline"));
  }
}

async function askForToken() {
  const dialog = byId("token-dialog");
  byId("token-lead").textContent = phrase(token ? "token_wrong" : "token_lead");
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  const typed = byId("token").value.trim();
  byId("token").value = "";
  if (dialog.returnValue !== "accept") throw new Failure(phrase("token_missing"));
  token = typed;
  remember("sessionStorage", "token", token);
}

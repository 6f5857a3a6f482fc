// Records one question, in whichever format the browser has: the server decodes them all.

import { Failure } from "./server.js";
import { phrase, setup } from "./setup.js";

/** Start recording. `audio` resolves to the recording once stopped, or to null once cancelled. */
export async function record() {
  const stream = await openMicrophone();
  const recorder = new MediaRecorder(stream);
  const chunks = [];
  let cancelled = false;
  // A second early, so that the server never refuses the recording as too long.
  const timer = setTimeout(() => recorder.stop(), (setup.max_seconds - 1) * 1000);

  recorder.addEventListener("dataavailable", (event) => chunks.push(event.data));
  const audio = new Promise((resolve) => {
    recorder.addEventListener("stop", () => {
      clearTimeout(timer);
      for (const track of stream.getTracks()) track.stop();
      resolve(cancelled ? null : new Blob(chunks, { type: chunks[0]?.type }));
    });
  });
  recorder.start();

  return {
    audio,
    stop: () => recorder.stop(),
    cancel() {
      cancelled = true;
      recorder.stop();
    },
  };
}

async function openMicrophone() {
  if (!setup.speech) throw new Failure(phrase("no_speech"));
  if (!navigator.mediaDevices) throw new Failure(phrase("insecure"));
  try {
    return await navigator.mediaDevices.getUserMedia({ audio: true });
  } catch (error) {
    throw new Failure(phrase(error.name === "NotAllowedError" ? "microphone_refused" : "no_microphone"));
  }
}

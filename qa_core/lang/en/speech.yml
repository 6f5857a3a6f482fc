# The recogniser that is fetched by default, and what the bot says about listening.
vosk_model: vosk-model-small-en-us-0.15

not_caught: I didn't catch that. Could you say it again?
heard: "I heard: {text}"
listening: Listening… (Ctrl-C to stop)
busy: I am listening to too many recordings just now. Try again in a moment, or type your question.
refused:
  empty: The recording is empty.
  not_audio: This is not audio that I can read. Use WAV, FLAC, MP3, M4A, Ogg/Opus or WebM.
  too_long: The recording is longer than {seconds} seconds. Ask one question at a time.
  too_big: The recording is larger than {megabytes} MB.

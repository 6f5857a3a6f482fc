"""Speak everyday.json with synthetic voices: the word error rate, F1 beside typed, and the wait for an answer.

The first run transcribes every question, which takes about five minutes. Later runs score the transcripts it kept.
"""

import hashlib
import json
import os
import statistics
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from benchmarks import voices
from benchmarks.common import QUESTIONS, loaded_slice, parser, print_table
from bot.speech import models
from bot.speech.activity import FRAME, voiced
from bot.speech.audio import decode
from bot.speech.capture import next_utterance
from bot.speech.hearing import spoken_part, transcribe
from bot.speech.recogniser import BYTES_PER_SECOND, Heard, Recogniser
from qa_core.answering.answer import Answer
from qa_core.dialogue import Dialogue
from qa_core.engine import Engine
from qa_core.evaluation.scores import f1
from qa_core.evaluation.sets import Example, read_set
from qa_core.lang import LANGUAGES
from qa_core.settings import Settings
from qa_core.text import fold

TIMED = 4
"""Questions in each language that are played in real time."""


def name_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def recording(example: Example) -> bytes:
    return voices.recording(name_of(example.text), example.text, example.language)


def heard(example: Example, model: str, fresh: bool) -> Heard:
    """What the model makes of a question, with no hint of its language."""
    file = voices.FOLDER / voices.VOICES[example.language] / f"{name_of(example.text)}-{name_of(model)}.json"
    if fresh or not file.exists():
        pcm = spoken_part(recording(example))
        file.write_text(json.dumps(asdict(transcribe(models.load(model), pcm, None))))
    kept = json.loads(file.read_text())
    return Heard(kept["text"], kept["language"], tuple(kept["alternatives"]))


def word_error_rate(transcripts: Mapping[Example, Heard]) -> float:
    """Without regard to case, accents or punctuation."""
    pairs = [(fold(example.text).split(), fold(said.text).split()) for example, said in transcripts.items()]
    return sum(Levenshtein.distance(*pair) for pair in pairs) / sum(len(words) for words, _ in pairs)


def reply(dialogue: Dialogue, said: Heard, *, spoken: bool = True) -> Answer | None:
    return dialogue.reply(
        said.text, language=said.evident_language, spoken=spoken, alternatives=said.alternatives
    ).answer


def scores(dialogue: Dialogue, deaf: Dialogue, example: Example, said: Heard) -> list[float]:
    """F1 when typed, when spoken, when spoken without matching by sound, and without the alternatives."""
    answers = (
        reply(dialogue, Heard(example.text, example.language), spoken=False),
        reply(dialogue, said),
        reply(deaf, said),
        reply(dialogue, replace(said, alternatives=())),
    )
    return [f1([value.value for value in answer.values] if answer else [], example.gold) for answer in answers]


def print_accuracy(graph: Path, transcripts: Mapping[Example, Heard]) -> None:
    dialogue = Dialogue(Engine.open(graph))
    deaf = Dialogue(Engine.open(graph, Settings(without=frozenset({"sound"}))))
    scored = {example: scores(dialogue, deaf, example, said) for example, said in transcripts.items()}
    rows = []
    for language in LANGUAGES:
        whole = {example: said for example, said in transcripts.items() if example.language == language}
        unseen = {example: said for example, said in whole.items() if example.unseen}
        for name, part in ((language, whole), (f"{language}, unseen third", unseen)):
            right = sum(said.language == language for said in part.values())
            typed, spoken, *without = map(statistics.mean, zip(*map(scored.__getitem__, part), strict=True))
            rows.append([name, len(part), right, word_error_rate(part), typed, spoken, spoken / typed, *without])
    header = ["Set", "Questions", "Language right", "WER", "Typed F1", "Spoken F1", "Spoken / typed"]
    print_table([*header, "F1 without sound", "F1 without alternatives"], rows)


def played(pcm: bytes, start: float) -> Iterator[bytes]:
    """The audio as a microphone would deliver it."""
    position = 0
    while position < len(pcm):
        time.sleep(max(0, start + (position + FRAME) / BYTES_PER_SECOND - time.perf_counter()))
        arrived = 2 * int((time.perf_counter() - start) * BYTES_PER_SECOND / 2)
        yield pcm[position:arrived]
        position = arrived


def waits(dialogue: Dialogue, recogniser: Recogniser, example: Example) -> tuple[float, float, float]:
    """Seconds for the recogniser alone, from a file to its answer, and from the last word spoken live to its answer."""
    audio = recording(example)
    start = time.perf_counter()
    pcm = spoken_part(audio)
    decoded = time.perf_counter()
    said = transcribe(recogniser, pcm, None)
    own = time.perf_counter() - decoded
    reply(dialogue, said)
    from_file = time.perf_counter() - start

    pcm = decode(audio) + bytes(2 * BYTES_PER_SECOND)
    last_frame = max(number for number, speaking in enumerate(voiced(pcm), 1) if speaking)
    start = time.perf_counter()
    reply(dialogue, next_utterance(played(pcm, start), recogniser) or Heard("", None))
    return own, from_file, time.perf_counter() - start - last_frame * FRAME / BYTES_PER_SECOND


def print_waits(graph: Path, model: str, examples: Sequence[Example]) -> None:
    # A new engine, which has not met these questions.
    engine = Engine.open(graph)
    engine.warm()
    dialogue, recogniser = Dialogue(engine), models.load(model)
    for language in LANGUAGES:
        waits(dialogue, recogniser, [example for example in examples if example.language == language][-1])
    timings = [waits(dialogue, recogniser, example) for example in examples[: TIMED * len(LANGUAGES)]]
    own, from_file, live = map(statistics.mean, zip(*timings, strict=True))
    rows = [("a recording", own, from_file, from_file / own), ("the microphone", own, live, live / own)]
    print_table(["From", "Recogniser alone (s)", "End of speech to answer (s)", "Ratio"], rows)


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--model", default="openai/whisper-base", help="as in CAUSERIE_SPEECH_MODEL")
    arguments.add_argument("--fresh", action="store_true", help="transcribe again, after a change to bot/speech")
    arguments.add_argument("--untimed", action="store_true", help="leave out the timings")
    options = arguments.parse_args()
    graph = options.graph or loaded_slice()
    examples = read_set(QUESTIONS / "everyday.json")
    transcripts = {example: heard(example, options.model, options.fresh) for example in examples}

    print(f"{options.model}, synthetic voices ({', '.join(voices.VOICES.values())}), {os.cpu_count()} cores\n")
    print_accuracy(graph, transcripts)
    if not options.untimed:
        print_waits(graph, options.model, examples)


if __name__ == "__main__":
    main()

"""One turn of a conversation."""

from __future__ import annotations

import time
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qa_core.analysis.detect import OTHER
from qa_core.answering.respond import unavailable
from qa_core.dialogue import choices, phrases, requests
from qa_core.dialogue.attempt import Attempt, Puzzle
from qa_core.dialogue.context import Asked, Context, Referent, recall
from qa_core.dialogue.follow_up import complete
from qa_core.dialogue.halves import halves
from qa_core.dialogue.replies import answered, said, which
from qa_core.dialogue.turn import Act, Turn
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.homophones import mend
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

_MAX_ALTERNATIVES = 4
_FIRST_HEARD = 0.1
"""The lead in confidence that an alternative needs over what the recogniser put first."""


class Dialogue:
    """Holds no state: each turn takes the conversation's context and gives back the next one."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def reply(
        self,
        text: str,
        context: Mapping[str, Any] | None = None,
        *,
        act: Act = "question",
        language: str | None = None,
        spoken: bool = False,
        alternatives: Sequence[str] = (),
    ) -> Turn:
        """Answer one message.

        `act` and `language` are what the caller made of the message; left out, they are found here.
        `alternatives` are a speech recogniser's other transcripts, of which the best understood is kept.
        """
        start = time.perf_counter()
        state = recall(context)
        message = unicodedata.normalize("NFC", text)
        written_in = phrases.language_of(message[:MAX_LENGTH])
        # A name picked from a list says nothing of the language.
        if not (state.fixed or (state.asking and choices.picked(message[:MAX_LENGTH], state.choices))):
            known = (language, written_in, state.language)
            state = replace(state, language=next((code for code in known if code in LANGUAGES), LANGUAGES[0]))
        # A garbled transcript looks foreign, though the recogniser wrote it in the language that it was given.
        heard_in = (language if spoken and not state.fixed else None) or written_in
        asked = Asked(message, state.language if not heard_in or (spoken and heard_in == OTHER) else heard_in, spoken)
        try:
            turn = self._take(asked, state, act, alternatives)
        except GraphUnavailableError:
            answer = unavailable(text, state.language)
            turn = replace(said(state, answer.text, answer.spoken), answer=answer)
        if turn.answer is None:
            return turn
        milliseconds = round(1000 * (time.perf_counter() - start), 1)
        return replace(turn, answer=replace(turn.answer, milliseconds=milliseconds))

    def _take(self, asked: Asked, state: Context, act: Act, alternatives: Sequence[str]) -> Turn:
        engine, text = self._engine, asked.question
        if len(text) > MAX_LENGTH:
            return answered(engine, Attempt.make(engine, asked), state)
        if state.asking and (turn := self._choose(text, state)):
            return turn
        if act == "question":
            act = phrases.request(text)[0]
        if act != "question":
            return requests.HANDLERS[act](engine, text, state)
        if phrases.is_aside(text, asked.language):
            return said(state, phrases.reply(state.language, "listening"))
        if asked.language in LANGUAGES and (both := halves(text, asked.language)):
            return self._answer_both(replace(asked, question=both[0]), replace(asked, question=both[1]), state)
        return self._answer(asked, alternatives, state)

    def _answer_both(self, one: Asked, other: Asked, state: Context) -> Turn:
        """The second is left if the first needs a choice, or was not understood."""
        first = self._answer(one, (), state)
        if first.answer is None or first.answer.status == "not_understood":
            return first
        second = self._answer(other, (), recall(first.context))
        if second.text == first.text:
            return first
        return replace(second, text=f"{first.text} {second.text}", spoken=f"{first.spoken} {second.spoken}")

    def _answer(self, asked: Asked, alternatives: Sequence[str], state: Context) -> Turn:
        engine = self._engine
        found = self._understand(asked, alternatives, state)
        if isinstance(found, Puzzle):
            return said(state, phrases.reply(state.language, found.reply, words=found.words))
        best, others = found[0], choices.rivals(found)
        if close := choices.close_calls(engine.graph, best, others):
            options = choices.titled(engine.graph, [best, *close], state.language)
            if len(options) > 1:
                agreed = tuple(Referent((iri,)) for iri in best.names if all(iri in other.names for other in close))
                return which(replace(state, last=None, referents=agreed, choices=options, asking=True))
        return answered(engine, best, state, choices.untitled([best, *others]))

    def _understand(self, asked: Asked, alternatives: Sequence[str], state: Context) -> Sequence[Attempt] | Puzzle:
        if asked.language not in LANGUAGES:
            return [Attempt(replace(asked, language=state.language), self._engine.interpret(asked.question))]
        best = self._complete(asked, state)
        to_beat = _confidence(best) + _FIRST_HEARD * bool(_confidence(best))
        for transcript in [each for each in alternatives if each != asked.question][:_MAX_ALTERNATIVES]:
            if to_beat < 1 and len(transcript) <= MAX_LENGTH:
                found = self._complete(replace(asked, question=transcript), state)
                if _confidence(found) > to_beat:
                    best, to_beat = found, _confidence(found)
        return best

    def _complete(self, asked: Asked, state: Context) -> Sequence[Attempt] | Puzzle:
        if asked.spoken and "sound" not in self._engine.settings.without:
            asked = replace(asked, question=mend(asked.question, asked.language)[:MAX_LENGTH])
        return complete(self._engine, asked, state)

    def _choose(self, text: str, state: Context) -> Turn | None:
        """The reply to a message that picks one of the choices on offer."""
        if any(phrases.is_only(text, language, "neither") for language in LANGUAGES):
            return said(replace(state, choices=(), asking=False), phrases.reply(state.language, "rephrase"))
        number = choices.picked(text, state.choices)
        if number is None:
            return None
        if not 1 <= number <= len(state.choices):
            return which(state, phrases.reply(state.language, "no_such_choice", count=len(state.choices)))
        attempt = Attempt.make(self._engine, state.choices[number - 1].asked)
        # The buttons stay on the screen, so another of them may yet be pressed.
        return answered(self._engine, attempt, state, state.choices, asking=True)


def _confidence(found: Sequence[Attempt] | Puzzle) -> float:
    return 0.0 if isinstance(found, Puzzle) else found[0].confidence

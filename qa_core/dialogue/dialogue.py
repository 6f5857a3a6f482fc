"""One turn of a conversation."""

from __future__ import annotations

import time
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qa_core.analysis.analyse import analyse
from qa_core.analysis.detect import OTHER
from qa_core.answering.respond import unavailable
from qa_core.dialogue import choices, gaps, phrases, requests
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.compound import split_compound
from qa_core.dialogue.context import Asked, Context, Referent, recall
from qa_core.dialogue.follow_up import complete
from qa_core.dialogue.intents.classifier import QUESTION, Intent, shipped
from qa_core.dialogue.languages import reply_language, written_in
from qa_core.dialogue.refinements import resolve_refinement
from qa_core.dialogue.replies import answered, asked_back, said, which
from qa_core.dialogue.turn import Act, Turn
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.homophones import mend
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

_MAX_ALTERNATIVES = 4
_FIRST_HEARD = 0.1
"""The lead in confidence that an alternative needs over what the recogniser put first."""
_WELL_UNDERSTOOD = 0.6
_LONGEST_REQUEST = 8
"""In words. A graph of countries would find a name in "could you switch to English"."""


class Dialogue:
    """Holds no state: each turn takes the conversation's context and gives back the next one."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def reply(
        self,
        text: str,
        context: Mapping[str, Any] | None = None,
        *,
        act: Act | None = None,
        guessed: bool = False,
        language: str | None = None,
        spoken: bool = False,
        alternatives: Sequence[str] = (),
    ) -> Turn:
        """Answer one message.

        `act`, its intent, and `language` are what the caller made of the message; left out, they are found here.
        An intent that was `guessed` gives way if the message is a question that the graph answers.
        `alternatives` are a speech recogniser's other transcripts, of which the best understood is kept.
        """
        start = time.perf_counter()
        state = recall(context)
        message = unicodedata.normalize("NFC", text)
        intent = Intent(act, listed=not guessed and act != QUESTION) if act else shipped().read(message)
        if act == QUESTION and not guessed and (own := shipped().read(message)).listed:
            intent = own  # "question" also stands for "not known", and "more" is no question.
        detected = intent.language or written_in(message)
        before = state.language
        if not state.fixed:
            known = (language, reply_language(message, replace(intent, listed=intent.listed and not act)), before)
            state = replace(state, language=next((code for code in known if code in LANGUAGES), LANGUAGES[0]))
        # A garbled transcript looks foreign, though the recogniser wrote it in the language that it was given.
        heard_in = (language if spoken and not state.fixed else None) or detected
        asked = Asked(message, state.language if not heard_in or (spoken and heard_in == OTHER) else heard_in, spoken)
        try:
            # A name that is picked or supplied says nothing of the language.
            turn = self._resume(message, intent, replace(state, language=before))
            turn = turn or self._take(asked, state, intent, alternatives)
        except GraphUnavailableError:
            answer = unavailable(text, state.language)
            turn = replace(said(state, answer.text, answer.spoken), answer=answer)
        if turn.answer is None:
            return turn
        milliseconds = round(1000 * (time.perf_counter() - start), 1)
        return replace(turn, answer=replace(turn.answer, milliseconds=milliseconds))

    def _resume(self, text: str, intent: Intent, state: Context) -> Turn | None:
        """The reply to a message that gives what the last reply asked for: a choice, or a name."""
        if len(text) > MAX_LENGTH:
            return None
        if state.asking and (number := choices.picked(text, state.choices)) is not None:
            return requests.choose(self._engine, number, state)
        may_be_a_name = intent.name in (QUESTION, "correct") or not intent.listed
        if state.gap and may_be_a_name and (filled := gaps.fill(self._engine, state.gap, text)):
            attempts = [Attempt.make(self._engine, asked) for asked in filled]
            attempts.sort(key=lambda attempt: not attempt.answerable)
            if attempts[0].understood or intent.name == QUESTION:
                return self._best_of(attempts, state)
        return None

    def _take(self, asked: Asked, state: Context, intent: Intent, alternatives: Sequence[str]) -> Turn:
        engine, text = self._engine, asked.question
        if len(text) > MAX_LENGTH:
            return answered(engine, Attempt.make(engine, asked), state)
        is_sure = intent.listed or (intent.name == "language" and len(text.split()) <= _LONGEST_REQUEST)
        if (handler := requests.HANDLERS.get(intent.name)) and (is_sure or not self._is_a_question(asked, state)):
            return replace(handler(engine, text, state), intent=intent.name)
        if phrases.is_aside(text, asked.language):
            return said(state, phrases.reply(state.language, "listening"))
        state = replace(state, gap=None)
        if asked.language in LANGUAGES and (both := split_compound(text, asked.language)):
            return self._answer_both(replace(asked, question=both[0]), replace(asked, question=both[1]), state)
        if intent.name == "correct":
            return replace(self._answer(asked, alternatives, state, corrects=True), intent=intent.name)
        return self._answer(asked, alternatives, state)

    def _is_a_question(self, asked: Asked, state: Context) -> bool:
        """Only the graph can tell that "list the alarms" is no order."""
        if asked.language not in LANGUAGES:
            return False
        bare = replace(asked, question=phrases.bare(asked.question, asked.language))
        if (refined := resolve_refinement(self._engine, bare, state)) and not isinstance(refined, Unresolved):
            return True
        you = phrases.entry(asked.language, "addressee")
        question = analyse(asked.question, asked.language)
        if any(word.key in you and word.tag != "filler" for word in question.words):
            return False
        attempt = Attempt.make(self._engine, asked)
        # A graph can make something of nearly any words, so they must also name a thing, or ask for some.
        asks = question.asks not in ("keywords", "whether") and not attempt.describes
        is_named = any(question.words[index].capitalised for index in question.content) and bool(attempt.sure_names)
        return (asks or is_named) and not attempt.interpretation.unexplained and attempt.confidence >= _WELL_UNDERSTOOD

    def _answer_both(self, one: Asked, other: Asked, state: Context) -> Turn:
        """The second is left if the first needs a choice, or was not understood."""
        first = self._answer(one, (), state)
        if first.answer is None or first.answer.status == "not_understood":
            return first
        second = self._answer(other, (), recall(first.context))
        if second.text == first.text:
            return first
        return replace(second, text=f"{first.text} {second.text}", spoken=f"{first.spoken} {second.spoken}")

    def _answer(self, asked: Asked, alternatives: Sequence[str], state: Context, *, corrects: bool = False) -> Turn:
        if asked.language not in LANGUAGES:
            foreign = Attempt(replace(asked, language=state.language), self._engine.interpret(asked.question))
            return answered(self._engine, foreign, state)
        best = self._complete(asked, state, corrects)
        to_beat = _confidence(best) + _FIRST_HEARD * bool(_confidence(best))
        for transcript in [each for each in alternatives if each != asked.question][:_MAX_ALTERNATIVES]:
            if to_beat < 1 and len(transcript) <= MAX_LENGTH:
                found = self._complete(replace(asked, question=transcript), state, corrects)
                if _confidence(found) > to_beat:
                    best, to_beat = found, _confidence(found)
        return asked_back(state, best) if isinstance(best, Unresolved) else self._best_of(best, state)

    def _complete(self, asked: Asked, state: Context, corrects: bool) -> Sequence[Attempt] | Unresolved:
        if asked.spoken and "sound" not in self._engine.settings.without:
            asked = replace(asked, question=mend(asked.question, asked.language)[:MAX_LENGTH])
        return complete(self._engine, asked, state, corrects=corrects)

    def _best_of(self, found: Sequence[Attempt], state: Context) -> Turn:
        """Answers the first, unless the asker may as well have meant another."""
        engine, best, others = self._engine, found[0], choices.rivals(found)
        if close := choices.close_calls(engine.graph, best, others):
            options = choices.titled(engine.graph, [best, *close], state.language)
            if len(options) > 1:
                agreed = tuple(Referent((iri,)) for iri in best.names if all(iri in other.names for other in close))
                return which(replace(state.cleared(), referents=agreed, choices=options, asking="choice"))
        return answered(engine, best, state, choices.untitled([best, *others]))


def _confidence(found: Sequence[Attempt] | Unresolved) -> float:
    return 0.0 if isinstance(found, Unresolved) else found[0].confidence

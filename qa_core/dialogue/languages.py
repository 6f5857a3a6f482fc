"""The language of a conversation's message, for Rasa's pipeline and for `Dialogue` alike."""

from __future__ import annotations

from qa_core.analysis.detect import detect
from qa_core.analysis.words import split
from qa_core.dialogue import phrases
from qa_core.dialogue.intents.classifier import Intent
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

_LONGEST_NAME = 3


def written_in(text: str) -> str | None:
    """As `detect`, but for the short messages of a conversation, which their first words give away."""
    text = text[:MAX_LENGTH]
    stripped = {code: phrases.bare(text, code) for code in LANGUAGES}
    opening = [code for code, rest in stripped.items() if phrases.after(rest, code, "openers", *phrases.EDITS) != rest]
    return opening[0] if len(opening) == 1 else detect(text)


def reply_language(text: str, intent: Intent) -> str | None:
    """The language to reply in, or None if the message does not tell, so that the conversation keeps its own."""
    if intent.language or intent.listed:
        return intent.language
    # A bare name, such as "La Paz", says nothing of the language that its writer speaks.
    if text.istitle() and len(split(text)) <= _LONGEST_NAME and "?" not in text:
        return None
    return language if (language := written_in(text)) in LANGUAGES else None

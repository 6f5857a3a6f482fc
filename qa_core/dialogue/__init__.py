"""A conversation: intents, follow-ups, choices between readings, and requests about the last answer."""

from qa_core.dialogue.context import fixed_language
from qa_core.dialogue.dialogue import Dialogue
from qa_core.dialogue.turn import Act, Button, Link, Turn

__all__ = ["Act", "Button", "Dialogue", "Link", "Turn", "fixed_language"]

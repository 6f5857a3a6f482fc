"""A conversation with the dialogue, whose context goes through JSON as it does in a slot."""

import json
from typing import Any

from qa_core import Engine
from qa_core.dialogue import Dialogue, Turn
from qa_core.text import local_name


class Chat:
    def __init__(self, engine: Engine) -> None:
        self.dialogue = Dialogue(engine)
        self.context: Any = None

    def say(self, *messages: str, **options: Any) -> Turn:
        """The reply to the last of these messages."""
        for message in messages:
            turn = self.dialogue.reply(message, self.context, **options)
            self.context = json.loads(json.dumps(turn.context))
        return turn

    def values(self, *messages: str, **options: Any) -> set[str | bool]:
        answer = self.say(*messages, **options).answer
        found = [value.value for value in answer.values] if answer else []
        return {local_name(value) if isinstance(value, str) else value for value in found}

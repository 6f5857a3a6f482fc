"""Rasa itself, in this process: the trained model, its stores, and one turn through them."""

from __future__ import annotations

from typing import Any

from jsonschema.validators import validator_for
from rasa.core.actions.action import RemoteAction
from rasa.core.channels.channel import OutputChannel, UserMessage
from rasa.core.nlg import TemplatedNaturalLanguageGenerator
from rasa.core.processor import MessageProcessor
from rasa.utils.endpoints import EndpointConfig

from bot.channels.base import Reply
from bot.runtime.model import trained_model
from bot.runtime.storage import Storage
from bot.runtime.stores import open_stores
from bot.runtime.supervisor import Supervisor
from qa_core.lang import LANGUAGES

_LOCK_POLL_SECONDS = 0.02

# Rasa checks an action's reply against a schema, and first checks the schema itself, anew at every turn. That took
# two thirds of a turn. It makes its actions itself, so a subclass cannot be given.
_SCHEMA = RemoteAction.action_response_format_spec()
RemoteAction._validate_action_result = validator_for(_SCHEMA)(_SCHEMA).validate


class _ActionEndpoint(EndpointConfig):
    """Follows the action server across restarts, over connections that stay open."""

    def __init__(self, actions: Supervisor) -> None:
        super().__init__(enable_selective_domain=True)
        self._actions = actions

    async def request(self, **options: Any) -> Any:
        return await self._actions.call("/webhook", options["json"])


class _Replies(OutputChannel):
    """Keeps a message whole, where Rasa's own collector would part its text from its JSON."""

    def __init__(self) -> None:
        self.replies: list[Reply] = []
        self.defaults: dict[str, Any] = {}
        """What a reply's `custom` holds unless it says otherwise, so that a plain response needs none."""

    async def send_response(self, recipient_id: str, message: dict[str, Any]) -> None:
        custom = {**self.defaults, **(message.get("custom") or {})}
        text, buttons = message.get("text") or "", message.get("buttons") or ()
        self.replies.append(Reply.from_message({"text": text, "buttons": buttons, "custom": custom}))


class _Processor(MessageProcessor):
    async def run_action_extract_slots(self, output_channel: _Replies, tracker: Any) -> Any:
        tracker = await super().run_action_extract_slots(output_channel, tracker)
        language = tracker.get_slot("language") or LANGUAGES[0]
        output_channel.defaults = {"language": language, "intent": tracker.latest_message.intent_name}
        return tracker


class Assistant:
    """It uses Rasa's processor without its `Agent`, which hides a store's failure by starting the conversation anew."""

    def __init__(self, storage: Storage, actions: Supervisor) -> None:
        self.trackers, self._locks = open_stores(storage)
        self._responses = TemplatedNaturalLanguageGenerator({})
        self._processor = _Processor(
            trained_model(), self.trackers, self._locks, self._responses, _ActionEndpoint(actions)
        )
        self.trackers.domain = self._processor.domain
        self._responses.responses = self._processor.domain.responses

    async def turn(self, conversation: str, text: str, metadata: dict[str, Any], seconds: float) -> list[Reply]:
        """The replies to a message, of which there are none if the action failed. `seconds` is the lock's life."""
        output = _Replies()
        async with self._locks.lock(conversation, seconds, _LOCK_POLL_SECONDS):
            await self._processor.handle_message(UserMessage(text, output, conversation, metadata=metadata))
        return output.replies

    async def slots(self, conversation: str) -> dict[str, Any]:
        tracker = await self.trackers.retrieve(conversation)
        return tracker.current_slot_values() if tracker else {}

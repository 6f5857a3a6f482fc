"""Language detection, as a component of the Rasa pipeline."""

from __future__ import annotations

from typing import Any

from rasa.engine.graph import ExecutionContext, GraphComponent
from rasa.engine.recipes.default_recipe import DefaultV1Recipe
from rasa.engine.storage.resource import Resource
from rasa.engine.storage.storage import ModelStorage
from rasa.shared.core.trackers import DialogueStateTracker
from rasa.shared.nlu.constants import ENTITIES, METADATA, TEXT
from rasa.shared.nlu.training_data.message import Message

from bot.nlu.intent import READ_INTENT
from qa_core.analysis.detect import detect
from qa_core.dialogue.intents.classifier import QUESTION, Intent
from qa_core.dialogue.languages import reply_language
from qa_core.lang import LANGUAGES


@DefaultV1Recipe.register(DefaultV1Recipe.ComponentType.ENTITY_EXTRACTOR, is_trainable=False)
class LanguageDetector(GraphComponent):
    """Gives the language to reply in as the entity `language`, which fills the slot of that name.

    An ambiguous message gets no entity, so the conversation keeps its language.
    """

    @classmethod
    def create(
        cls,
        config: dict[str, Any],
        model_storage: ModelStorage,
        resource: Resource,
        execution_context: ExecutionContext,
    ) -> LanguageDetector:
        detect("warm")  # loads the dictionaries, which the first message would wait for
        return cls()

    def process(self, messages: list[Message], tracker: DialogueStateTracker | None = None) -> list[Message]:
        fixed = tracker.current_slot_values().get("fixed_language") if tracker else None
        for message in messages:
            if (language := fixed or _language_of(message)) in LANGUAGES:
                entity = {"entity": "language", "value": language, "start": 0, "end": len(message.get(TEXT))}
                message.set(ENTITIES, [*message.get(ENTITIES, []), entity], add_to_output=True)
        return messages


def _language_of(message: Message) -> str | None:
    given = (message.get(METADATA) or {}).get("language")
    return given or reply_language(message.get(TEXT), message.get(READ_INTENT) or Intent(QUESTION))

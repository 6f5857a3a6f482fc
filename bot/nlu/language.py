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

from bot.nlu.phrases import PHRASE_LANGUAGE
from qa_core.analysis.detect import detect
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

_LONGEST_NAME = 3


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
    if given := (message.get(METADATA) or {}).get("language"):
        return given
    if PHRASE_LANGUAGE in message.data:
        return message.get(PHRASE_LANGUAGE)
    text = message.get(TEXT)[:MAX_LENGTH]
    # A bare name, such as "La Paz" typed to pick a choice, says nothing of the language that its writer speaks.
    return None if text.istitle() and len(text.split()) <= _LONGEST_NAME and "?" not in text else detect(text)

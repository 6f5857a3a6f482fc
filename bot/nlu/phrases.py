"""The intent classifier: a phrasebook made from the training examples."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from rasa.engine.graph import ExecutionContext, GraphComponent
from rasa.engine.recipes.default_recipe import DefaultV1Recipe
from rasa.engine.storage.resource import Resource
from rasa.engine.storage.storage import ModelStorage
from rasa.nlu.classifiers.classifier import IntentClassifier
from rasa.shared.nlu.constants import INTENT, METADATA, METADATA_INTENT, TEXT
from rasa.shared.nlu.training_data.message import Message
from rasa.shared.nlu.training_data.training_data import TrainingData

from bot.nlu.phrasebook import Phrasebook

PHRASE_LANGUAGE = "phrase_language"
"""Set on a message made of known phrases: their language, or None if they could be in several."""

_FILE = "phrases.json"


@DefaultV1Recipe.register(DefaultV1Recipe.ComponentType.INTENT_CLASSIFIER, is_trainable=True)
class PhraseClassifier(GraphComponent, IntentClassifier):
    def __init__(
        self, config: dict[str, Any], storage: ModelStorage, resource: Resource, examples: Sequence[Sequence[str]] = ()
    ) -> None:
        self._default, self._asides = config["default_intent"], config["asides"]
        self._storage, self._resource = storage, resource
        self._phrasebook = Phrasebook(examples, self._asides)

    @classmethod
    def create(
        cls,
        config: dict[str, Any],
        model_storage: ModelStorage,
        resource: Resource,
        execution_context: ExecutionContext,
    ) -> PhraseClassifier:
        return cls(config, model_storage, resource)

    @classmethod
    def load(
        cls, config: dict[str, Any], model_storage: ModelStorage, resource: Resource, **kwargs: Any
    ) -> PhraseClassifier:
        with model_storage.read_from(resource) as folder:
            return cls(config, model_storage, resource, json.loads((folder / _FILE).read_bytes()))

    def train(self, training_data: TrainingData) -> Resource:
        examples = [
            (example.get(TEXT), example.get(INTENT), example.get(METADATA)[METADATA_INTENT]["language"])
            for example in training_data.intent_examples
            if example.get(INTENT) != self._default
        ]
        self._phrasebook = Phrasebook(examples, self._asides)
        with self._storage.write_to(self._resource) as folder:
            (folder / _FILE).write_text(json.dumps(examples))
        return self._resource

    def process(self, messages: list[Message]) -> list[Message]:
        for message in messages:
            meaning = self._phrasebook.read(message.get(TEXT))
            intent = meaning.intent if meaning else self._default
            message.set(INTENT, {"name": intent, "confidence": 1.0}, add_to_output=True)
            if meaning:
                message.set(PHRASE_LANGUAGE, meaning.language)
        return messages

"""The intent classifier of `qa_core`, trained on the examples under `data/`, as a component of the Rasa pipeline."""

from __future__ import annotations

import json
from typing import Any

from rasa.engine.graph import ExecutionContext, GraphComponent
from rasa.engine.recipes.default_recipe import DefaultV1Recipe
from rasa.engine.storage.resource import Resource
from rasa.engine.storage.storage import ModelStorage
from rasa.nlu.classifiers.classifier import IntentClassifier
from rasa.shared.nlu.constants import INTENT, METADATA, METADATA_INTENT, TEXT
from rasa.shared.nlu.training_data.message import Message
from rasa.shared.nlu.training_data.training_data import TrainingData

from qa_core.dialogue.intents.classifier import Classifier, Example

READ_INTENT = "read_intent"
"""The `Intent` that the classifier gave, for the components after it."""

_FILE = "intents.json"


@DefaultV1Recipe.register(DefaultV1Recipe.ComponentType.INTENT_CLASSIFIER, is_trainable=True)
class BilingualClassifier(GraphComponent, IntentClassifier):
    def __init__(self, storage: ModelStorage, resource: Resource, classifier: Classifier | None = None) -> None:
        self._storage, self._resource, self._classifier = storage, resource, classifier

    @classmethod
    def create(
        cls,
        config: dict[str, Any],
        model_storage: ModelStorage,
        resource: Resource,
        execution_context: ExecutionContext,
    ) -> BilingualClassifier:
        return cls(model_storage, resource)

    @classmethod
    def load(
        cls, config: dict[str, Any], model_storage: ModelStorage, resource: Resource, **kwargs: Any
    ) -> BilingualClassifier:
        with model_storage.read_from(resource) as folder:
            return cls(model_storage, resource, Classifier.from_json(json.loads((folder / _FILE).read_bytes())))

    def train(self, training_data: TrainingData) -> Resource:
        self._classifier = Classifier([_example(message) for message in training_data.intent_examples])
        with self._storage.write_to(self._resource) as folder:
            (folder / _FILE).write_text(json.dumps(self._classifier.to_json()))
        return self._resource

    def process(self, messages: list[Message]) -> list[Message]:
        assert self._classifier, "the classifier is trained or loaded before it is used"
        for message in messages:
            intent = self._classifier.read(message.get(TEXT))
            message.set(INTENT, {"name": intent.name, "confidence": intent.confidence}, add_to_output=True)
            message.set(READ_INTENT, intent)
        return messages


def _example(message: Message) -> Example:
    about = (message.get(METADATA) or {}).get(METADATA_INTENT) or {}
    return Example(message.get(TEXT), message.get(INTENT), about.get("language"))

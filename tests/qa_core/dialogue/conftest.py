from pathlib import Path

import pytest

from qa_core import Engine
from support.conversation import Chat


@pytest.fixture(scope="session")
def talking_engine() -> Engine:
    return Engine.open(Path(__file__).parents[2] / "data" / "conversation.ttl")


@pytest.fixture
def chat(talking_engine: Engine) -> Chat:
    return Chat(talking_engine)

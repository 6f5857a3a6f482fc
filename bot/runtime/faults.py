"""What the bot says when it cannot take a turn. It is read from `domain.yml` without Rasa, which may be the cause."""

from functools import cache
from typing import Any, Literal

import yaml

from bot.channels.base import Reply
from bot.runtime.model import PROJECT

Fault = Literal["busy", "down"]


@cache
def _responses() -> Any:
    return yaml.safe_load((PROJECT / "domain.yml").read_bytes())["responses"]


def apology(fault: Fault, language: str | None) -> Reply:
    variants = _responses()[f"utter_{fault}"]
    variant = next((variant for variant in variants if variant["custom"]["language"] == language), variants[0])
    return Reply.from_message({"text": variant["text"], "custom": {**variant["custom"], "fault": fault}})

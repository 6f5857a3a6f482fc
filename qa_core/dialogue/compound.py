"""Two questions in one message: "When and where was Mozart born?", "Who wrote Dune, and when was he born?"."""

from __future__ import annotations

from qa_core.dialogue import phrases


def split_compound(text: str, language: str) -> tuple[str, str] | None:
    """The two questions, of which the second may be a follow-up to the first."""
    joint = phrases.find(text, language, "second_question")
    if not joint:
        return None
    one, other = text[: joint[0]].rstrip(" ,"), text[joint[1] :].strip()
    asking, asked_again = phrases.interrogative(one, language), phrases.interrogative(other, language)
    # A capital makes it a title, and "the town where X was born and where Y died" is one question.
    if not asking or (other[0].isupper() and not text.isupper()):
        return None
    if asked_again and phrases.says(one[asking[2] :], language, asked_again[0]):
        return None
    if phrases.lone_interrogative(one, language):
        return (one + other[asked_again[2] :], other) if asked_again else None
    return one, text[joint[0] :]

"""What to say when there is no answer: what was understood, what was not, and what to try."""

from __future__ import annotations

from qa_core import lang
from qa_core.answering.agreement import Phrase, grammar_of, sentence
from qa_core.answering.paraphrase import Describer
from qa_core.answering.proper_names import clean
from qa_core.answering.speaker import Speaker
from qa_core.graph.query import Node, Term
from qa_core.search.reading import Interpretation
from qa_core.settings import MAX_LENGTH

_MOST_QUOTED = 4
_LONGEST_QUOTE = 60


def message(language: str, key: str, **slots: Phrase | str) -> str:
    return sentence(grammar_of(language).fill(lang.data(language, "replies")["declines"][key], **slots))


def recognised(interpretation: Interpretation) -> list[Term]:
    """The things that the likeliest reading found in the question."""
    uses = interpretation.readings[0].uses if interpretation.readings else ()
    return list(dict.fromkeys(use.term for use in uses if use.role == "entity" and use.term))


def nothing_found(speaker: Speaker, node: Node) -> str:
    describer = Describer(speaker)
    if node.terms or node.order or describer.role(node):
        return message(speaker.language, "nothing", things=describer.phrase(node))
    return message(speaker.language, "none", things=describer.things(node, "none", plural=True))


def _unexplained(interpretation: Interpretation) -> str:
    grammar = grammar_of(interpretation.language)
    quotes = [grammar.quoted(clean(word)[:_LONGEST_QUOTE]) for word in interpretation.unexplained[:_MOST_QUOTED]]
    return grammar.join(quotes) if quotes else ""


def passed_over(interpretation: Interpretation) -> str:
    return message(interpretation.language, "passed over", words=_unexplained(interpretation))


def decline(speaker: Speaker, interpretation: Interpretation, *, starter: bool) -> str:
    """The reply to a verdict that comes with no reading to run."""
    language, verdict, grammar = speaker.language, interpretation.verdict, speaker.grammar
    if verdict == "other_language":
        return " ".join(message(each, verdict) for each in dict.fromkeys((language, *lang.LANGUAGES)))
    if verdict == "too_long":
        return message(language, verdict, limit=speaker.number(MAX_LENGTH))
    # The example is about a country, which another graph may not hold.
    hint = message(language, "example" if starter else "hint")
    if verdict in ("empty", "out_of_scope"):
        return f"{message(language, verdict)} {hint}"

    things = [speaker.term(term).text for term in recognised(interpretation)]
    words, names = _unexplained(interpretation), grammar.join(things) if things else ""
    if verdict == "unknown_name" and words:
        return f"{message(language, verdict, words=words)} {message(language, 'spelling')}"
    if verdict == "unknown_property" and names:
        return (
            message(language, verdict, names=names, words=words)
            if words
            else message(language, "unknown fact", names=names)
        )
    parts = [message(language, "unclear")]
    if names and words:
        parts.append(message(language, "partly", names=names, words=words))
    elif names or words:
        parts.append(
            message(language, "recognised", names=names) if names else message(language, "unused", words=words)
        )
    return " ".join([*parts, message(language, "rephrase") if names else hint])

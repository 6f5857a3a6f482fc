"""Follow-ups on a list or a table: "sort them by area", "only those over 100", "add the price", "the total?"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.analysis.analyse import analyse
from qa_core.dialogue import columns, phrases
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import MAX_REFINEMENTS, Asked, Context, Refinement, RefinementKind
from qa_core.engine import Engine

_LONGEST = 200


def resolve_refinement(engine: Engine, asked: Asked, context: Context) -> Sequence[Attempt] | Unresolved:
    """The last list's question with one more refinement. Nothing if the message may be a question by itself."""
    if len(asked.question) > _LONGEST or not (found := _read(asked.question, asked.language)):
        return ()
    kind, words, is_certain = found
    if not context.listed:
        return Unresolved("no_list", words) if is_certain else ()
    attempts = refined(engine, context.listed, kind, replace(asked, question=words))
    return attempts or (Unresolved(f"cannot_{kind}", asked.question) if is_certain else ())


def refined(engine: Engine, listed: Asked, kind: RefinementKind, words: Asked) -> Sequence[Attempt] | Unresolved:
    """Nothing if the words cannot be grounded."""
    kept = [each for each in listed.refinements if each.kind != "total"]
    if len(kept) >= MAX_REFINEMENTS:
        return Unresolved("too_refined", words.question)
    refinements = (*kept, Refinement(kind, words.question, words.language))
    attempt = Attempt.make(engine, replace(listed, refinements=refinements, spoken=words.spoken))
    return [attempt] if attempt.understood else ()


def _read(text: str, language: str) -> tuple[RefinementKind, str, bool] | None:
    """The kind of change, its words, and whether the message can be nothing else."""
    if (rest := phrases.after(text, language, "sorting")) != text:
        rest = phrases.after(rest.lstrip("-"), language, "the_list")
        # "Sort the products by price" is a whole question.
        if phrases.after(rest, language, "sort_by") != rest or _is_a_direction(rest, language) or not rest:
            return "sort", f"{_ranking(text, language)} {phrases.after(rest, language, 'sort_by')}".strip(), True
    elif _is_a_direction(text, language) and phrases.contains(text, language, "ordering"):
        return "sort", text, False
    if phrases.top(text, language):
        return "narrow", text, False
    if (rest := phrases.after_all(text, language, "narrowing")) != text or phrases.contains(text, language, "those"):
        condition = phrases.without(rest, language, "those")
        is_certain = rest != text and condition != rest
        if is_certain or phrases.after(rest, language, "those") != rest or (rest != text and _asks_not(rest, language)):
            return "narrow", condition, is_certain
    if (rest := phrases.after(text, language, "dropping")) != text:
        return "drop", rest, False
    function, rest = columns.function_named(text, language)
    if function:
        rest = phrases.without(phrases.after_all(rest, language, "asking_total"), language, "the_list")
        if len(analyse(rest, language).content) <= 2:
            is_certain = not (rest or phrases.says(text, language, "how_many"))  # "Combien en tout ?" may be a count.
            return "total", f"{phrases.entry(language, 'functions')[function][0]} {rest}".strip(), is_certain
    if (rest := phrases.after(text, language, "adding")) != text or phrases.before(text, language, "as_well") != text:
        return (
            "add",
            phrases.without(rest, language, "as_well", "a_column"),
            phrases.contains(text, language, "a_column"),
        )
    return None


def _ranking(text: str, language: str) -> str:
    place = phrases.find(text, language, "ranking")
    return text[place.start : place.end] if place else ""


def _is_a_direction(text: str, language: str) -> bool:
    """ "In descending order", "cheapest first", "from the oldest to the youngest"."""
    text = phrases.without(text, language, "at_the_top")
    rest = phrases.without(text, language, "descending", "ascending", "reversed", "alphabetical")
    question = analyse(rest, language)
    is_bare = question.asks == "keywords" and not columns.naming_words(question)
    return is_bare and (rest != text or bool(question.superlatives))


def _asks_not(text: str, language: str) -> bool:
    return analyse(text, language).asks == "keywords"

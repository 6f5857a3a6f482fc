"""From the asker's text to a `Question`."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from qa_core.analysis.asking import find_asking
from qa_core.analysis.grammar import Grammar, grammar
from qa_core.analysis.operators import Operators
from qa_core.analysis.question import Comparison, Cue, Question, Word
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.analysis.words import cut


def analyse(text: str, language: str, *, spoken: bool = False) -> Question:
    rules = grammar(language)
    words = cut(text, language)
    asks, asking = find_asking(words, rules)
    words = [replace(word, tag="asks") if index in asking else word for index, word in enumerate(words)]
    superlatives, comparisons = Operators(text, words, language).find()
    if asks == "whether" and superlatives and any(word.tag == "or" for word in words):
        asks = "which"  # "Is Canada or Peru bigger?"
    if (
        asks in {"list", "which", "who"}
        and comparisons
        and not superlatives
        and _is_how_many_to_list(words, comparisons[0], rules)
    ):
        index = comparisons.pop(0).words.first
        words[index] = replace(words[index], tag="indefinite")

    keys = [word.key for word in words]
    cues = [
        Cue(Span.range(index, found[0]), found[1])
        for index, word in enumerate(words)
        if word.tag != "filler" and (found := rules.cues.at(keys, index)) and found[1] != "fillers"
        if not word.tag or found[0] > index + 1
    ]
    cues += [
        Cue(Span.at(index), "age") for index, key in enumerate(keys) if key in rules.lists["age"] and asks != "keywords"
    ]
    if command := _command(words, asks, rules):
        cues.append(Cue(command, "out_of_scope"))
    content = Span.of(index for index, word in enumerate(words) if not word.tag)
    for cue in cues:
        if cue.job == "out_of_scope":
            content |= cue.words
    return Question(
        text,
        language,
        tuple(words),
        asks,
        asking,
        content,
        tuple(superlatives),
        tuple(comparisons),
        tuple(cues),
        spoken,
    )


def _is_how_many_to_list(words: Sequence[Word], number: Comparison, rules: Grammar) -> bool:
    """In "name three films" the number is no condition: a long list starts with its best known members anyway."""
    index = number.words.first
    is_bare = number.is_exact and number.kind == "number" and len(number.words) == 1 and not number.unit
    plural = tuple(rules.lists["plural_endings"])
    before_a_noun = any(
        word.known and not word.capitalised and word.key != word.stem and word.key.endswith(plural)
        for word in takewhile(lambda word: not word.tag, words[index + 1 : index + 3])
    )
    return is_bare and before_a_noun and all(word.tag for word in words[:index])


def _command(words: Sequence[Word], asks: str, rules: Grammar) -> Span:
    """The verb that opens a message with no question word: "sing a song by Queen", "peux-tu me commander…"."""
    index = next((index for index, word in enumerate(words) if word.tag not in {"filler", "pronoun"}), None)
    if index is None or asks not in {"keywords", "whether"} or words[index].tag:
        return NO_WORDS
    word, following = words[index], words[index + 1 : index + 2]
    # "Order of the Garter" and "joueurs de Lens" open with a noun.
    is_noun = word.capitalised or (any(each.tag in {"of", "be", "by"} for each in following) and not index)
    is_verb = word.key in rules.lists["commands"] or (
        word.stem in rules.commands and word.key.endswith(tuple(rules.lists["command_endings"]))
    )
    return Span.at(index) if is_verb and not is_noun else NO_WORDS

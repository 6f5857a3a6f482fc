"""From the asker's text to a `Question`."""

from dataclasses import replace

from qa_core.analysis.asking import find_asking
from qa_core.analysis.grammar import grammar
from qa_core.analysis.operators import Operators
from qa_core.analysis.question import Cue, Question, span
from qa_core.analysis.words import cut


def analyse(text: str, language: str, *, spoken: bool = False) -> Question:
    rules = grammar(language)
    words = cut(text, language)
    asks, asking = find_asking(words, rules)
    words = [replace(word, tag="asks") if asking >> index & 1 else word for index, word in enumerate(words)]
    superlatives, comparisons = Operators(text, words, language).find()

    keys = [word.key for word in words]
    cues = [
        Cue(span(index, found[0]), found[1])
        for index, word in enumerate(words)
        if word.tag != "filler" and (found := rules.cues.at(keys, index)) and found[1] != "fillers"
        if not word.tag or found[0] > index + 1
    ]
    content = sum(1 << index for index, word in enumerate(words) if not word.tag)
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

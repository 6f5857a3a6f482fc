"""Turn approved corrections into synonyms and weights.

A correction is a question that failed, and the answer that its asker accepted in the end. A synonym is kept only if
the question then gets that answer. The ranker's weights are fitted to all of them, and stay near the engine's own.
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from itertools import islice
from pathlib import Path

import yaml

from qa_core.analysis.analyse import analyse
from qa_core.analysis.span import Span
from qa_core.answering.answer import Answer
from qa_core.engine import Engine
from qa_core.errors import InputError
from qa_core.evaluation.scores import f1
from qa_core.evaluation.sets import Example
from qa_core.graph.schema_survey import is_small
from qa_core.graph.table import MOST_ROWS
from qa_core.learning import softmax
from qa_core.learning.observations import observe
from qa_core.learning.ranker import fit_weights
from qa_core.linking import synonyms
from qa_core.ranking import table_features
from qa_core.search.reading import Reading

SYNONYMS_FILE, WEIGHTS_FILE = "synonyms.yml", "weights.json"

_MOST_TRIALS = 12
_LONGEST_SYNONYM = 3
_MOST_READINGS = 12
_PENALTY = 2.0
_LEAST_CHANGE = 0.02

Synonyms = Mapping[str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Correction:
    question: str
    language: str
    accepted: str
    """The question that got the right answer: the same one read another way, a suggestion, or another wording."""
    answers: tuple[str | bool, ...]
    """As `cells` gives them."""


def cells(answer: Answer) -> tuple[str | bool, ...]:
    return tuple(dict.fromkeys(cell.value for row in answer.rows or [answer.values] for cell in row if cell))


def learn(engine: Engine, corrections: Sequence[Correction], into: Path) -> str:
    """Write both files, with all that the engine's own hold. Returns some lines of report."""
    if not corrections:
        raise InputError("No correction is approved yet: see 'causerie feedback corrected'.")
    known = dict(synonyms.read_synonyms(engine.settings.synonyms)) if engine.settings.synonyms else {}
    lines = []
    try:
        into.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=into) as folder:
            file = Path(folder) / SYNONYMS_FILE
            for correction in corrections:
                for words, iri in islice(_guesses(engine, correction), _MOST_TRIALS):
                    more = {**known, iri: (*known.get(iri, ()), words)}
                    trial = _with_synonyms(engine, more, file)
                    if _holds(trial, correction):
                        engine, known = trial, more
                        lines.append(f"“{words}” now stands for {iri}")
                        break
            engine = _with_synonyms(engine, known, file)
            examples = [Example("", each.language, each.question, gold=each.answers) for each in corrections]
            model = fit_weights([[observe(engine, example) for example in examples]], engine.model)
            model = replace(model, tables={**model.tables, **_table_weights(engine, corrections)})
            engine = Engine(engine.graph, engine.settings, model=model)
            model.save(into / WEIGHTS_FILE)
            file.replace(into / SYNONYMS_FILE)
    except OSError as error:
        raise InputError(f"{into} cannot be written: {error.strerror}") from error
    left = [each for each in corrections if not _holds(engine, each)]
    lines += [f"Still misread: {' '.join(each.question.split())}" for each in left]
    lines.append(f"{len(corrections) - len(left)} of {len(corrections)} corrected questions now get their answer.")
    return "\n".join([*lines, f"Set CAUSERIE_SYNONYMS={into / SYNONYMS_FILE} CAUSERIE_WEIGHTS={into / WEIGHTS_FILE}"])


def _table_weights(engine: Engine, corrections: Sequence[Correction]) -> dict[str, float]:
    """Those that change, of the weights that choose among tables."""
    choices = []
    for correction in corrections if is_small(engine.graph.schema) else ():
        found = engine.tables.search(analyse(correction.question, correction.language))[1][:_MOST_READINGS]
        results = [engine.graph.rows(each.table, MOST_ROWS) for each in found]
        lexical = (
            [cell if isinstance(cell, str) else cell.value for row in rows for cell in row if cell] for rows in results
        )
        if any(right := [f1(values, correction.answers) == 1 for values in lexical]):
            choices.append(softmax.Choice([table_features.summed(each.evidence) for each in found], right))
    start = engine.tables.model.weights
    fixed = [name for name in table_features.FIXED if name in start]
    fitted = softmax.fit(choices, penalty=_PENALTY, steps=120, start=start, fixed=fixed) if choices else {}
    return {name: weight for name, weight in fitted.items() if abs(weight - start.get(name, 0.0)) > _LEAST_CHANGE}


def _with_synonyms(engine: Engine, words: Synonyms, file: Path) -> Engine:
    document = {"version": int(synonyms.VERSION), **{name: list(each) for name, each in words.items()}}
    file.write_text(yaml.safe_dump(document, allow_unicode=True, sort_keys=False, default_flow_style=None), "utf-8")
    return Engine(engine.graph, replace(engine.settings, synonyms=file), model=engine.model)


def _holds(engine: Engine, correction: Correction) -> bool:
    answer = engine.ask(correction.question, correction.language)
    return f1(cells(answer), correction.answers) == 1


def _guesses(engine: Engine, correction: Correction) -> Iterator[tuple[str, str]]:
    """Some words of the failed question, and what they may stand for in the accepted reading, likeliest first."""
    if _holds(engine, correction) or not (accepted := _accepted_reading(engine, correction)):
        return
    failed = engine.interpret(correction.question, correction.language)
    already = set(_iris(failed.readings[0].query)) if failed.readings else set()
    wanted = sorted(dict.fromkeys(_iris(accepted.query)), key=already.__contains__)
    question = analyse(correction.question, correction.language)
    if correction.accepted == correction.question:
        meant = [use for use in accepted.uses if use.role in ("property", "class") and use.term not in already]
        yield from ((question.text[use.start : use.end].lower(), str(use.term)) for use in meant if use.term)
        return
    kept = {word.stem for word in analyse(correction.accepted, correction.language).words}
    changed = Span.of(index for index in question.content if question.words[index].stem not in kept)
    runs = [run for run in changed.runs() if len(run) <= _LONGEST_SYNONYM]
    spans = dict.fromkeys([*runs, *map(Span.at, changed)])
    # A thing that both questions name, or a property that both say, is not what the changed words stand for.
    before = {word.stem for word in question.words}
    accepted_words = analyse(correction.accepted, correction.language).words
    unchanged = {
        use.term
        for use in accepted.uses
        if all(word.stem in before for word in accepted_words if use.start <= word.start < use.end)
    }
    for iri in wanted:
        if iri not in unchanged:
            yield from ((question.source(span).lower(), iri) for span in spans)


def _accepted_reading(engine: Engine, correction: Correction) -> Reading | None:
    found = engine.interpret(correction.accepted, correction.language)
    for reading in found.readings[:_MOST_READINGS]:
        if f1(cells(engine.answer(found, reading)), correction.answers) == 1:
            return reading
    return None


def _iris(part: object) -> Iterator[str]:
    """The things, classes and properties that a query names."""
    if isinstance(part, str):
        yield from [part] if ":" in part and " " not in part else []
    elif is_dataclass(part):
        yield from (iri for field in fields(part) for iri in _iris(getattr(part, field.name)))
    elif isinstance(part, tuple) and not hasattr(part, "datatype"):
        yield from (iri for each in part for iri in _iris(each))

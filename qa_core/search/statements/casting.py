"""Who played whom, and in what: the `character role` of a cast member's statement."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from qa_core.analysis.span import Span
from qa_core.graph.query import Node
from qa_core.search.reading import Reading
from qa_core.search.statements.asker import Asker, Guess, Named, frame

_ROLE = "character role"


def role(asker: Asker) -> Reading | None:
    cue = asker.cued("plays", "voices", "role")
    if not cue or _ROLE not in asker.site.roles or asker.question.asks not in {"who", "which", "list", "keywords"}:
        return None
    cue |= asker.cued("work", "player")
    groups: list[tuple[Named, ...]] = [(name,) for name in asker.names]
    groups += [pair for pair in permutations(asker.names, 2) if not pair[0].words.overlaps(pair[1].words)]
    whole = [
        group
        for group in groups
        if not asker.left(Span.union(name.said for name in group) | cue)
        if not any(name.words.within(cue) for name in group)
    ]
    whole.sort(key=lambda group: -sum(name.score for name in group))
    said = ["voice actor"] if asker.cued("voices") else ["cast member", "voice actor"]
    jobs = [job for job in said if job in asker.site.roles]
    return asker.first_true(guess for group in whole for job in jobs for guess in _guesses(asker, job, *group))


def _guesses(asker: Asker, job: str, first: Named, second: Named | None = None) -> Iterator[Guess]:
    one, other = Node((first.iri,)), Node((second.iri,)) if second else None
    names = (first, second) if second else (first,)
    within = {"work": second} if second else {}
    wants_role, wants_work = bool(asker.cued("role")), bool(asker.cued("work")) and asker.question.asks != "who"

    def end(prefix: str, name: str, statement: Node) -> Node:
        return Node(links=(asker.link(prefix, name, statement, inverse=prefix != "p"),))

    if other and second and wants_work:
        played = asker.statement(job, None, one, asker.link("pq", _ROLE, other))
        yield Guess(end("p", job, played), frame(f"{job}: work", actor=first, character=second), names)
    if not wants_work or other:
        played = asker.statement(job, other, None, asker.link("pq", _ROLE, one))
        yield Guess(end("ps", job, played), frame(f"{job}: actor", character=first, **within), names)
    # "What does he play" is about an instrument or a position, unless a work or a word says otherwise.
    if other or wants_role or asker.cued("voices"):
        yield Guess(
            end("pq", _ROLE, asker.statement(job, other, one)), frame(f"{job}: role", actor=first, **within), names
        )

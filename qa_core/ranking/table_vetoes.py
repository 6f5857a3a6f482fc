"""The reasons to rule a table out, whatever its score. The examples are on tests/data/library.ttl, and run as tests."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from qa_core.graph.table import Among, Cell, Test, Total, kind_of, parts
from qa_core.linking.tokens import Choice
from qa_core.ranking import table_features as f
from qa_core.ranking.vetoes import Veto
from qa_core.search.tables.candidates import TableCandidate

_NEVER = {"who": {"date", "number"}, "where": {"date"}, "how": {"date"}, "when": {"resource"}}
_HEADED = {"class_value", "value_class", "class_number"}
TABLE_VETOES: list[Veto[[TableCandidate]]] = []
_Test = Callable[[TableCandidate], bool]


def _veto(reason: str, *, rejects: Mapping[str, str]) -> Callable[[_Test], Veto[[TableCandidate]]]:
    def register(applies: _Test) -> Veto[[TableCandidate]]:
        TABLE_VETOES.append(made := Veto(reason, rejects, applies))
        return made

    return register


def reasons(candidate: TableCandidate) -> tuple[str, ...]:
    return tuple(each.reason for each in TABLE_VETOES if each(candidate))


@_veto("an operator was left out", rejects={"List the titles and prices of the books over.": "them all"})
def drops_an_operator(candidate: TableCandidate) -> bool:
    return bool(candidate.shape.left_out("operator"))


@_veto("a name was left out", rejects={"What is the average price of the books by Zorblatt?": "that of all the books"})
def drops_a_name(candidate: TableCandidate) -> bool:
    return bool(candidate.shape.left_out("name"))


@_veto(
    "a column or a condition was left out",
    rejects={
        "List the titles and the colours of the books.": "their titles",
        "What is the total price of the damaged books?": "that of all the books",
    },
)
def drops_a_noun(candidate: TableCandidate) -> bool:
    return bool(candidate.shape.left_out("noun", "modifier"))


@_veto("a verb was left out that joins nothing", rejects={"How many authors retired?": "how many there are"})
def drops_a_verb(candidate: TableCandidate) -> bool:
    """Between two mentions a verb only says the join that the schema gives. Beyond that it is a condition."""
    return len(candidate.shape.left_out("verb")) >= len(candidate.grounding.bindings)


@_veto("a grouping was left out", rejects={"What is the average price of the books for each?": "one average"})
def drops_a_grouping(candidate: TableCandidate) -> bool:
    is_one_total = any(isinstance(column, Total) and not column.per for column in candidate.table.columns)
    return is_one_total and bool(candidate.shape.left_out("each"))


@_veto("no word plainly names anything in the graph", rejects={"keep lending": "the loans"})
def names_nothing(candidate: TableCandidate) -> bool:
    """Any verb has some far relative among the labels."""
    said = (each.choice for token, each in candidate.grounding.bindings.items() if token.start < token.end)
    return all(_is_verbal(each) and f.DISTANCE.name in dict(each.evidence) for each in said)


@_veto("nothing is asked about", rejects={"no, Poetry": "the other books"})
def has_no_subject(candidate: TableCandidate) -> bool:
    said = candidate.shape.parts
    has_a_head = any(part.kind in {"column", "thing", "mention", "group"} or part.pattern in _HEADED for part in said)
    return not has_a_head and candidate.shape.leads[0] in {"start", "comma", "none"}


@_veto("it gives the wrong kind of value", rejects={"Who is the price of Salt Winter?": "a number"})
def gives_the_wrong_kind(candidate: TableCandidate) -> bool:
    kinds = {kind_of(column) for column in candidate.table.columns}
    return kinds <= _NEVER.get(candidate.shape.question.asks, set())


@_veto("a verb is taken for what is asked", rejects={"Which authors should I age?": "their ages"})
def asks_for_a_verb(candidate: TableCandidate) -> bool:
    """After "which books", the books are what is wanted."""
    shape = candidate.shape
    first, bindings = shape.parts[0], candidate.grounding.bindings
    columns = [part.measure.target for part in shape.parts if part.pattern == "column" and not part.measure.function]
    is_chosen_among = (
        first.kind == "mention" and first.start - 1 in shape.question.asking and shape.question.asks == "which"
    )
    return is_chosen_among and len(columns) == 1 and columns[0] is not None and _is_verbal(bindings[columns[0]].choice)


@_veto(
    "it measures something that no word stands for",
    rejects={"Give the age of Ilse Marrow in 2012.": "her age, as she has a book of 2012"},
)
def takes_a_detour(candidate: TableCandidate) -> bool:
    places, bindings = candidate.grounding.places, candidate.grounding.bindings
    said = {place for token, each in bindings.items() if token.start < token.end for place in (each.place, each.other)}
    unsaid = (places[each.place].join for each in bindings.values() if each.place not in said)
    return any(join is not None and not join.to_one for join in unsaid)


@_veto(
    "it only gives back the things that were named",
    rejects={"List the authors Ilse Marrow and Tomas Verel.": "those two names"},
)
def repeats_the_names(candidate: TableCandidate) -> bool:
    column, *others = candidate.table.columns
    if others or not isinstance(column, Cell) or column.property:
        return False
    found = [each for each in parts(candidate.table) if not isinstance(each, Cell)]
    tests = [each for each in found if not (isinstance(each, Among) and not each.negated)]
    named = [each for each in tests if isinstance(each, Test) and isinstance(each.right, tuple)]
    return bool(tests) and named == tests and all((each.left, each.relation) == (column, "=") for each in named)


def _is_verbal(choice: Choice) -> bool:
    return any(name.startswith(f.VERBAL.name) for name, _ in choice.evidence)

"""Facts that hold for a time: when one began or ended, which held in some year, and which hold now."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import wikibase
from qa_core.graph.query import Bound, Edge, Link, Node, Operator, Query
from qa_core.search.reading import Frame, Interpretation, Reading
from qa_core.search.state import FULL_SUPPORT
from qa_core.search.statements.asker import Asker, Guess, Named, frame
from qa_core.text import fold

START, END, POINT, OFFICE = "start time", "end time", "point in time", "position held"
_SUBJECTS = 3


def date_of(asker: Asker) -> Reading | None:
    """ "When did she become mayor?", "Until when was he married to her?"."""
    begins, ends = asker.cued("start"), asker.cued("end")
    if asker.question.asks != "when" or not (begins or ends) or not {START, END} <= asker.site.roles.keys():
        return None
    times = (END,) if ends else tuple(time for time in (START, POINT) if time in asker.site.roles)
    guesses = (
        Guess(
            Node(links=(asker.link("pq", time, statement, inverse=True),)),
            frame(time, subject=subject, property=name, value=Node((value,))),
            (subject,),
        )
        for subject, name, value in _facts_said(asker, begins | ends)
        for statement in [asker.statement(name, Node((subject.iri,)), Node((value,)))]
        for time in times
    )
    return asker.first_true(guesses)


def undated(asker: Asker, plain: Interpretation) -> Span:
    """The words that ask when a fact began or ended, if the search's reading gives some other date."""
    if asker.question.asks != "when" or plain.verdict != "understood":
        return NO_WORDS
    words, uses = asker.question.words, plain.readings[0].uses
    cue = asker.cued("start", "end", "office")
    return Span.of(index for index in cue if not any(use.start <= words[index].start < use.end for use in uses))


def _facts_said(asker: Asker, cue: Span) -> Iterator[tuple[Named, str, str]]:
    """The facts of a named thing whose property and value explain all the other words, the best known value first."""
    subjects = [name for name in asker.names if not name.words.within(cue)][:_SUBJECTS]
    changing, said = _changing(asker), asker.state.mentions.properties.property
    wanted = []
    for subject, edges in zip(subjects, asker.graph.edges([Node((name.iri,)) for name in subjects]), strict=True):
        for name in (edge.property for edge in edges if not edge.inverse and asker.site.is_direct(edge.property)):
            words = Span.union(each.words for each in said(name) if each.strength >= FULL_SUPPORT)
            words |= asker.cued("office") if name in asker.site.having("wdt", OFFICE) else words
            if asker.state.schema.property(name).kind == "resource" and (words or name in changing):
                wanted.append((subject, name, words.without(subject.words)))
    # A former office is not among the best-ranked facts, so the values are read from the statements.
    stated = [asker.statement(name, Node((subject.iri,)), None) for subject, name, _ in wanted]
    nodes = [
        Node(links=(asker.link("ps", want[1], node, inverse=True),)) for want, node in zip(wanted, stated, strict=True)
    ]
    values = [[t for t in sample.terms if isinstance(t, str)] if sample else [] for sample in asker.graph.sample(nodes)]
    known = asker.graph.resources([value for each in values for value in each])
    for (subject, name, words), found in zip(wanted, values, strict=True):
        for value in sorted(found, key=lambda value: -known[value].popularity):
            labels = set(fold(" ".join(known[value].labels.values())).split())
            named = Span.of(index for index in asker.question.content if asker.question.words[index].key in labels)
            named |= Span.union(each.words for each in asker.state.mentions.entities if each.terms == (value,))
            is_said = words or named.without(subject.words)
            if is_said and not asker.left(subject.said | cue | words | named):
                yield subject, name, value


def as_of(asker: Asker, read: Callable[[str], Interpretation]) -> Reading | None:
    """ "Who was its mayor in 1990?": the question without its year, kept to the statements of that year."""
    question = asker.question
    years = [each for each in question.comparisons if each.is_exact and each.kind == "date"]
    if (
        len(years) != 1
        or not {START, END} <= asker.site.roles.keys()
        or not isinstance(when := years[0].bounds[0].limit, str)
    ):
        return None
    words = years[0].words
    words |= Span.of(index for index in words.shifted(-1) if question.words[index].tag == "in")
    start, end = question.words[words.first].start, question.words[words.last].end
    plain = read(question.text[:start] + " " * (end - start) + question.text[end:])

    def dated(time: str, operator: Operator, *, negated: bool = False) -> Link:
        return asker.link("pq", time, Node(bounds=(Bound(operator, when, "date"),)), negated=negated)

    periods = [(dated(START, "<="), dated(END, "<", negated=True))]
    moments = [(dated(POINT, "="),)] if POINT in asker.site.roles else []
    if (node := _single_fact(asker, plain)) is None:
        return None
    guesses = list(_kept_to(asker, node, [*moments, *periods], frame("as of", things=node, date=when)))
    reading = asker.first_true(guesses)
    # Of a fact that changes, the year can mean nothing else, and so to have no statement for it is to have no answer.
    if reading is None and node.links[0].edges[0].property in _changing(asker):
        reading = asker.reading(guesses[-1], ())
    return reading and replace(reading, uses=plain.readings[0].uses)


def at_present(asker: Asker, plain: Interpretation) -> Reading | None:
    """A question in the present tense about a fact that changes, without the statements that have ended."""
    if asker.is_past or asker.question.comparisons or not {START, END} <= asker.site.roles.keys():
        return None
    node = _single_fact(asker, plain)
    if node is None or node.links[0].edges[0].property not in _changing(asker):
        return None
    ongoing = asker.link("pq", START, Node()), asker.link("pq", END, Node(), negated=True)
    guesses, usual = list(_kept_to(asker, node, [ongoing], frame("at present", things=node))), plain.readings[0]
    if plain.verdict == "description" and node.links[0].edges[0].inverse:  # An office's own, undated word will do.
        guesses.append(Guess(node, frame("undated", things=node), ()))
    reading = asker.first_true(guesses)
    return replace(reading, uses=usual.uses) if reading and set(reading.sample) != set(usual.sample) else None


def _changing(asker: Asker) -> Sequence[str]:
    roles = (OFFICE, "officeholder", "head of state", "head of government", "spouse", "member of sports team")
    return asker.site.having("wdt", *roles, "head coach", "chief executive officer", "chairperson", "employer")


def _single_fact(asker: Asker, plain: Interpretation) -> Node | None:
    """The best reading, if it is one fact of a named thing. To ask who an office is, is to ask who holds it."""
    if plain.verdict not in {"understood", "description"} or plain.unexplained:
        return None
    query = plain.readings[0].query
    if not isinstance(query, Query) or query.form != "select":
        return None
    node = query.node
    if plain.verdict == "description":
        return _holders(asker, node) if asker.question.asks == "who" else None
    if len(node.links) != 1 or node != Node(classes=node.classes, links=node.links):
        return None
    (link,) = node.links
    return node if link == Link(link.edges, Node(link.node.terms)) and link.node.terms else None


def _holders(asker: Asker, office: Node) -> Node | None:
    """Those that an office names, or else those that name it. Wikidata's presidents include some from films."""
    (edges,), site = asker.graph.edges([office]), asker.site
    real = tuple(iri for iri in asker.state.schema.classes if iri == wikibase.PERSON)
    ways: list[tuple[Edge, tuple[str, ...]]] = [(Edge(iri), ()) for iri in site.having("wdt", "officeholder")]
    ways += [(Edge(iri, inverse=True), real) for iri in site.having("wdt", OFFICE)]
    found = (
        Node(classes=classes, links=(Link((edge.reversed(),), office),)) for edge, classes in ways if edge in edges
    )
    return next(found, None)


def _kept_to(asker: Asker, node: Node, ways: Sequence[Sequence[Link]], worded: Frame) -> Iterator[Guess]:
    """A set of one fact, kept to the statements that meet each group of conditions in turn."""
    (link,) = node.links
    for conditions in ways:
        for name, is_value in link.edges:
            ends = (link.node, None) if is_value else (None, link.node)
            statements = asker.statement(name, *ends, *conditions)
            end = asker.link("ps" if is_value else "p", name, statements, inverse=is_value)
            yield Guess(replace(node, links=(end,)), worded, ())

"""Rewrites a query so that it runs on the user's own files, which have neither derived facts nor named blank nodes."""

import itertools
import re
from collections.abc import Iterator

from qa_core.graph import sparql
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.protocol import Graph
from qa_core.graph.schema import Definition
from qa_core.graph.vocabulary import BLANK, RDF_TYPE

_STRING = r'"(?:[^"\\]|\\.)*"'
_WORD = rf"(?:{_STRING}|[^\s\"])+"
_IRI = r"<([^<>\s]*)>"
_BLANK = rf"<{re.escape(BLANK)}[^<>\s]*>"
# Every other word is matched too, so that nothing inside a string is taken for a pattern.
_PART = re.compile(
    rf"VALUES (?P<variable>\?\w+) \{{ (?P<terms>(?:(?!\}}){_WORD} )*)\}}"
    rf"|(?P<subject>[?<\"]{_WORD}) (?P<path>a|[<(^][^\s\"]*|\w+:\w+) (?P<object>{_WORD}) \.(?!\S)"
    rf"|(?P<tested>\?\w+) (?P<test>!=|IN|NOT IN) (?P<others>{_BLANK}|\((?:{_IRI}(?:, )?)+\))"
    rf"|{_STRING}"
)
_PLACE = re.compile(rf"{_STRING}|{_IRI}|\$([sot])")
_FACTS_OF_A_BLANK = 3


def as_stated(query: str, graph: Graph) -> str:
    """`query` is one that `sparql.write` gave."""
    if not graph.schema.traits.definitions and BLANK not in query:
        return query
    rewriter = _Rewriter(graph)
    lines = _PART.sub(rewriter.part, query).split("\n")
    head = next((at for at, line in enumerate(lines) if line.startswith("SELECT")), None)
    if head is not None and "GROUP BY" not in lines[-1]:
        # A string is tested and sorted as a number or a date, and given as it is. Outside subqueries, it can be.
        outer = " ".join(line for line in lines if not line.startswith("   "))
        given = {name: text for name, text in rewriter.strings.items() if f" {text} " in outer}
        lines[head] = re.sub(r"\(.*\)|\?\w+", lambda found: given.get(found[0], found[0]), lines[head])
    return "\n".join(lines)


class _Rewriter:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.definitions = graph.schema.traits.definitions
        self.strings: dict[str, str] = {}
        """For each variable that is read from a string, the variable that holds the string."""
        self.variables: Iterator[str] = (f"?stored{number}" for number in itertools.count(1))

    def part(self, match: re.Match[str]) -> str:
        if match["path"]:
            return self.triple(match["subject"], match["path"], match["object"])
        terms = re.findall(_WORD, match["terms"]) if match["terms"] else re.findall("<[^>]*>", match["others"] or "")
        blanks = [term for term in terms if re.fullmatch(_BLANK, term)]
        if not blanks:
            return match[0]
        variable, named = match["variable"] or match["tested"], [term for term in terms if term not in blanks]
        options = [f"{{ {self.recognised(variable, blank)} }}" for blank in blanks]
        if match["variable"]:
            return " UNION ".join(options + [f"{{ VALUES {variable} {{ {' '.join(named)} }} }}"] * bool(named))
        tests = [f"EXISTS {option}" for option in options] + [f"{variable} IN ({', '.join(named)})"] * bool(named)
        return f"{'' if match['test'] == 'IN' else '!'}({' || '.join(tests)})"

    def recognised(self, variable: str, blank: str) -> str:
        """A blank node has no name in a query, so it is found by its name-like facts."""
        facts = [
            (role_of(name), isinstance(value, str), name, sparql.term(value))
            for name, values in self.graph.facts(blank[1:-1]).items()
            for value in values
            if not (isinstance(value, str) and value.startswith(BLANK))
        ]
        chosen = [fact for fact in sorted(facts) if fact[0] <= Role.FAMILY_NAME] or sorted(facts, key=lambda f: f[1:])
        found = (self.triple(variable, sparql.term(name), value) for *_, name, value in chosen[:_FACTS_OF_A_BLANK])
        return " ".join(found)

    def triple(self, subject: str, path: str, target: str) -> str:
        before = []
        ends = [subject, target]
        for at, end in enumerate(ends):
            if re.fullmatch(_BLANK, end):
                ends[at] = next(self.variables)
                before.append(self.recognised(ends[at], end))
        return " ".join([*before, self.defined(ends[0], ends[1], sparql.term(RDF_TYPE) if path == "a" else path, path)])

    def defined(self, subject: str, target: str, path: str, written: str) -> str:
        used = [self.definitions[name] for name in re.findall(_IRI, path) if name in self.definitions]
        if not used:
            return f"{subject} {written} {target} ."
        options = path.strip("()").split("|")
        if all(re.fullmatch(r"\^?(<[^<>]*>|\w+:\w+)", option) for option in options) and any(
            each.tests or each.value for each in used
        ):
            groups = [self.step(subject, option, target) for option in options]
            return groups[0] if len(groups) == 1 else " UNION ".join(f"{{ {group} }}" for group in groups)
        whole = re.sub(_IRI, lambda name: self.definitions.get(name[1], Definition(name[0])).path, path)
        return f"{subject} {whole} {target} ."

    def step(self, subject: str, edge: str, target: str) -> str:
        if edge.startswith("^"):
            subject, edge, target = target, edge[1:], subject
        definition = self.definitions.get(edge[1:-1], Definition(edge))
        stored = next(self.variables) if definition.value else target
        places = {"s": subject, "o": stored, "t": stored}

        def filled(template: str) -> str:
            return _PLACE.sub(lambda found: places.get(found[2], found[0]), template)

        lines = [f"{subject} {definition.path} {stored} .", *(f"FILTER({filled(test)})" for test in definition.tests)]
        if not definition.value:
            return " ".join(lines)
        if not definition.steps:
            self.strings[target] = stored
        value = filled(definition.value)
        last = f"BIND({value} AS {target})" if target.startswith("?") else f"FILTER({value} = {target})"
        return f"{{ {' '.join(filter(None, [*lines, filled(definition.steps), last]))} }}"

"""What mined patterns add: questions made from sentences that the miner did not see, before and after `learn`."""

import tempfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.common import SHARED, parser, print_table
from qa_core import Engine
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Term
from qa_core.graph.sources import open_graph
from qa_core.learning.patterns import learn
from qa_core.learning.statements import Aligner, Statement
from qa_core.linking.relations import RelationLinker
from qa_core.saved_text import read_text
from qa_core.settings import Settings

TEXTS = SHARED / "texts"


@dataclass(frozen=True, slots=True)
class Cloze:
    """A held-out sentence with its second name asked for: "Alan Frew is a performer of what?"."""

    text: str
    properties: frozenset[str]
    answers: frozenset[Term]


def split(graph: Graph, lines: Sequence[str], part: int = 0) -> tuple[list[str], list[Cloze]]:
    """Hold out a third of the pairs of things, so that no fact is both learned from and asked about."""
    aligner = Aligner(graph)
    taught, asked = [], []
    for line in lines:
        stated = [statement for statement in aligner.statements(line, "en") if statement.facts]
        pairs = {" ".join(sorted((fact.subject, str(fact.object)))) for each in stated for fact in each.facts}
        held_out = [zlib.crc32(pair.encode()) % 3 == part for pair in pairs]
        if not any(held_out):
            taught.append(line)
        elif all(held_out) and len(stated) == 1:
            asked.append(_cloze(stated[0]))
    return taught, asked


def _cloze(statement: Statement) -> Cloze:
    start, end = statement.second[0].start, statement.second[-1].end
    if statement.between[-1].tag in {"article", "indefinite"}:
        start = statement.between[-1].start
    return Cloze(
        f"{statement.sentence[:start]}what{statement.sentence[end:]}".rstrip(". ") + "?",
        frozenset(fact.edge.property for fact in statement.facts),
        frozenset(fact.subject if fact.edge.inverse else fact.object for fact in statement.facts),
    )


def mine_lines(graph: Graph, lines: Sequence[str], folder: Path) -> Path:
    (folder / "taught.txt").write_text("\n\n".join(lines), encoding="utf-8")
    learn(graph, [folder / "taught.txt"], folder / "patterns.json", language="en")
    return folder / "patterns.json"


def answered(graph: Graph, settings: Settings, questions: Sequence[Cloze]) -> set[Cloze]:
    """The questions whose answer holds the name that was taken out."""
    engine = Engine(graph, settings)
    return {q for q in questions if q.answers & {value.value for value in engine.ask(q.text, "en").values}}


def linked(graph: Graph, settings: Settings, questions: Sequence[Cloze]) -> set[Cloze]:
    linker = RelationLinker(graph, settings)
    return {q for q in questions if q.properties & {each.iri for each in linker.link(q.text, "en", top=1)}}


def main() -> None:
    parser(__doc__).parse_args()
    graph = open_graph(TEXTS / "facts.nt")
    taught, asked = split(graph, read_text(TEXTS / "sentences.txt").splitlines())
    asked = list(dict.fromkeys(asked))
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        patterns = mine_lines(graph, taught, Path(folder))
        for name, without in (("all", frozenset[str]()), ("no lexicon", frozenset({"lexicon", "learned"}))):
            for measure, right in (("Answered rightly", answered), ("Property first in link", linked)):
                before = right(graph, Settings(without=without), asked)
                after = right(graph, Settings(without=without, patterns=patterns), asked)
                shares = len(before) / len(asked), len(after) / len(asked)
                rows.append((measure, name, *shares, len(after - before), len(before - after)))
    print(f"Mined from {len(taught)} sentences, and asked {len(asked)} questions.\n")
    print_table(("Measure", "Signals", "Before", "After", "Gained", "Lost"), rows)


if __name__ == "__main__":
    main()

"""Small embedded graphs, written in Turtle."""

from pathlib import Path

from qa_core.graph.embedded import EmbeddedGraph
from qa_core.graph.loading.load import load

EX = "http://example.org/"
PREFIXES = f"""\
@prefix : <{EX}> .
@prefix dbo: <http://dbpedia.org/ontology/> .
@prefix dbr: <http://dbpedia.org/resource/> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix schema: <https://schema.org/> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix yago: <http://dbpedia.org/class/yago/> .
"""


def graph_of(turtle: str, folder: Path) -> EmbeddedGraph:
    """Load Turtle that may use `PREFIXES`, as `folder / "graph"`."""
    (folder / "graph.ttl").write_text(PREFIXES + turtle, encoding="utf-8")
    load([folder / "graph.ttl"], folder / "graph")
    return EmbeddedGraph(folder / "graph")

"""SPARQL endpoints for tests, and a small graph to put in them."""

import json
from pathlib import Path

import pyoxigraph

from support.stand_in import Request, Response

SMALL_GRAPH = Path(__file__).with_name("small_dbpedia.ttl")


class PlainSparql:
    """Replies for a `StandIn`: Oxigraph as a standard endpoint, with no text index and perhaps a silent row limit."""

    def __init__(self, *files: Path, max_rows: int | None = None) -> None:
        self._max_rows = max_rows
        self._store = pyoxigraph.Store()
        for file in files:
            self._store.load(path=file, lenient=True)

    def __call__(self, request: Request) -> Response:
        try:
            result = self._store.query(request.parameters["query"])
        except SyntaxError as error:
            return Response(str(error), 400)
        document = json.loads(result.serialize(format=pyoxigraph.QueryResultsFormat.JSON))
        if "results" in document:
            del document["results"]["bindings"][self._max_rows or len(document["results"]["bindings"]) :]
        return Response(document)

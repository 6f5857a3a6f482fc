"""SPARQL endpoints for tests, and a small graph to put in them."""

import json
import time
from pathlib import Path

import pyoxigraph
import urllib3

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
        except (SyntaxError, RuntimeError) as error:
            return Response(str(error), 400)
        document = json.loads(result.serialize(format=pyoxigraph.QueryResultsFormat.JSON))
        if "results" in document:
            del document["results"]["bindings"][self._max_rows or len(document["results"]["bindings"]) :]
        return Response(document)


class Proxy:
    """Replies for a `StandIn`: a real endpoint's, after `delay` seconds. It hides the headers that are not `shown`."""

    def __init__(self, url: str, shown: tuple[str, ...] = ("X-S",)) -> None:
        self.delay, self._shown = 0.0, shown
        self._url, self._pool = url, urllib3.PoolManager(maxsize=16, retries=False)

    def __call__(self, request: Request) -> Response:
        time.sleep(self.delay)
        headers = {"Accept": request.headers["Accept"]}
        reply = self._pool.request(
            "POST", self._url, fields=request.parameters, headers=headers, encode_multipart=False
        )
        return Response(reply.data, reply.status, {k: v for k, v in reply.headers.items() if k.startswith(self._shown)})

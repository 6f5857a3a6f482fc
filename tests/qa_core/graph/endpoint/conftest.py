import pytest

from qa_core.graph.endpoint import open_endpoint
from support import virtuoso as server
from support.endpoints import SMALL_GRAPH, PlainSparql
from support.stand_in import StandIn

PATIENT = 60


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CAUSERIE_CACHE", str(tmp_path / "cache"))


@pytest.fixture(scope="package")
def virtuoso(tmp_path_factory):
    """The small graph, and a class with more members than two results may have rows."""
    if server.MISSING:
        pytest.skip(server.MISSING)
    folder = tmp_path_factory.mktemp("virtuoso")
    grains = (f"<urn:grain:{number}> a <urn:Grain> .\n" for number in range(2 * server.MAX_ROWS + 1))
    (folder / "grains.ttl").write_text("".join(grains))
    with server.Virtuoso(folder / "database") as running:
        running.load([SMALL_GRAPH, folder / "grains.ttl"])
        yield running


@pytest.fixture
def plain():
    with StandIn(PlainSparql(SMALL_GRAPH)) as stand_in:
        yield stand_in


@pytest.fixture(params=["virtuoso", "plain"])
def graph(request):
    return open_endpoint(request.getfixturevalue(request.param).url, timeout=PATIENT)


@pytest.fixture
def indexed(virtuoso):
    return open_endpoint(virtuoso.url, timeout=PATIENT)

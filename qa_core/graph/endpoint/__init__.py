"""Any SPARQL endpoint as a graph, with no download and no local index of its things."""

import os
from urllib.parse import urlencode, urlsplit

from qa_core.errors import GraphError, InputError
from qa_core.graph.endpoint import credentials
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client
from qa_core.graph.endpoint.graph import EndpointGraph
from qa_core.graph.endpoint.services import Lookup, Spotlight
from qa_core.graph.endpoint.site_graph import SiteGraph
from qa_core.graph.endpoint.transport import Transport
from qa_core.graph.profiles import dbpedia, wikibase

_PUBLIC_INTERVAL = 1 / 50  # half of the rate that DBpedia allows
_WIKIDATA_CONNECTIONS = 4  # It allows 5, and a query that was given up on may still hold one.
_WIKIDATA_ERRORS = 20  # It allows 30 a minute.


def open_endpoint(source: str, *, timeout: float) -> EndpointGraph:
    """Open "dbpedia", "wikidata" or a URL. Each request is allowed `timeout` seconds."""
    # Credentials are for the user's own endpoint, so the public ones are never sent them.
    if source == "dbpedia":
        return _open_dbpedia(timeout)
    if source == "wikidata":
        return _open_wikidata(_address("CAUSERIE_WIKIDATA_URL", wikibase.SPARQL_URL), timeout)
    url, user = _checked(source, "The endpoint's address"), credentials.Credentials.from_env()
    host = urlsplit(url).hostname
    if host == urlsplit(wikibase.SPARQL_URL).hostname:
        return _open_wikidata(url, timeout)
    public = host == urlsplit(dbpedia.SPARQL_URL).hostname
    client = Client(url, Transport(url, timeout, _PUBLIC_INTERVAL * public), user)
    catalogue = Catalogue(client, user.identity, vast=public)
    if not catalogue.schema.site:
        return EndpointGraph(client, catalogue)
    return SiteGraph(client, catalogue, _address("CAUSERIE_WIKIBASE_API_URL", "none", optional=True))


def _open_wikidata(url: str, timeout: float) -> EndpointGraph:
    api = _address("CAUSERIE_WIKIDATA_API_URL", wikibase.API_URL, optional=True)
    client = Client(url, Transport(url, timeout, connections=_WIKIDATA_CONNECTIONS, errors=_WIKIDATA_ERRORS))
    catalogue = Catalogue(client, "wikidata", vast=True)
    if not catalogue.schema.site:
        raise GraphError(f"{client.transport.name} holds no Wikibase: none of its properties has a directClaim")
    return SiteGraph(client, catalogue, api)


def _open_dbpedia(timeout: float) -> EndpointGraph:
    url = _address("CAUSERIE_DBPEDIA_URL", f"{dbpedia.SPARQL_URL}?{urlencode({'default-graph-uri': dbpedia.GRAPH})}")
    lookup = _address("CAUSERIE_LOOKUP_URL", dbpedia.LOOKUP_URL, optional=True)
    spotlight = _address("CAUSERIE_SPOTLIGHT_URL", dbpedia.SPOTLIGHT_URL, optional=True)
    client = Client(url, Transport(url, timeout, _PUBLIC_INTERVAL))
    return EndpointGraph(
        client,
        Catalogue(client, "dbpedia", vast=True),
        Lookup(lookup, timeout / 2) if lookup else None,
        Spotlight(spotlight, timeout / 2) if spotlight else None,
    )


def _address(variable: str, default: str, *, optional: bool = False) -> str:
    url = os.environ.get(variable) or default
    return "" if optional and url == "none" else _checked(url, variable)


def _checked(url: str, name: str) -> str:
    """The messages leave the address out, since it may hold a secret."""
    try:
        parts = urlsplit(url)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid or not url.isascii() or not url.isprintable() or " " in url:
        raise InputError(f"{name} is not a valid http or https URL")
    if "@" in parts.netloc:
        raise InputError(f"{name} holds a password. Set {credentials.USER} and {credentials.PASSWORD} instead")
    return url

"""Narrows a query before Oxigraph runs it, since it plans without statistics and may start from every Person."""

import heapq
import math
from dataclasses import replace
from itertools import islice

from qa_core.graph.query import Link, Node, Order, Term
from qa_core.graph.steps import MEMBERS
from qa_core.graph.walk import MANY, Walk, is_anchored

_LONGEST = 6000
_LONGEST_RANKING = 50_000
# Oxigraph reads about five members of a class for the cost of one listed candidate.
_LISTING_COST = 5


def narrowed(walk: Walk, node: Node) -> Node | None:
    """A node with the same members that is quicker to run, or None if it has none."""
    candidates = _shortlist(walk, node)
    if candidates is None:
        return node
    # Oxigraph works out a path or a count for the whole graph, however few things it is asked about.
    slow = tuple(link for link in node.links if link.inside or link.count)
    by_path = bool(node.classes and walk.steps.index.schema.site)
    if slow or by_path:
        candidates = tuple(filter(walk.test(Node(classes=node.classes, links=slow)), candidates))
        node = replace(node, classes=()) if by_path else node
    links = tuple(link for link in node.links if link not in slow)
    return replace(node, terms=candidates, links=links) if candidates else None


def _shortlist(walk: Walk, node: Node) -> tuple[Term, ...] | None:
    """Things among which are all the members, or None when Oxigraph would find them faster by itself."""
    order = node.order
    if order:
        node = replace(node, order=None, links=(*node.links, Link((order.edge,), Node())))
    size, candidates, _ = walk.source(node)
    if order and order.kind == "resource" and size <= _LONGEST_RANKING:
        return _contenders(walk, node, order)
    longest = _LONGEST if is_anchored(node) and len(node.links) > 1 else MANY
    if node.classes:
        longest = min(_LONGEST, max(longest, walk.steps.class_size(node.classes) // _LISTING_COST))
    if size > longest:
        return None
    found = tuple(islice(candidates(), longest + 1))
    return tuple(dict.fromkeys(found)) if len(found) <= longest else None


def _contenders(walk: Walk, node: Node, order: Order) -> tuple[Term, ...] | None:
    """Those that may be first by a count. No thing has more of something than it has facts on the edge."""
    degrees = {
        term: walk.steps.degree(term, order.edge) if isinstance(term, str) else math.inf for term in walk.members(node)
    }
    found = list(degrees)
    if order.descending and order.edge != MEMBERS:
        counts = walk.test(order.counted or Node())
        best = [0] * (order.offset + order.limit)
        found = []
        for term in sorted(degrees, key=degrees.__getitem__, reverse=True):
            if not best or degrees[term] < best[0]:
                break
            found.append(term)
            heapq.heappushpop(best, sum(map(counts, walk.steps.take((term,), (order.edge,)))))
    return tuple(found) if len(found) <= _LONGEST else None

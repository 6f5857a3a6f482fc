"""Checks a query that someone else wrote, and bounds its rows. Oxigraph's parser is the judge of what a text means."""

import re

import pyoxigraph as ox

from qa_core.errors import InputError

LONGEST = 10_000
_DEEPEST = 200
"""Brackets and negations. The parser recurses on each, and overflows its stack at some thousands."""

_PROLOGUE = re.compile(r"(?:\s|#[^\n\r]*[\n\r]|BASE\s*<[^>]*>|PREFIX\s*[^\s:]*:\s*<[^>]*>)*", re.IGNORECASE)
_SERVICE = re.compile(r"(?<=servic)e", re.IGNORECASE)
_ESCAPE = re.compile(r"\\[uU]")
_PROCEDURE = re.compile(r"<(?:bif|sql):", re.IGNORECASE)
_ABSENT: dict[ox.Variable, ox.Literal] = {ox.Variable("v" * (LONGEST + 1)): ox.Literal("")}


def checked(query: str, limit: int) -> tuple[str, bool]:
    """A SELECT of at most `limit` rows, and whether it stands for an ASK, which is true if there is a row."""
    if len(query) > LONGEST or sum(map(query.count, "({[!")) > _DEEPEST:
        raise InputError(f"The query is too large: the limits are {LONGEST} characters and {_DEEPEST} brackets.")
    start = len(found[0]) if (found := _PROLOGUE.match(query)) else 0
    prologue, body = query[:start], query[start:]
    is_ask = body.upper().startswith("ASK")
    if not (is_ask or body.upper().startswith("SELECT")):
        raise InputError("Only SELECT and ASK are allowed: the graph is read-only.")
    if _ESCAPE.search(query):
        # A server may decode these before it parses, and so read a keyword where we did not.
        raise InputError("Write each character itself, in place of its \\u escape.")
    if _PROCEDURE.search(query):
        raise InputError("A server's own procedures (bif: and sql:) are not allowed.")
    if fault := _fault(query):
        place = re.match(r"error at (\d+):(\d+)", fault)
        line = query.split("\n")[int(place[1]) - 1] if place else ""
        if re.search(r"\bSERVICE\s*(?:SILENT\b|[<?$]|\w*:)", line, re.IGNORECASE):
            raise InputError("SERVICE is not allowed: a query may read this graph only.")
        raise InputError(f"The query is not SPARQL 1.1 without SERVICE: {' '.join(fault.split())[:200]}")
    if is_ask:
        body, limit = f"SELECT (1 AS ?found) {body[len('ASK') :]}", 1
    bounded = f"{prologue}{body}\nLIMIT {limit}"
    # That fails to parse if the query ends with a LIMIT or a VALUES of its own.
    return f"{prologue}SELECT * WHERE {{ {{ {body}\n}} }} LIMIT {limit}" if _fault(bounded) else bounded, is_ask


def _fault(query: str) -> str | None:
    """Why the query does not parse once "service" is misspelt, which harms no name or string but only the keyword."""
    try:
        # There is no call that only parses. Binding a variable that the query lacks stops it just after that step.
        ox.Store().query(_SERVICE.sub("x", query), substitutions=_ABSENT)  # type: ignore[arg-type]
    except (SyntaxError, ValueError) as error:
        return str(error)
    except RuntimeError:
        pass
    return None

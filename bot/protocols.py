"""The routes by which GERBIL QA and the TEXT2SPARQL client score a system. Each question stands alone."""

import re
from typing import Any
from urllib.parse import parse_qsl

from sanic import Request, Sanic
from sanic.response import HTTPResponse, json

from bot.channels.base import Bot
from qa_core.lang import LANGUAGES

# Encoders differ on punctuation, but none leaves a space, an accent or a lone "%".
_NOT_ENCODED = re.compile(r"[^!-~]|%(?![0-9A-Fa-f]{2})")
_RAW_FORM = re.compile(r"(?:lang=(?P<before>[\w-]*)&)?query=(?P<query>.*?)(?:&lang=(?P<after>[\w-]*))?", re.DOTALL)
_JSON = "application/json; charset=utf-8"


def attach(app: Sanic, bot: Bot) -> None:
    @app.post("/gerbil")
    async def gerbil(request: Request) -> HTTPResponse:
        form = {**dict(request.query_args), **_form(request.body)}
        if not (question := form.get("query", "").strip()):
            return json({"error": "'query' is missing: post the form query=QUESTION&lang=en"}, 400)
        language = form.get("lang", "")[:2].lower()
        answer = await bot.ask(question, language if language in LANGUAGES else None)
        return _scored(answer, _qald(question, answer))

    @app.get("/text2sparql")
    async def text2sparql(request: Request) -> HTTPResponse:
        dataset, question = request.args.get("dataset"), request.args.get("question")
        if not (dataset and question):
            return json({"error": f"'{'question' if dataset else 'dataset'}' is missing from the address"}, 400)
        answer = await bot.ask(question)
        return _scored(answer, {"dataset": dataset, "question": question, "query": answer["sparql"] or ""})


def _scored(answer: dict[str, Any], content: dict[str, Any]) -> HTTPResponse:
    """An outage is an error: as an empty answer, a scorer would count it as declining, which earns precision."""
    if answer["status"] == "unavailable":
        return json({"error": answer["text"]}, 503)
    return json(content, content_type=_JSON)


def _form(body: bytes) -> dict[str, str]:
    """GERBIL's form. Some of its versions do not encode it, and then "AT&T" and "C++" must be left as they are."""
    try:
        text = body.decode("utf-8-sig").strip()
    except UnicodeDecodeError:
        text = body.decode("cp1252", "replace").strip()
    if _NOT_ENCODED.search(text) and (raw := _RAW_FORM.fullmatch(text)):
        return {"query": raw["query"], "lang": raw["before"] or raw["after"] or ""}
    return dict(parse_qsl(text))


def _qald(question: str, answer: dict[str, Any]) -> dict[str, Any]:
    """QALD JSON. GERBIL's parser refuses fields that it does not know, so there are no others."""
    values = [value["value"] for value in answer["values"]]
    results: dict[str, Any]
    if values and isinstance(values[0], bool):
        results = {"head": {}, "boolean": values[0]}
    else:
        bindings = [{"x": {"type": _term_type(value), "value": value}} for value in values]
        results = {"head": {"vars": ["x"]}, "results": {"bindings": bindings}}
    entry = {
        "id": "1",
        "question": [{"language": answer["language"], "string": question}],
        "query": {"sparql": answer["sparql"]} if answer["sparql"] else {},
        "answers": [results],
    }
    return {"questions": [entry]}


def _term_type(value: str) -> str:
    """Told from the value, since one answer can mix IRIs and literals."""
    return "uri" if re.fullmatch(r"(?:[a-z][a-z0-9+.-]*://|urn:|mailto:|tag:)\S+", value) else "literal"

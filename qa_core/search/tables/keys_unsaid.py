"""A spreadsheet's column of keys that is called after what they stand for: "Manager", holding 17."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from qa_core.graph.schema import Schema
from qa_core.graph.schema_graph import Attribute
from qa_core.graph.vocabulary import SHEETS
from qa_core.linking.tokens import Choice, Token


def without_unsaid_keys(tokens: Iterable[Token], schema: Schema) -> Iterator[Token]:
    """ "The manager" is then the link alone, and it takes "the manager id" to ask for the number."""
    for token in tokens:
        if token.kind != "field" or token.meaning == "key":
            yield token
        elif kept := token.keeping(each for each in token.choices if not _is_a_renamed_key(each, schema)):
            yield kept


def _is_a_renamed_key(choice: Choice, schema: Schema) -> bool:
    iri = choice.target.property if isinstance(choice.target, Attribute) else ""
    link = schema.properties.get(iri.replace("#", "#ref-", 1)) if iri.startswith(SHEETS) else None
    return link is not None and len({next(iter(each.labels.values()))[0] for each in (link, schema.property(iri))}) > 1

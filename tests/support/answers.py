"""Replies that hold a table or a card, as the action server gives them."""

from bot.channels.base import Reply

GROUPED = "SELECT ?key (COUNT(?x) AS ?count_1) WHERE {\n  ?x ?p ?key\n} GROUP BY ?key"


def table_reply(columns, rows, sparql="SELECT ?a ?b WHERE {\n  ?a ?p ?b\n}", **custom) -> Reply:
    """A cell is a value, or a value and its label."""

    def cell(given):
        value, label = given if isinstance(given, tuple) else (given, given)
        return None if given is None else {"value": str(value), "label": str(label)}

    text = "Here are the rows:\nthe first rows\nas lines"
    answer = {"status": "answered", "text": text, "columns": columns, "sparql": sparql}
    return Reply(text, "", "en", custom={**answer, "rows": [list(map(cell, row)) for row in rows], **custom})


def card_reply(title="Ada Flint", picture="https://pictures.example/ada.png", **custom) -> Reply:
    fields = [{"name": "Birthplace", "value": "Leeds"}]
    text = f"{title} flies gliders."
    card = {"title": title, "kind": "pilot", "summary": text, "fields": fields, "picture": picture, "text": text}
    return Reply(text, "", "en", custom={"status": "answered", "text": text, "card": card, **custom})

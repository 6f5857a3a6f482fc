"""What there is to see somewhere. No fact says so, but Wikidata has a class for it."""

from __future__ import annotations

from qa_core.graph.profiles import wikibase
from qa_core.graph.query import Node
from qa_core.search.reading import Reading
from qa_core.search.statements.asker import Asker, Guess, frame


def in_a_place(asker: Asker) -> Reading | None:
    cue, attraction = asker.cued("sights"), asker.site.iri("wd", wikibase.profile()["sights"])
    is_open = asker.question.asks in {"which", "where", "list", "keywords"}
    if not (cue and is_open and asker.site.base == wikibase.WIKIDATA and attraction in asker.state.schema.classes):
        return None
    cue |= asker.cued("visiting")
    # A second name may say where the place is: "Lyon, France".
    places = [
        place
        for place in asker.names
        if not place.words.overlaps(cue)
        if any(
            not asker.left(cue | place.said | other.said)
            for other in asker.names
            if other.words.first >= place.words.first
        )
    ]
    places.sort(key=lambda place: place.words.first)
    return asker.first_true(
        Guess(
            Node(classes=(attraction,), links=(asker.link("wdt", "located in", Node((place.iri,))),)),
            frame("sights", place=place),
            (place,),
        )
        for place in places
    )

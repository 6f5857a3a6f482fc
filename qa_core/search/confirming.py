"""The words around a name that only say which thing is meant: "the novel Dune", "Perth, Scotland", "Dr Livingstone".

They count as explained and stay free, so a reading that makes a condition of them can still win.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from qa_core import lang
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Term
from qa_core.linking.genders import gender_in, values_meaning
from qa_core.linking.mention import EntityMention
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence, Feature
from qa_core.search.candidate import Support
from qa_core.search.state import SearchState
from qa_core.text import fold

_IN_APPOSITION = {"", "article", "of", "indefinite"}
_LEADING_TO_CONTEXT = {"in", "from", "by", "of", "article", "possessive"}
_BROAD_KINDS = ("person", "organisation", "place", "work")
_UNCHECKED = 0.7
"""The support of a noun that is said of a thing, when the graph neither bears it out nor says otherwise."""
_SURE = 0.85
_POSTAL_LETTERS = 2
_REACH = 2
_LONGEST_NOUN = 3
_SHORTEST_QUOTE = 3
_QUOTED_SHARE = 0.4
_YEAR_DIGITS = 4


def by_its_name_and_class(state: SearchState, mention: EntityMention) -> Support:
    question = state.question
    support = {index: 1.0 for index in state.sorts if question.words[index].key in mention.qualifiers}
    naming = Span.union(question.cued("naming"))
    is_person = not mention.classes.isdisjoint(state.vocabulary.kinds["person"])
    for kind in state.mentions.classes:
        gap = kind.words.between(mention.words).without(naming)
        tags = question.tags(gap)
        # The city of Paris is Paris, but "la femme de Pierre Curie" is someone else.
        is_beside = len(gap) <= 1 and _IN_APPOSITION.issuperset(tags) and not ("of" in tags and is_person)
        if kind.iri in mention.classes and (is_beside or _is_said_of_it(state, kind.words, mention.words)):
            support |= {index: max(kind.strength, support.get(index, 0.0)) for index in kind.words}
    nouns = _noun_before(state, mention) | _noun_after(state, mention) | _in_its_classes(state, mention)
    for index in nouns | _title(state, mention):
        support[index] = max(_UNCHECKED, support.get(index, 0.0))
    return support


def _is_said_of_it(state: SearchState, noun: Span, name: Span) -> bool:
    """As in "what kind of mountain is Hekla" and "Muse is a band that plays what"."""
    question = state.question
    before = [word.key for word in question.words[max(0, noun.first - 3) : noun.first]]
    is_a_kind = not state.rules.lists["kind_of"].isdisjoint(before)
    return question.asks != "whether" and (is_a_kind or question.tags(name.between(noun)) == ["be", "indefinite"])


def _noun_before(state: SearchState, mention: EntityMention) -> Span:
    """The words between an article and the name, if they hold a noun that may fit it: "the video game Doom"."""
    question, naming = state.question, Span.union(state.question.cued("naming"))
    before = question.content.without(naming) & Span.range(0, mention.words.first)
    run = next((run for run in before.runs() if run.last == before.last), NO_WORDS)
    opener = question.words[run.first - 1].tag if run.first > 0 else ""
    if opener != "article" or len(run) > _LONGEST_NOUN or run.overlaps(state.operator_words):
        return NO_WORDS
    gap = run.between(mention.words).without(naming)
    is_last = mention.words.last == len(question.words) - 1  # Not "the films Hitchcock made"
    if (state.is_plural(run.last) and not is_last) or question.tags(gap) not in ([], ["article"]):
        return NO_WORDS
    nouns = [kind for kind in state.mentions.classes if kind.words.within(run)]
    own = _broadly(state, mention.classes)
    for noun in nouns:
        said = _broadly(state, state.schema.classes[noun.iri].ancestors | {noun.iri})
        is_whole = not run.since(noun.words.last + 1).overlaps(state.mentions.property_words)  # "The king before X"
        if is_whole and (not own or not said or own & said):
            return run
    return NO_WORDS


def _noun_after(state: SearchState, mention: EntityMention) -> Span:
    """A word that says its kind again: "the Casablanca movie"."""
    index = mention.words.last + 1
    if not set(state.mentions.properties.nouns_for(Span.at(index))).isdisjoint(lang.concepts()["story"]):
        return Span.at(index)
    if index not in state.sorts or state.is_plural(index):
        return NO_WORDS
    if index in state.mentions.property_words:
        return NO_WORDS
    own = _broadly(state, mention.classes)
    for noun in state.mentions.classes:
        above = state.schema.classes[noun.iri].ancestors
        is_a_work = "work" in own & _broadly(state, above)
        is_open = bool(mention.classes) and mention.classes <= above and "person" not in own
        if noun.words == Span.at(index) and noun.strength >= _SURE and (is_a_work or is_open):
            return noun.words
    return NO_WORDS


def _in_its_classes(state: SearchState, mention: EntityMention) -> Span:
    """The words that say its field, wherever they stand: "baseball", of a baseball player."""
    known = state.vocabulary.classes
    fields = {word for iri in mention.classes if iri in known for word in known[iri].name.split()[:-1]}
    words = state.question.words
    return Span.of(index for index in state.sorts if words[index].key in fields and state.question.asks != "whether")


def _broadly(state: SearchState, classes: frozenset[str]) -> set[str]:
    """A band may be called an artist, so people and organisations are one kind here."""
    kinds = {kind for kind in _BROAD_KINDS if classes & state.vocabulary.kinds[kind]}
    return {"person" if kind == "organisation" else kind for kind in kinds}


def _title(state: SearchState, mention: EntityMention) -> Span:
    words, titles = state.question.words, state.rules.titles
    if mention.classes.isdisjoint(state.vocabulary.kinds["person"]):
        return NO_WORDS
    # After the name, only the likes of "junior" are titles: "Obama's father" is another man.
    after = [i for i in [mention.words.last + 1] if i < len(words) and words[i].key in state.rules.lists["suffixes"]]
    return Span.of([*after, *(i for i in [mention.words.first - 1] if i >= 0 and words[i].key in titles)])


def by_its_facts(state: SearchState, mention: EntityMention) -> tuple[Support, Evidence]:
    """What the graph confirms of the words beside a name. It is only asked when there are such words."""
    iri, question = mention.terms[0], state.question
    if not isinstance(iri, str):
        return {}, {}
    evidence: dict[Feature, float] = {}
    title = _title(state, mention)
    if gender := title and state.rules.titles.get(question.words[title.first].key):
        stated = gender_in(values_meaning(state.vocabulary, state.facts(iri), "gender"))
        evidence[F.ENTITY_WRONG_TITLE] = float(stated not in {None, gender})
    beside = [index for index in _beside(state, mention.words) if _may_confirm(state, index)]
    confirmed = Span.union(_confirmed(state, mention, iri, beside)) if beside else NO_WORDS
    if confirmed.last > mention.words.last:  # "In the Rocky movies", "in Rocky 4"
        after = confirmed.last + 1
        is_a_sequel = state.sorts.get(after) == "number" and len(question.words[after].key) == 1
        confirmed |= Span.of(
            [after] if after == len(question.words) - 1 and (is_a_sequel or _is_a_work(state, after)) else ()
        )
    evidence[F.ENTITY_CONFIRMED] = float(bool(confirmed))
    if confirmed:  # The capitals beside it are accounted for.
        evidence[F.ENTITY_CUTS_CAPITALS] = 0.0
    if quoted := NO_WORDS if confirmed else _quotation(state, mention):
        evidence[F.ENTITY_QUOTED] = 1.0
    return dict.fromkeys(confirmed | quoted, 1.0), evidence


def _is_a_work(state: SearchState, index: int) -> bool:
    nouns = (kind.iri for kind in state.mentions.classes if index in kind.words)
    return any("work" in _broadly(state, state.schema.classes[iri].ancestors) for iri in nouns)


def _beside(state: SearchState, name: Span) -> Iterator[int]:
    """The nearest content word on each side, if only a comma or the likes of "in the" come between."""
    question = state.question
    after, before = question.content.since(name.last + 1), question.content & Span.range(0, name.first)
    # A title may open with function words.
    titles = (other.words for other in state.mentions.entities if after.first in other.words)
    start = min([after.first, *(words.first for words in titles if words.first > name.last)])
    gap = question.tags(Span.range(name.last + 1, start))
    if (
        after
        and len(gap) <= _REACH
        and _LEADING_TO_CONTEXT.issuperset(gap)
        and not (gap and question.asks == "whether")
    ):
        yield after.first
    if before and question.tags(Span.range(before.last + 1, name.first)) in ([], ["possessive"]):
        yield before.last
    # A year may stand before the noun: "the 1979 film Alien".
    yield from (index for index in before if state.sorts[index] == "number" and name.first - index <= _REACH)


def _may_confirm(state: SearchState, index: int) -> bool:
    in_a_name = any(index in other.words and len(other.words) > 1 for other in state.mentions.entities)
    follows = index > 0 and state.question.words[index - 1].tag in {"by", "of", "in"}
    return in_a_name or follows or state.sorts[index] in {"name", "unknown", "word", "number"}


def _confirmed(state: SearchState, mention: EntityMention, iri: str, beside: Sequence[int]) -> Iterator[Span]:
    question, kinds = state.question, state.vocabulary.kinds
    facts = state.facts(iri)
    is_place = not mention.classes.isdisjoint(kinds["place"])
    # A yes or no is about just such facts, so there only a place may follow a place.
    context = values_meaning(state.vocabulary, facts, "context") if question.asks != "whether" else []
    # A character is in few stories, and any fact may name them: "relative: List of Dallas characters".
    is_a_character = question.asks != "whether" and values_meaning(state.vocabulary, facts, "of a character")
    texts = [_text(term) for terms in facts.values() for term in terms] if is_a_character else []
    for index in beside:
        for other in state.mentions.entities if texts else ():
            name = fold(question.source(other.words))
            if (
                index in other.words
                and other.words.first > mention.words.last
                and any(f" {name} " in text for text in texts)
            ):
                yield other.words
        word = question.words[index]
        is_next = index == mention.words.last + 1
        places = (
            _places_around(state, facts)
            if is_place or (is_next and "person" not in _broadly(state, mention.classes))
            else []
        )
        for term in (*context, *places):
            yield _naming(state, term, index).without(mention.words)
        if is_next and any(_is_short_for(word.key, dbpedia.title(place)) for place in places):
            yield Span.at(index)
        is_year = word.key.isdigit() and len(word.key) == _YEAR_DIGITS and "work" in _broadly(state, mention.classes)
        if is_year and any(
            not isinstance(v, str) and v.value[:_YEAR_DIGITS] == word.key for vs in facts.values() for v in vs
        ):
            yield Span.at(index)


def _places_around(state: SearchState, facts: Mapping[str, Sequence[Term]]) -> list[str]:
    """Those that hold a thing, and those that hold them."""
    near = [term for term in values_meaning(state.vocabulary, facts, "whereabouts") if isinstance(term, str)]
    further = (
        term
        for place in (list(dict.fromkeys(near))[:3] if state.schema.complete else ())
        if not any(place == other.terms[0] for other in state.mentions.entities)
        for term in values_meaning(state.vocabulary, state.facts(place), "containers")
    )
    return [*near, *(term for term in further if isinstance(term, str))]


def _text(term: Term) -> str:
    return f" {fold(dbpedia.title(term) if isinstance(term, str) else term.value)} "


def _naming(state: SearchState, term: Term, index: int) -> Span:
    """The words that name this value and hold this index. They may leave out part of its title: "Star Wars"."""
    question = state.question
    named = Span.union(other.words for other in state.mentions.entities if index in other.words and term in other.terms)
    title = _text(term).split()
    shared = Span.of(at for at, word in enumerate(question.words) if word.key in title)
    run = next((run for run in shared.runs() if index in run), NO_WORDS)
    is_most = len(run & question.content) > 1 or title[:1] == [question.words[index].key]
    return named | (run if is_most else NO_WORDS)


def _is_short_for(key: str, name: str) -> bool:
    """A postal code keeps the first letter and one other: "Denver CO"."""
    letters = fold(name)
    return "," not in name and len(key) == _POSTAL_LETTERS and key[0] == letters[:1] and key[1] in letters[1:]


def _quotation(state: SearchState, mention: EntityMention) -> Span:
    """People name a song by a line of it, of which its title is only a part."""
    question, known = state.question, state.vocabulary.classes
    songs = lang.concepts()["songs"]
    is_song = any(iri in known and not known[iri].meanings.isdisjoint(songs) for iri in mention.classes)
    if not is_song or len(mention.words) < _SHORTEST_QUOTE or mention.features.get(F.ENTITY_GUESSED):
        return NO_WORDS
    # The line starts after the verb that asks, and after any "the song".
    start = question.content.since(question.asking.last + 1).first + 1
    nouns = [kind.words for kind in state.mentions.classes if start <= kind.words.first <= start + 1]
    line = Span.range(max([start, *(noun.last + 1 for noun in nouns)]), len(question.words))
    rest = line.without(mention.words)
    is_plain = {"by", "or"}.isdisjoint(question.tags(rest)) and not any(question.words[i].key.isdigit() for i in rest)
    is_most = len(mention.words) >= _QUOTED_SHARE * len(line)
    is_asked = question.asks == "who" and start - 1 in state.mentions.property_words
    more = rest & question.content
    is_asked = is_asked and not state.is_light(more)
    return more if is_asked and mention.words.within(line) and is_plain and is_most else NO_WORDS

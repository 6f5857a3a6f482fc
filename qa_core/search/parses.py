"""Turn a draft into a whole reading: what is asked of its set, and whether that is the kind of answer wanted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from qa_core.analysis.grammar import grammar
from qa_core.analysis.span import Span
from qa_core.graph.literals import kind_of
from qa_core.graph.protocol import SAMPLE_SIZE, Sample
from qa_core.graph.query import Form, Kind, Query, Term
from qa_core.linking.mention import Features
from qa_core.search.candidate import DROPS, Draft, Support
from qa_core.search.edges import label
from qa_core.search.focus import focus
from qa_core.search.state import EXPLAINED, Scene
from qa_core.search.syntax import follows_a_preposition, introducer

_DESCRIBING = {"who", "which", "describe", "keywords"}
_NEVER = {"where": {"date", "number"}, "who": {"date", "number"}, "count": {"date"}, "amount": {"date"}}
"""The kinds of value that cannot answer a way of asking."""
_FEW = 5
_LONGEST_DATE = 60
_MOSTLY = 0.5
_UNTYPED = 0.8


class Ending(NamedTuple):
    draft: Draft
    query: Query
    kind: Kind
    support: Support
    features: Features
    score: float
    sample: Sample | None = None
    """None until the graph has been asked."""

    @property
    def describes(self) -> bool:
        return self.query.form == "select" and self.draft.is_thing and not self.draft.node.order


def form_of(scene: Scene, draft: Draft) -> Form | None:
    """What the question can be asking of this set, if anything."""
    asks, node = scene.question.asks, draft.node
    if scene.pinned.without(draft.named):
        return None
    if asks == "whether":
        return "ask" if node.links or (draft.is_thing and node.classes) else None
    if draft.is_thing and not node.order:
        opener = scene.question.words[max(0, draft.named.first - 1)]
        whole = (
            len(node.terms) == 1
            and isinstance(node.terms[0], str)
            and all(draft.support.get(index, 0.0) >= EXPLAINED for index in scene.sorts)
        )
        whole = whole and not {"have", "auxiliary"}.intersection(
            word.tag for word in scene.question.words[: draft.named.first]
        )
        return "select" if whole and asks in _DESCRIBING and opener.tag not in {"indefinite", "in", "by"} else None
    return "count" if asks == "count" and draft.kind in {"resource", "text"} else "select"


def end(scene: Scene, draft: Draft, form: Form, sample: Sample | None = None) -> Ending:
    """Score a draft as the whole question: on the schema's word, or on that of a sample of its members."""
    kind, profile = draft.kind, draft.profile
    features: dict[str, float] = {}
    if form == "ask":
        features = {"whether:thing" if draft.is_thing else "whether:any": 1.0}
        features["whether:any of a kind"] = float(not draft.is_thing and _asks_for_a_kind(scene, draft))
        # "Does the Rhine run through Italy?" is about the Rhine, and not about some third thing.
        is_between = not draft.is_thing and not draft.node.classes and len(draft.node.links) > 1
        is_meant = scene.question.cued("same") or any(word.tag == "and" for word in scene.question.words)
        features["whether:any between two names"] = float(is_between and not is_meant)
        # A fact that is true the other way round must not pass for the one that was asked.
        features["whether:wrong way"] = float(
            any(min(e.get("order:owner", 0), e.get("order:doer", 0)) < 0 for e in draft.evidence)
        )
        features["whether:holds"] = float(bool(sample and sample.terms)) if sample else 0.5
    elif draft.is_thing and not draft.node.order:
        features = {"describe": 1.0, f"describe:{scene.question.asks}": 1.0}
        if scene.question.asks == "who":
            features["describe:who is no one"] = 1 - _agents(scene, profile)
    else:
        if sample and sample.terms:
            kinds = [kind_of(term) for term in sample.terms]
            kind = max(dict.fromkeys(kinds), key=kinds.count)
            profile = {iri: count / len(kinds) for iri, count in sample.classes.items()} or (
                {} if kind != "resource" else profile
            )
            profile = _with_untyped(scene, profile) if kind == "resource" else profile
            named = {term for node in draft.node.walk() for term in node.terms}
            features["result:only what was named"] = float(named.issuperset(sample.terms))
            features["result:mixed kinds"] = float(len(set(kinds)) > 1)
        size = draft.size if draft.node.order or not sample else len(sample.terms)
        features |= _fit(scene, draft, kind, profile, size)
    support = scene.described(draft, profile)
    left = scene.left_over(support)
    is_undated = scene.question.asks == "when" and kind == "text" and sample and not any(map(_is_dated, sample.terms))
    if (
        is_undated
        or _cannot_answer(scene, draft, kind, profile)
        or (left and _drops_a_condition(scene, draft, form, left))
    ):
        features[DROPS] = 1.0
    score = draft.score + scene.model.score(features) + scene.cost(draft.used, support)
    return Ending(draft, Query(draft.node, form), kind, support, features, score, sample)


def _agents(scene: Scene, profile: Mapping[str, float]) -> float:
    return min(1.0, scene.share(profile, "person") + scene.share(profile, "organisation"))


def _is_dated(term: Term) -> bool:
    """Whether a text may say when, as "Spring 1944" does and a paragraph does not."""
    return not isinstance(term, str) and len(term.value) <= _LONGEST_DATE


def _cannot_answer(scene: Scene, draft: Draft, kind: Kind, profile: Mapping[str, float]) -> bool:
    """A season may say when, if words ask for it. A person or a place never does, and no place says how."""
    asks = scene.question.asks
    if asks == "when" and kind == "resource":
        return not draft.head or _agents(scene, profile) + scene.share(profile, "place") > _MOSTLY
    if asks == "why":
        return not draft.edge or draft.edge.inverse
    if asks == "how" and draft.edge and not scene.question.cued("naming"):
        if scene.question.cued("age"):
            return kind == "resource"
        return kind == "date" or scene.share(profile, "place") > _MOSTLY
    return kind in _NEVER.get(asks, ())


def _drops_a_condition(scene: Scene, draft: Draft, form: Form, left: Span) -> bool:
    """Whether the words that are left would change the answer, and do not merely add colour."""
    sorts = {scene.sorts[index] for index in left}
    names = [run for run in left.runs() if scene.sorts[run.first] == "name"]
    return bool(
        sorts & {"negation", "comparison", "rank", "out_of_scope"}
        or not draft.named
        or _drops_the_focus(scene, draft, left)
        or (names and (form == "ask" or draft.node.order))
        or any(introducer(scene, run) in {"and", "or"} for run in names)
    )


def _drops_the_focus(scene: Scene, draft: Draft, left: Span) -> bool:
    """The population of a capital is not that capital."""
    wanted, question = focus(scene, draft)[0], scene.question
    if not wanted or wanted.without(left) or any(scene.sorts[index] != "property" for index in wanted):
        return False
    return question.asks == "count" or question.is_followed_by(wanted, "of")


def _asks_for_a_kind(scene: Scene, draft: Draft) -> bool:
    """ "Is Lisbon a country?" asks what Lisbon is, and not whether it has a country."""
    tags = grammar(scene.question.language).tags
    verbs = {tags.get(word.text.lower()) for word in scene.question.words if word.key != "a"}
    is_subject = not draft.named or not follows_a_preposition(scene, draft.named)
    return "be" in verbs and "have" not in verbs and is_subject and draft.head.within(scene.mentions.class_words)


def _with_untyped(scene: Scene, profile: Mapping[str, float]) -> Mapping[str, float]:
    """Give each class that is asked for the benefit of the doubt: a work of no known kind may well be a film."""
    widened, parent = dict(profile), scene.vocabulary.parent
    for mention in scene.mentions.classes:
        above = scene.schema.classes[mention.iri].ancestors - {mention.iri}
        others = [iri for iri in profile if iri != mention.iri and iri not in above and iri in scene.schema.classes]
        elsewhere = sum(profile[iri] for iri in others if parent(iri) is None or parent(iri) in above)
        if share := profile.get(mention.iri):
            widened[mention.iri] = share + _UNTYPED * max(0.0, 1 - share - elsewhere)
    return widened


def _fit(scene: Scene, draft: Draft, kind: Kind, profile: Mapping[str, float], size: float) -> dict[str, float]:
    question = scene.question
    asks = question.asks
    wanted, direct = focus(scene, draft)
    features = {f"type:{asks} wants {kind}": 1.0}
    if draft.edge:
        features[f"prior:{asks}|{label(scene, draft.edge)}"] = 1.0
    if kind == "resource" and asks in {"who", "where"}:
        features |= {f"type:{asks} wants {name}": scene.share(profile, name) for name in scene.vocabulary.kinds}
    if asks in {"where", "when"} and draft.edge and (draft.used & question.content).within(draft.named):
        features["type:bare question, inverse"] = float(draft.edge.inverse)
    plural = False
    if wanted:
        role = next((role for words, role, _ in reversed(draft.uses) if (words & wanted).overlaps(draft.head)), None)
        fits = max(
            (m.strength * scene.fit(m, profile) for m in scene.mentions.classes if m.words.overlaps(wanted)),
            default=None,
        )
        place = (
            f"at the root as {role}"
            if role
            else "further in"
            if wanted.overlaps(draft.used)
            else "unused"
            if fits is None
            else "as a kind"
        )
        manner = "direct" if direct and asks in {"which", "count", "list"} else "verb" if direct else "loose"
        features[f"focus:{manner} {place}"] = 1.0
        if fits is not None and kind == "resource" and not wanted.overlaps(draft.head):
            features[f"type:focus {manner} misfit"] = 1 - fits
        endings = tuple(grammar(question.language).lists["plural_endings"])
        plural = any((w := question.words[i]).key.endswith(endings) and w.key != w.stem for i in wanted)
    number = "count" if asks == "count" and kind == "resource" else "plural" if plural else "singular"
    amount = "one" if size <= 1 else "few" if size <= _FEW else "several" if size < SAMPLE_SIZE else "many"
    features[f"result:{number} gets {amount}"] = 1.0
    features["result:whole class"] = float(not draft.node.links and not draft.node.order and not draft.is_thing)
    return features

"""Every feature that a table's reading is scored by, with what it means and the weight that fitting starts from.

None names a class or a property, so the weights carry over to a graph that was never seen.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

Evidence = tuple[tuple[str, float], ...]
"""Features by name, each with its value. A name may come more than once."""
Weights = Mapping[str, float]

FEATURES: dict[str, Feature] = {}


@dataclass(frozen=True)
class Feature:
    name: str
    meaning: str
    prior: float | Mapping[str, float] = 0.0
    """By its detail, for a feature that has several."""

    def __post_init__(self) -> None:
        FEATURES[self.name] = self

    def __call__(self, value: float = 1.0) -> Evidence:
        return ((self.name, value),) if value else ()

    def of(self, *details: object, value: float = 1.0) -> Evidence:
        return ((_name(self.name, details), value),) if value else ()


@lru_cache(maxsize=20_000)
def _name(name: str, details: tuple[object, ...]) -> str:
    return "|".join((name, *(str(int(each) if isinstance(each, int) else each) for each in details)))


def score(evidence: Evidence, weights: Weights) -> float:
    total = 0.0
    for name, value in evidence:
        total += weights.get(name, 0.0) * value
    return total


def summed(evidence: Iterable[tuple[str, float]]) -> dict[str, float]:
    total: dict[str, float] = {}
    for name, value in evidence:
        total[name] = total.get(name, 0.0) + value
    return total


def priors() -> dict[str, float]:
    found: dict[str, float] = {}
    for name, feature in FEATURES.items():
        if isinstance(feature.prior, Mapping):
            found |= {f"{name}|{detail}": weight for detail, weight in feature.prior.items()}
        elif feature.prior:
            found[name] = feature.prior
    return found


# How words were linked to a class or a property.
LINKED = Feature("linked", "Words name a class, an attribute, a join or a value", {"join": -0.7, "itself": -0.4})
DISTANCE = Feature("distance", "How far the words are from the label's, summed over them", -4.0)
SOURCE = Feature("source", "What related a word to the label's: the lexicon, WordNet, a clipping")
UNSAID = Feature("unsaid", "The share of the label's telling words that the question lacks", -3.5)
UNSAID_GENERIC = Feature("unsaid generic", "A word such as 'code' or 'name' is in the label only", -0.5)
UNSAID_HEAD = Feature("unsaid head", "The label's last telling word is not said", -1.0)
UNSAID_OWNER = Feature("unsaid owner", "The label repeats its class's name, and the question does not")
ONLY_OWNER = Feature("only owner", "All that is said of an attribute's label is its class's name", -1.2)
QUALIFIED = Feature("qualified", "The class's name stands beside the attribute's, and is not in its label", 0.2)
MORE_WORDS = Feature("more words", "Words of one mention, past the first", 0.7)
PARTICLE = Feature("particle", "The label's preposition is said, or is not", {"said": 0.6, "unsaid": -0.2})
REORDERED = Feature("reordered", "The words come in another order than the label's", -0.3)
SHARED_HEAD = Feature("shared head", "The last word is borrowed: 'first and last name'", 0.3)
MISSING = Feature("missing", "The share of the things that lack the attribute", -1.5)
VERBAL = Feature("verbal", "A word that reads as a verb names this")
CLASS_WORDS = Feature(
    "class words", "The words of an attribute or a join plainly name a class", {"field": -1.2, "join": -0.8}
)
IMPLIED = Feature(
    "implied",
    "No noun names the measure: how it was found",
    {"date": -0.7, "any": -3.0, "when": -0.7, "where": -1.0, "agent": -0.7, "person": -0.7, "anyone": -2.0},
)
IMPLIED_RANK = Feature("implied rank", "How far down its scale's list the measure is", -2.0)

# How words were linked to a value.
VALUE = Feature(
    "value",
    "How a value matched",
    {"exact": 0.3, "stem": -0.3, "part": -2.0, "slip": -1.5, "code": -0.5, "label": 0.4, "alias": -0.8},
)
VALUE_MARK = Feature("value mark", "How a value is set off", {"quoted": 2.0, "capitals": 1.0, "common": -0.8})
VALUE_CUTS = Feature("value cuts", "A value is only part of what is quoted or in capitals", -1.5)
VALUE_IS_LABEL = Feature("value is label", "A value's words also name a class or a property", -1.5)
VALUE_HOME = Feature("value home", "A value is in the column that names its thing, or in a key to another")
AGREED = Feature("agreed", "A value is in the attribute or the class that is named beside it", 1.0)
IN_RANGE = Feature("in range", "A number or a date against the attribute's own", {"in": 0.7, "near": 0.0, "out": -2.0})
SAME_AS_BEFORE = Feature("same as before", "A value is in the same attribute as the one before 'and' or 'or'", 1.5)

# The shape.
PATTERN = Feature("pattern", "A named pattern fired. Its prior is in `lang/shapes.yml`")
ZONE = Feature(
    "zone",
    "A kind of part, while the question still says what it wants or once it narrows",
    {
        "column|narrowing": -3.0,
        "thing|narrowing": -3.0,
        "thing|asked": -1.5,
        "mention|opening": -1.5,
        "echo|opening": -3.0,
        "echo|introduced": -2.0,
        "echo|asked": -1.5,
        "echo|narrowing": -0.8,
        "rank|opening": -0.5,
    },
)
UNLISTED = Feature(
    "unlisted",
    "One more column with no 'and' before it, or no column after 'and their'",
    {"their": -4.0, "with": -1.5, "none": -5.5, "other": -4.0},
)
AFTER = Feature("after", "A pattern or a kind of part follows another kind")
LED_BY = Feature("led by", "The kind of function word that leads to a part", {"column|and": 1.0, "column|comma": 1.0})
FOLLOWED_BY = Feature("followed by", "The kind of word that follows a part")
ACROSS_COMMA = Feature("across comma", "A pattern runs over a comma", -2.0)
SKIPPED = Feature(
    "skipped",
    "A word is in no part, by its sort",
    {
        "idle": -0.1,
        "hint": -0.7,
        "each": -2.0,
        "verb": -1.3,
        "modifier": -3.5,
        "noun": -4.5,
        "name": -8.0,
        "operator": -7.0,
    },
)
SPLIT_LABEL = Feature("split label", "A skipped word makes a whole label with the words beside it", -2.5)
UNGROUPED = Feature("ungrouped", "'Each' is skipped, in a question that counts or totals", -6.0)
SKIPPED_LINK = Feature("skipped link", "How well a skipped word names something in the graph", -2.0)

# The grounding.
ROLE = Feature(
    "role",
    "What sort of attribute serves in a part",
    {
        **{f"{role}|{sort}": -3.0 for role in ("reckoned", "bounded", "ranked") for sort in ("key", "foreign")},
        **{f"ranked|{sort}": -3.5 for sort in ("text", "category", "name")},
    },
)
OWNER = Feature(
    "owner",
    "Where an attribute is, against the class that the syntax gives it to",
    {"same": 1.5, "one step": 0.2, "elsewhere": -0.7},
)
PASSED_OVER = Feature("passed over", "That class has an attribute that the words say, and another's is taken", -2.0)
OWNER_SAID = Feature("owner said", "An attribute's class is named somewhere in the question", 0.6)
AT_LAST_THING = Feature("at last thing", "A mention is of the same thing as the one before", 0.3)
STEPS = Feature("steps", "Joins that no word says", -0.7)
UNSAID_CLASS = Feature("unsaid class", "A class is passed through that no word names", -0.3)
SIDEWAYS = Feature("sideways", "Two things are joined only by something that they share", -1.2)
SECOND_PATH = Feature("second path", "A join that is not the cheapest", -0.4)
SECOND_THING = Feature("second thing", "A class is used twice", -1.0)
REFERENCE_ELSEWHERE = Feature("reference elsewhere", "In 'than the average nurse', the nurse is joined on", -3.0)
AGAINST_VOICE = Feature("against voice", "A join runs against the way that its words say it", -2.5)
SET_BEHIND = Feature("set behind", "How far a set trails the best one that the search around a name found", -1.0)

# The assembly.
CHOICE = Feature(
    "choice",
    "One of two ways to read the parts together, and what suggests it",
    {
        "by a sum": -1.5,
        "by a sum|of several": 3.0,
        "bound on a sum": -2.0,
        "not of the reference": -0.7,
        "denied past and": -1.0,
        "and is or": -0.3,
        "unshared": -1.5,
        "best of those joined": -0.5,
        "any is all": -0.3,
        "stored amount|grouped": -1.0,
        "stored amount|narrowed": 0.5,
        "stored amount|ranked": 2.0,
    },
)
KEY = Feature(
    "key",
    "What a count, a group or a negation is about",
    {
        "commonest|1": -0.7,
        "commonest|2": -1.0,
        "said": 1.0,
        "nearest": 0.5,
        "first": 0.5,
        "value|unique": -1.0,
        "thing|unsaid": -0.5,
    },
)
NOTHING_ASKED = Feature("nothing asked", "No part says what to show, so the first thing is shown", -1.5)
REPEATED_COLUMN = Feature("repeated column", "Two mentions give one column", -2.0)
TESTED_COLUMN = Feature("tested column", "The only column is what the question itself gave", -3.0)
MANY_COLUMN = Feature("many column", "A column has several values for each row of the first", -0.3)
EMPTY = Feature("empty", "The graph has no row for it. Its weight is fixed, since no row can be the right answer", -2.0)

# Only for the confidence.
BIAS = Feature("bias", "Always 1")
SHARE = Feature("share", "The logarithm of the reading's share of the odds")
WEAKEST = Feature("weakest", "The score of the worst linked mention")

CONFIDENCE_PRIORS = {BIAS.name: 1.5, SHARE.name: 1.5, WEAKEST.name: 1.0}
DOUBTS = frozenset(
    [
        *(
            each.name
            for each in (
                DISTANCE,
                UNSAID,
                UNLISTED,
                SIDEWAYS,
                UNSAID_CLASS,
                PASSED_OVER,
                NOTHING_ASKED,
                REPEATED_COLUMN,
            )
        ),
        *(name for name, _ in (*SKIPPED.of("verb"), *SKIPPED.of("hint"), *IMPLIED.of("any"), *IN_RANGE.of("out"))),
        *(name for name, _ in (*VALUE.of("part"), *PATTERN.of("echo"), *LINKED.of("join"))),
    ]
)
"""The signs of a misreading that the confidence sees. Given all the features, it would learn one benchmark's habits."""
FIXED = (EMPTY.name, UNGROUPED.name, MISSING.name, SET_BEHIND.name, AGAINST_VOICE.name)
"""The databases that the weights are fitted to say little of these, or mislead."""

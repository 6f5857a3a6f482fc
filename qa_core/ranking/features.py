"""Every kind of evidence that the ranker weighs, with what it means.

Linking and the search record evidence under these names, and no others. A name is also the key of its weight in a
ranker file, so it never changes. One that holds a bar is about a single word or property, and confidence ignores it.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NewType

Feature = NewType("Feature", str)
Evidence = Mapping[Feature, float]

MEANINGS: dict[str, str] = {}
"""What each feature, or each family's template, means."""


class Family:
    """Features that differ only in some parts of their names: `FACT(2)` is "fact:2"."""

    def __init__(self, template: str, meaning: str) -> None:
        self._name = lru_cache(maxsize=4096)(template.format)
        self.prefix = template.partition("{")[0]
        MEANINGS[template] = meaning

    def __call__(self, *parts: str | int) -> Feature:
        return self._name(*parts)  # type: ignore[return-value]


def _feature(name: str, meaning: str) -> Feature:
    MEANINGS[name] = meaning
    return Feature(name)


# A name
ENTITY = _feature("entity", "The reading names a thing.")
ENTITY_GIVEN = _feature("entity:given", 'The caller linked these words, as a dialogue does "she".')
ENTITY_KIND = Family("entity:{}", "The kind of name that matched: a label, an alias, a surname and so on.")
ENTITY_SPELLING = Family(
    "entity:{} spelling", 'What was done to the asker\'s words to find the name: "singular", "demonym" and so on.'
)
ENTITY_WORDS = _feature("entity:words", "Its content words after the first, up to three.")
ENTITY_TITLE = _feature("entity:title", "The function words inside an exact name of three words or more, up to three.")
ENTITY_CONFIRMED = _feature("entity:confirmed", "Words beside it say where it is or what it belongs to, and are right.")
ENTITY_QUOTED = _feature("entity:quoted", "It is a song, and the words around its title may be more of the song.")
ENTITY_IN_STORY = _feature("entity:in a story", "It is the character of that name in a story that the question names.")
ENTITY_WRONG_TITLE = _feature("entity:wrong title", "The title before it is for the other gender.")
ENTITY_CAPITALISED = _feature("entity:capitalised", "The share of its words that have a capital.")
ENTITY_LOWER_CASE = _feature("entity:lower case among capitals", "It has no capital, though the asker uses them.")
ENTITY_CUTS_CAPITALS = _feature("entity:cuts capitals", "A capitalised word next to it is left out of it.")
ENTITY_INSIDE_LONGER = _feature("entity:inside longer name", "Its words are part of a longer name of the graph.")
ENTITY_UNCOMMON = _feature("entity:uncommon word", "One of its words is in no dictionary.")
ENTITY_COMMON_WORDS = _feature("entity:common words only", "All its words also say properties or classes.")
ENTITY_ONE_COMMON_WORD = _feature("entity:one common word", "It is one dictionary word, with no capital.")
ENTITY_STARTS_WITH_FUNCTION_WORD = _feature(
    "entity:starts with function word", "Its first word is a function word, and no article."
)
ENTITY_STARTS_WITH_ARTICLE = _feature("entity:starts with article", "Its first word is an article.")
ENTITY_ENDS_WITH_FUNCTION_WORD = _feature("entity:ends with function word", "Its last word is a function word.")
ENTITY_OTHER_SENSE = _feature("entity:other sense of demonym", "An adjective of place led to a namesake of the place.")
ENTITY_WRONG_FIRST_NAME = _feature(
    "entity:surname after a first name", "A surname follows a first name that is not this person's."
)
ENTITY_GUESSED = _feature("entity:guessed", "The words only resemble the name.")
ENTITY_DISTANCE = _feature("entity:distance", "How far they are from it.")
ENTITY_AS_TYPED = _feature("entity:as typed", "The name is just as it was typed, capitals included.")
ENTITY_LAMA = _feature("entity:lama", "LAMA's entity score.")
ENTITY_ACCENTS = _feature("entity:accents not typed", "The name has accents that the asker did not type.")
ENTITY_OTHER_LANGUAGE = _feature("entity:other language", "The name is in another language than the question.")
POPULARITY = _feature("popularity", "How many facts the thing takes part in.")
POPULARITY_BEHIND = _feature("popularity:behind", "How far it trails the best known thing of that name.")
POPULARITY_HEARD = _feature("popularity:heard", "Its popularity again, when its name is guessed from speech.")
EITHER = Family("either:{}", "Several names are meant alike, joined by this kind of word.")
EITHER_LISTED = _feature("either:listed", "One more name comes before them in a list.")
EITHER_OVERLAP = _feature("either:overlap", "They share a class.")
EITHER_COMPARED = _feature("either:compared", "A fact is taken of two things that are themselves to be compared.")

# How words say a property or a class. The parts are the sources and signs that `linking/matcher.py` finds.
PROPERTY_MATCH = Family(
    "property:{}", 'A sign that the words say the property: "lexicon", "label", "strength" and so on.'
)
CLASS_MATCH = Family("class:{}", "The same for a class.")

# A hop along an edge. Some are told apart by where the hop starts: a name, "of a class" or "in a chain".
FACT = Family("fact:{}", "It is the chain's first, second or third fact.")
PROPERTY = Family("property{}", "Words say the property.")
IMPLICIT = Family("implicit{}", "No word says the property.")
IMPLICIT_PREPOSITION = _feature("implicit:preposition", 'A preposition alone suits the property: "books by".')
IMPLICIT_NODE = _feature("implicit:node", "No word stands for the set that it starts from.")
EDGE_INVERSE = Family("edge:inverse{}", "It goes from object to subject.")
EDGE_FACTS_HERE = Family("edge:facts here{}", "How many facts it has from this set.")
EDGE_FACTS_IN_ALL = _feature("edge:facts in all", "How many facts the property has in the graph.")
EDGE_CATEGORY = _feature("edge:category", "It leads from a category to its members.")
EDGE_CROWD_FOR_ONE = _feature(
    "edge:back to a crowd", "It goes back from a country to many things, though no plural asks."
)
EDGE_WHEREABOUTS = _feature("edge:whereabouts", "It says where a thing is, and the question word asks just that.")
EDGE_YEAR = _feature("edge:year", "It gives a year alone.")
EDGE_FROM_A_CROWD = _feature("edge:from a crowd", "It starts from a large set.")
EDGE_BACK = _feature("edge:back", "It undoes the hop before.")
EDGE_RAW = _feature("edge:raw", "The property comes straight from an infobox.")
EDGE_RAW_TWIN = _feature("edge:raw twin", "So it does, and a cleaned one says the same.")
EDGE_POORER_TWIN = _feature("edge:poorer twin", "A property that says the same has more facts here.")
EDGE_POOLED = _feature("edge:pooled", "Twin properties are followed together.")
EDGE_BOTH_WAYS = _feature("edge:both ways", "A symmetric property is followed in both directions.")
EDGE_ANYWHERE_IN = _feature("edge:anywhere in", "All the properties that put things in a place are followed together.")
EDGE_REPEATED = _feature("edge:repeated", "It is said once for two names.")
PROPERTY_AS_WRITTEN = _feature("property:as written", "The words are those of the property's IRI.")
PROPERTY_CLASS_WORDS = _feature("property:class words", "They also name a class.")
PROPERTY_CLASS_OF_NEITHER_END = _feature(
    "property:class of neither end", "That class does not fit the set that the hop starts from."
)
PROPERTY_CONFIRMING = _feature("property:confirming words", "They may only say which thing the name means.")
PROPERTY_LIGHT_WORDS = _feature("property:light words", "They are all light words.")
CHAIN_THROUGH_A_BARE_VERB = _feature("chain through a bare verb", "A verb and its object are taken for two facts.")
INSIDE = _feature("inside", "A place stands for the places inside it too.")
INSIDE_A_COUNTRY = _feature("inside:of a country", "It is a country, and the property mostly leads to towns.")
INSIDE_PLACES = _feature("inside:places", "How many places it holds.")

# Word order. A direction is 1 when the words agree with the edge, and -1 when they say the reverse.
ORDER_GAP = _feature("order:gap", "The content words between the property's words and those of its set.")
ORDER_PAST_A_PROPERTY = _feature("order:past a property", "One of them says another property.")
ORDER_CROSSED = _feature(
    "order:crossed", "A noun that the name owns is applied only after the verb that follows them both."
)
ORDER_ACROSS_AND = _feature("order:across and", "A conjunction stands between them.")
ORDER_DOER = _feature("order:doer", "The direction that a verb's subject gives.")
ORDER_OWNER = _feature("order:owner", "The direction that a noun's owner gives.")
ORDER_DOER_AMONG_PEERS = _feature("order:doer among peers", "The verb says the reverse, and both ends are people.")
ORDER_OWNER_AMONG_PEERS = _feature("order:owner among peers", "The noun says the reverse, and both ends are people.")
ORDER = Family("order:{}|{}|{}|{}", "The direction, by language, part of speech, side and linking word.")
PATTERN_TIED = Family("{}:tied", "A pattern of this family puts the property's words and its set in one triple.")
PATTERN_DIRECTION = Family("{}:direction", "The direction that this pattern gives.")
PATTERN_TOGETHER = Family("{}:together", "A pattern of this family puts the two parts in one triple.")

# Lexicalised features: what was learned about single words and properties.
PRIOR = Family("prior:{}|{}", "This property or class, in this role or after this question word.")
PAIR = Family("pair:{}|{}|{}", "This property, with this language's word left in the question.")
VIA = Family("via:{}|{}", "This property, after this kind of preposition.")
SKIPPED = Family("skipped:{}|{}", "This language's word is left unexplained.")

# A class
CLASS = _feature("class", "A class narrows a set.")
CLASS_ALONE = _feature("class:alone", "The reading starts from a whole class.")
CLASS_SIZE = _feature("class:size", "How large the class is.")
CLASS_SHARE = _feature("class:share", "The share of the set that is expected to be in it.")
CLASS_UNHEARD_OF = _feature("class:unheard of", "None is.")
CLASS_GAP = _feature("class:gap", "The unused words between the class and its set.")
CLASS_AFTER_IMPLICIT = _feature("class:after implicit fact", "No other word stands for the set.")
CLASS_LIGHT_WORD = _feature("class:light word", "Only light words name the class.")
CLASS_PART_OF_ANOTHER = _feature("class:part of another", "Its words are part of the name of an unrelated class.")

# Two conditions
JOIN = _feature("join", "Two sets are intersected.")
JOIN_THING = _feature("join:thing", "A named thing must be in a set.")
JOIN_NEGATED = _feature("join:negated", "One set is taken from another.")
JOIN_OVERLAP = _feature("join:overlap", "How far their classes agree.")
JOIN_CLASS_SHARE = _feature("join:class share", "The share of the second that is in the class of the first.")
JOIN_AND = _feature("join:and", "A conjunction joins them.")
JOIN_SAME_EDGE = _feature("join:same edge", "So it does, and both have one property.")
JOIN_SAME_EDGE_WITHOUT_AND = _feature("join:same edge without and", "Both have one property, with no conjunction.")
JOIN_BESIDE = _feature("join:beside", "Their names are next to each other.")
JOIN_UNEQUAL = _feature("join:unequal", "One is a longer chain than the other.")
JOIN_OTHER_KIND = _feature("join:thing of another kind", "The named thing shares no class with the set.")
JOIN_KIND_OF_AN_OBJECT = _feature("join:kind of an object", "A class is checked of a name that follows a preposition.")
JOIN_TWO_VERBS = _feature("join:two verbs", "Two verbs share one name.")
LACKING = _feature("lacking", "The set has no value for a property.")
SAME = _feature("same", "The set shares a value with a named thing.")
SAME_TWO_PROPERTIES = _feature("same:two properties", "Two properties have one value.")
FLAG = _feature("flag", "A property that holds a yes or a no is a condition.")
ALIVE = _feature("alive", "The graph records no death.")

# Superlatives and comparisons
SUPERLATIVE = _feature("superlative", "The set is ordered.")
TALLY = _feature("tally", "The measure is the count of the set's own fact.")
COMPARISON = _feature("comparison", "A value is bounded.")
COMPARISON_EXACT = Family("comparison:exact {}", "A date or a number must be met exactly.")
COMPARISON_WITH_A_THING = _feature("comparison:with a thing", "The bound is a named thing's value.")
MEASURE_SCALE = _feature("measure:scale", "How well the property suits the adjective.")
MEASURE_RAW = _feature("measure:raw", "It comes straight from an infobox.")
MEASURE_FACTS_HERE = _feature("measure:facts here", "The share of the set that has it.")
MEASURE_FACTS_IN_ALL = _feature("measure:facts in all", "How many facts it has in the graph.")
MEASURE_BY_COUNT = _feature("measure:by count", "Its values are counted.")
MEASURE_COUNTS_ITSELF = _feature("measure:counts the set itself", "What is to be counted is the set that is ordered.")
MEASURE_AMONG_ONE = _feature("measure:among one", "The set to order has one member.")
MEASURE_YEAR = _feature("measure:year", "It gives a year alone.")
MEASURE_SAID = _feature("measure:said", "Words say it.")
MEASURE_SAID_BEFORE = _feature("measure:said before", "The verb of an earlier fact says it too.")
MEASURE_GAP = _feature("measure:gap", "The content words between its words and the operator.")
MEASURE_CLASS = _feature("measure:class", "The share of what is counted that is in the class named.")
MEASURE_UNIT = _feature("measure:unit", "Its unit measures what the asker's does.")
MEASURE_WRONG_UNIT = _feature("measure:wrong unit", "It measures something else.")

# The words that are left, by their sort
UNEXPLAINED = Family("unexplained:{}", "Words of this sort are not explained.")
UNEXPLAINED_IN_A_NAME = _feature("unexplained:in a name", "They are part of a label of several words.")
UNEXPLAINED_WHOLE_NAME = _feature("unexplained:whole name", "They have no capital, but name something.")
ECHO = Family("echo:{}", "Words of this sort only repeat what others said.")

# The whole reading
VETOED = _feature("drops a condition", "A veto fired.")
VETO = Family("veto|{}", "This one did.")
DESCRIBE = _feature("describe", "The question asks who or what a named thing is.")
DESCRIBE_ASKED = Family("describe:{}", "It does so with this way of asking.")
DESCRIBE_NO_ONE = _feature("describe:who is no one", "It asks who, of what is neither a person nor an organisation.")
WHETHER_THING = _feature("whether:thing", "A yes or no about a named thing.")
WHETHER_ANY = _feature("whether:any", "A yes or no on whether a set has members.")
WHETHER_ANY_OF_A_KIND = _feature(
    "whether:any of a kind", "The same, when the question asks what kind of thing something is."
)
WHETHER_ANY_BETWEEN = _feature("whether:any between two names", "The same, of an unsaid thing between two names.")
WHETHER_WRONG_WAY = _feature("whether:wrong way", "Word order says the reverse of a fact.")
WHETHER_HOLDS = _feature("whether:holds", "The answer is yes.")
WHETHER_NO_SUCH_FACT = _feature("whether:no such fact at all", "The thing has no value at all for the property.")
TYPE = Family("type:{} wants {}", "This way of asking gets this kind of answer.")
TYPE_BARE_INVERSE = _feature(
    "type:bare question, inverse", "A bare where or when is answered against an edge's direction."
)
TYPE_MISFIT = Family("type:focus {} misfit", "The answers are not in the class that is asked for.")
FOCUS = Family(
    "focus:{} {}", "How the words for what is wanted follow the question word, and what the reading does with them."
)
RESULT_SIZE = Family("result:{} gets {}", "A noun in this number gets so many answers.")
RESULT_ONLY_NAMED = _feature("result:only what was named", "The answer is a thing that the question names.")
RESULT_MIXED = _feature("result:mixed kinds", "The answers mix things, texts, numbers or dates.")
UNDATED = _feature("undated", "A recent year is taken to mean now, of a fact that seldom changes.")
RESULT_UNTYPED = _feature("result:no class", "The graph gives none of the answers a class.")
RESULT_WHOLE_CLASS = _feature("result:whole class", "The answer is a class with no condition.")
RESULT_FULLER = _feature(
    "result:a fuller reading holds", "Another reading uses a name that this one leaves, and has answers."
)

# For confidence only, which judges a reading once it has been ranked
BIAS = _feature("bias", "Always 1.")
SCORE = _feature("score", "The ranker's score.")
SHARE = _feature("share", "The share of the readings' odds that give this answer.")
WORDS_EXPLAINED = _feature("share of words explained", "The share of the content words that are explained.")
ALL_WORDS_EXPLAINED = _feature("all words explained", "No word that matters is left.")
WORDS_LEFT = _feature("words left", "How many are.")
COST_OF_WORDS_LEFT = _feature("cost of the words left", "What they cost the score.")
PROPERTY_WORD_LEFT = _feature("property word left", "One of them says a property.")
FOCUS_LEFT = _feature("focus left", "One of them says what is wanted.")
IMPLICIT_WITH_WORDS_LEFT = _feature("implicit with words left", "Words are left, and a property is unsaid.")
GUESSED_WITH_WORDS_LEFT = _feature("guessed name and words left", "Words are left, and a name is guessed.")
JOIN_WITH_WORDS_LEFT = _feature("two names and words left", "Words are left, though two names were joined.")
WHETHER_WITH_WORDS_LEFT = _feature("yes or no with words left", "Words are left in a yes or no.")
KEYWORDS_WITH_WORDS_LEFT = _feature("keywords with words left", "Words are left, and there is no question word.")
NOTHING_BUT_A_NAME = _feature("nothing said but a name", "No word says a property or a class.")
WEAKEST_PROPERTY = _feature("weakest property", "How poorly the least well said property is said.")
NO_NAME = _feature("no name", "Nothing is named.")
ONLY_COMMON_WORDS_NAMED = _feature(
    "only common words named", "Its names are dictionary words, in a graph where any word names something."
)
REMARK_AS_NAME = _feature("a remark taken for a name", "A word of opinion or command is read as a name.")
ABOUT_THE_SPEAKERS = _feature("yes or no about the speakers", "A yes or no has the asker or the bot in it.")
OTHER_WAY_ROUND = _feature("said the other way round", "Most signs say the reverse of a fact.")
NO_ON_A_GUESS = _feature("a no on a guessed property", "A no rests on a property that nothing says.")
OF_ANOTHER_KIND = _feature("of another kind", "Who gets a place or a work, or where a person.")
CHAIN_FOR_ONE_WORD = _feature("a chain for one word", "A chain has more facts than words to say them.")
THING_FOR_A_TIME = _feature("a thing for a time", "When gets a thing.")
BEHIND_AN_EMPTY_READING = _feature("behind an empty reading", "How far it trails a reading that has no answer.")
BEHIND_AN_EMPTY_CLASS = _feature("behind an empty class", "The same, when that one only adds a class.")

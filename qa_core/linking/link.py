"""From a question to all that its words may stand for."""

from collections.abc import Sequence
from dataclasses import dataclass

from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.protocol import Graph
from qa_core.linking.entities import EntityLinker
from qa_core.linking.matcher import Matcher
from qa_core.linking.mention import ClassMention, EntityMention, Given
from qa_core.linking.schema_words import Vocabulary

_SURE = 0.82


@dataclass(frozen=True, slots=True)
class Mentions:
    """Spans may overlap, and a word may be a class, a property and part of a name at once."""

    entities: Sequence[EntityMention]
    classes: Sequence[ClassMention]
    properties: Matcher
    property_words: Span
    class_words: Span


def link(
    question: Question, graph: Graph, vocabulary: Vocabulary, given: Sequence[Given] = (), *, translated: bool = False
) -> Mentions:
    matcher = Matcher(question, vocabulary)
    classes = matcher.classes()
    class_words = NO_WORDS
    for mention in classes:
        class_words |= mention.words if mention.strength >= _SURE else NO_WORDS
    property_words = matcher.property_words()
    entities = EntityLinker(question, graph, vocabulary, class_words | property_words).link(
        given, translated=translated
    )
    matcher.check_types({each.iri for each in classes}.union(*(entity.classes for entity in entities)))
    return Mentions(entities, classes, matcher, property_words, class_words)

# The words of questions about classes, without accents or capitals.
kinds: [kind, kinds, type, types, sort, sorts, subclass, subclasses, subtype, subtypes, category, categories, varieties]
# These add nothing: "what kinds exist", "does a lion count as a mammal".
spare: [exist, exists, known, know, available, always, necessarily, considered]
# After one of these a noun is not all of its kind: "are any employees managers".
some: [any, some, several, few, there]
# After one of these it is, as it is after "a" and "every".
generic: [the]
plural: [s]

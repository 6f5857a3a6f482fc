# How English names things. The index is built with these words, written without accents or capitals.

# A name is also known without these: "The Hobbit", "Mount Everest", "Hudson River".
articles: [the]
before: [mount, mt, lake, river, saint, sir, pope, king, queen, cape, city of, republic of]
after: [river, language, island, islands, mountains, city, fc, f c, inc, ltd, corporation, company]

# An acronym leaves these out: "United States of America".
particles: [of, the, and, for, in, at, on]
# A surname keeps the first, "van Gogh", and drops the second.
surname_particles: [van, von, der, den, da, di, del, bin, al, el, o]
surname_suffixes: [jr, sr, ii, iii, iv]

# In a vocabulary that Causerie does not know: the words of the class of people, and of properties that give names.
people: [person, human, employee, author, staff member]
label: [name, label, full name, preferred name, display name, pref label]
alias: [alias, nickname, acronym, abbreviation, short name, also known as, synonym, alt label]
given_name: [first name, given name, forename, firstname, fname, personal name]
family_name: [last name, family name, surname, lastname, lname]
# These may come before any of them: "has name".
having: [has]
# A property that holds one of these ("product name") names only what has no better name.
naming: [name, title, label]
# ...unless it also holds one of these.
not_naming: [job, position, role, user, file]

# A thing with no name is shown by its values. These are the last words of the properties that count most for that.
describing: [description, details, content, caption]
identifying: [id, identifier, code, number, num, "no", key, reference]
# These lead to a URL, which is shown whole.
addressing: [url, uri, link, homepage, website, page, weblog, blog, image, logo, photo, depiction, mbox, same, also]
# The properties of a quantity: those that hold its unit or its currency, and its number.
measuring: [unit, units, currency, uom]
spelling: [code, text, symbol, of, measurement, measure]
valuing: [value, amount, magnitude]

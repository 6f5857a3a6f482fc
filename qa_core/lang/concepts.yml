# What the languages share. A concept is the plain English label of a property or a class, so it serves any graph.

# What an adjective may measure, likeliest first. Each language's words.yml lists the adjectives of each scale.
# After "-", more of the scale is a smaller value: the oldest person has the earliest birth date.
scales:
  height: [elevation, height, altitude, maximum elevation, floor count]
  size: [area total, area, population total, population, number of employees, number of students, height, elevation,
    length, capacity, volume, size, surface, surface area, number of pages]
  size of a settlement: [population total, population, area total, area]
  length: [length, runtime, duration, number of pages, elevation, height, runway length, number of episodes]
  width: [width, diameter]
  depth: [depth, maximum depth, average depth]
  weight: [weight, mass]
  population: [population total, population]
  density: [population density, density]
  price: [price, cost, budget]
  wealth: [networth, net worth, revenue, gdp nominal, salary]
  speed: [top speed, speed]
  age: [-birth date, -birth year, -founding date, -founding year, -formation date, -formation year, -established,
    -opening date, -opening year, -release date, -publication date, -completion date, -active years start year, -date, age]
  time: [release date, publication date, date, founding date, founding year, completion date, opening date, start date,
    birth date, year]
  amount: []
  # With `length`, what a unit may measure.
  area: [area total, area, surface, surface area]
  mass: [weight, mass]
  duration: [runtime, duration]
  volume: [volume, capacity]
  power: [power, power output]
  temperature: [temperature]

# The classes that tell what kind of thing an answer is, for "who" and "where".
kinds:
  person: [person, human, employee]
  organisation: [organisation, organization, company]
  place: [place, location, city, country]
  country: [country]
  settlement: [settlement, city, town]
  work: [work, creative work]

# What someone has who is not alive.
death: [death date, death year, death place]

# Properties that hold both ways, though a graph may state only one.
symmetric: [spouse, sibling, partner, border, neighboring municipality, sister station, twin city, knows]

# Properties that put a place in a larger one.
containers: [country, is part of, state, region, contained in place, located in, broader]

# Properties that all say where something is. A graph may use any of them for what is "in" a place.
whereabouts: [location, is part of, city, region, located in area, location city, location country, country, state, district,
  county]

# Properties whose values tell a thing from its namesakes: "Perth, Scotland", "Yesterday by the Beatles".
context: [series, first appearance, artist, album, author, writer, director, creator, composer, manufacturer, developer,
  publisher, network, channel, league, sport]
# Properties that put a character in a story.
story: [series, first appearance]
# The classes of works that people name by quoting them.
songs: [song, single, musical work]
# Facts that seldom change, so that a recent year in a question about the present adds nothing.
lasting: [currency, capital, language, official language, time zone, anthem, government type]
# The properties that give the holder of an office.
holder: [incumbent]
# Divisions of a country that have their kind in their name.
named divisions: [county, district, province, department, region, parish, borough, prefecture, municipality]
# Relations that do not say the gender of the relative.
kin: [child, parent, sibling, spouse]
gender: [gender, sex]
# The values by which graphs state a gender.
genders: {m: [male, m, man, masculin, homme], f: [female, f, woman, feminin, femme]}
# Titles of pages that are about many things, and are no answer themselves.
not things: '^(Lists? of|Languages of|Demographics of) '
# Properties that an operator's word may say: the "first" president.
ordinal: [inaugural]
# Properties that give only the first of a kind.
foremost: [largest city, largest settlement, largest metro]
# Who comes before or after whom.
succession: [successor, predecessor]
# What only a character has.
of a character: [portrayer, voice, first appearance]
# Properties that say what kind of thing something is.
kinds of: [type, genre, literary genre, movement, format, programme format]

# How to say the common properties, by the words of their English label. docs/architecture.md has the fields.

properties:
  birth place, place of birth: {noun: birthplace, one: true, says: "was born {x:in}"}
  death place, place of death: {noun: place of death, one: true, says: "died {x:in}"}
  birth date, date of birth, birth year:
    {noun: date of birth, one: true, says: "was born {x:on}", more: "was born after {x}", less: "was born before {x}",
     most: "youngest {noun}", least: "oldest {noun}"}
  death date, date of death, death year:
    {noun: date of death, one: true, says: "died {x:on}", more: "died after {x}", less: "died before {x}"}
  death cause: {noun: cause of death, one: true}
  resting place, place of burial: {noun: burial place, one: true, says: "is buried {x:in}"}
  birth name: {noun: birth name, one: true}
  spouse: {noun: spouse, says: "married {x}", inverse: "married {x}"}
  child, children: {noun: child, many: true}
  parent: {noun: parent, many: true}
  father: {noun: father, one: true}
  mother: {noun: mother, one: true}
  alma mater: {noun: alma mater, heading: education, says: "studied at {x}"}
  doctoral advisor: {noun: doctoral advisor, one: true}
  award, awards: {noun: award, many: true, says: "won {x}"}
  known for: {noun: claim to fame, heading: known for, many: true, says: "is known for {x}"}
  field, academic discipline:
    noun: field
    for:
      person: {has: "specialised in {x}"}
  nationality, citizenship: {noun: country of citizenship, heading: nationality, has: "is from {x}"}
  influenced by, influences: {noun: influence, says: "was influenced by {x}", inverse: "influenced {x}"}
  influenced: {says: "influenced {x}", inverse: "was influenced by {x}"}
  residence: {noun: place of residence}
  home town, hometown, origin: {noun: home town, one: true, says: "is from {x}"}
  team, club, clubs, former team, played for:
    noun: team
    for:
      athlete: {says: "played for {x}"}
  party: {noun: party}
  instrument: {noun: instrument}
  battle, battles: {noun: battle, says: "fought in {x}"}
  commander: {noun: commander}
  incumbent: {noun: holder, one: true, inverse: "holds the office of {x}"}
  inaugural: {noun: first holder, one: true, inverse: "was the first {x}"}
  successor: {noun: successor, one: true}
  predecessor: {noun: predecessor, one: true}

  capital: {noun: capital, one: true, has: "has {x} as its capital"}
  largest city: {noun: largest city, one: true}
  currency: {noun: currency, one: true, has: "uses {x}"}
  official language, official languages: {noun: official language, has: "has {x} as an official language"}
  language, languages: {noun: language}
  spoken in: {noun: region, says: "is spoken {x:in}"}
  borders, border, bordering: {noun: neighbour, many: true, says: "borders {x}", inverse: "borders {x}"}
  leader name, leader: {noun: leader}
  government type: {noun: form of government}
  time zone, timezone: {noun: time zone}
  continent: {noun: continent, says: "is in {x}"}
  country:
    noun: country
    has: is from {x}
    for:
      stream, river: {noun: country, says: "flows through {x}", short: "in {x}"}
      place, educational institution: {noun: country, says: "is {x:in}"}
  location, city, location city, location country: &located {says: "is {x:in}", one: true}
  state, region, county, province, district, department:
    for:
      place, organisation: *located
  located in area: {noun: location, says: "is {x:in}"}
  is part of, part of: {says: "is part of {x}", inverse: "includes {x}", short: "in {x}"}
  mountain range: {noun: mountain range, says: "is {x:in}"}
  highest place, highest mountain, highest: {noun: highest point, one: true}
  population total, population, total population:
    {noun: population, one: true, says: "has {x:number} inhabitants", more: "has more inhabitants than {x}",
     less: "has fewer inhabitants than {x}", most: "most populous {noun}", least: "least populous {noun}"}
  population density: {noun: population density, one: true, says: "has {x:number} inhabitants per square kilometre"}
  area total, area:
    {noun: area, one: true, says: "covers {x:measure}", more: "is larger than {x}", less: "is smaller than {x}",
     most: "largest {noun}", least: "smallest {noun}"}
  area land: {noun: land area, one: true}
  area water: {noun: water area, one: true}
  elevation:
    noun: elevation
    one: true
    says: is {x:measure} above sea level
    more: is higher than {x}
    less: is lower than {x}
    most: highest {noun}
    least: lowest {noun}
    for:
      mountain, volcano: {says: "is {x:measure} high"}
  height:
    {noun: height, one: true, says: "is {x:measure} tall", more: "is taller than {x}", less: "is shorter than {x}",
     most: "tallest {noun}", least: "shortest {noun}"}
  length:
    {noun: length, one: true, says: "is {x:measure} long", more: "is longer than {x}", less: "is shorter than {x}",
     most: "longest {noun}", least: "shortest {noun}"}
  depth, maximum depth:
    {noun: depth, one: true, says: "is {x:measure} deep", more: "is deeper than {x}", less: "is shallower than {x}",
     most: "deepest {noun}", least: "shallowest {noun}"}
  width: {noun: width, one: true, says: "is {x:measure} wide", most: "widest {noun}", least: "narrowest {noun}"}
  weight, mass:
    {noun: weight, one: true, says: "weighs {x:measure}", more: "is heavier than {x}", less: "is lighter than {x}",
     most: "heaviest {noun}", least: "lightest {noun}"}
  river mouth, mouth: {noun: mouth, one: true, says: "flows into {x}"}
  source, source place, source mountain, source region:
    for:
      stream, river: {says: "rises {x:in}"}
  source country: {noun: country of origin, says: "rises {x:in}"}
  first ascent person: {noun: first climber, says: "was first climbed by {x}"}
  first ascent year: {noun: year of first ascent, one: true, says: "was first climbed {x:on}"}

  author:
    noun: author
    says: was written by {x}
    inverse: wrote {x}
    short: by {x}
    for:
      artwork, painting, software, website: {says: "was created by {x}", inverse: "created {x}"}
  writer: {noun: writer, says: "was written by {x}", inverse: "wrote {x}"}
  director, film director:
    noun: director
    for:
      work: {says: "was directed by {x}", inverse: "directed {x}"}
  starring: {noun: star, many: true, says: "stars {x}", inverse: "starred in {x}", short: "starring {x}"}
  creator: {noun: creator, says: "was created by {x}", inverse: "created {x}"}
  developer: {noun: developer, says: "was developed by {x}", inverse: "developed {x}"}
  publisher: {noun: publisher, says: "was published by {x}", inverse: "published {x}"}
  producer: {noun: producer, says: "was produced by {x}", inverse: "produced {x}"}
  designer: {noun: designer, says: "was designed by {x}", inverse: "designed {x}"}
  architect: {noun: architect, says: "was designed by {x}", inverse: "designed {x}"}
  composer, music composer, music by: {noun: composer, inverse: "composed the music of {x}"}
  illustrator: {noun: illustrator, says: "was illustrated by {x}", inverse: "illustrated {x}"}
  discoverer: {noun: discoverer, says: "was discovered by {x}", inverse: "discovered {x}"}
  manufacturer: {noun: manufacturer, says: "is made by {x}"}
  portrayer: {noun: performer, says: "was played by {x}", inverse: "played {x}"}
  number of pages:
    {noun: number of pages, one: true, says: "has {x:number} pages", more: "has more pages than {x}",
     less: "has fewer pages than {x}", most: "longest {noun}", least: "shortest {noun}"}
  runtime: {noun: running time, one: true, says: "lasts {x:measure}", most: "longest {noun}", least: "shortest {noun}"}
  release date, released: {noun: release date, says: "was released {x:on}", most: "latest {noun}", least: "earliest {noun}"}
  publication date: {noun: publication date, says: "was published {x:on}", most: "latest {noun}", least: "earliest {noun}"}
  computing platform: {noun: platform, says: "runs on {x}"}
  literary genre: {noun: genre}
  subsequent work: {noun: sequel, one: true, says: "was followed by {x}"}
  previous work: {noun: previous work, one: true, says: "was preceded by {x}"}
  based on: {noun: source, says: "is based on {x}"}
  band member, current members: {noun: member, many: true}
  former band member, past members: {noun: former member, many: true}
  artist, musical artist, musical band: {noun: artist, says: "is by {x}", short: "by {x}"}
  associated band, associated musical artist, associated acts: {noun: associated act, says: "is associated with {x}"}
  record label:
    noun: record label
    for:
      person, band: {has: "recorded for {x}"}
  crosses: {says: "crosses {x}"}
  active years start year, active years start date: {noun: career start, one: true, says: "started out {x:on}"}
  active years end year, active years end date: {noun: career end, one: true, says: "was active until {x}"}

  founded by, founder: {noun: founder, says: "was founded by {x}", inverse: "founded {x}"}
  founding date, founding year, formation date, formation year, founded, established, foundation:
    {noun: founding date, one: true, says: "was founded {x:on}", more: "was founded after {x}",
     less: "was founded before {x}", most: "newest {noun}", least: "oldest {noun}"}
  foundation place: {noun: place of founding, one: true, says: "was founded {x:in}"}
  dissolution date, dissolution year, extinction year: {noun: dissolution date, one: true, says: "was dissolved {x:on}"}
  opening date, opening year: {noun: opening date, one: true, says: "opened {x:on}"}
  headquarter, headquarters: {noun: head office, one: true, says: "is headquartered {x:in}"}
  price, cost:
    {one: true, says: "costs {x:measure}", more: "costs more than {x}", less: "costs less than {x}",
     most: "most expensive {noun}", least: "cheapest {noun}"}
  hire date: {noun: hire date, one: true, says: "was hired {x:on}"}
  color, colour: {noun: colour}
  owner, owning company: {noun: owner, says: "is owned by {x}", inverse: "owns {x}"}
  key person: {noun: key person}
  number of employees: {noun: number of employees, one: true, says: "has {x:number} employees"}
  number of students: {noun: number of students, one: true, says: "has {x:number} students"}
  target airport: {noun: airport, says: "serves {x}"}
  named after, named for: {noun: namesake, says: "is named after {x}"}
  date:
    noun: date
    for:
      event: {says: "took place {x:on}"}
  place:
    noun: place
    for:
      event: {says: "took place {x:in}"}
  subject:
    noun: subject
    for:
      category: {noun: category, has: "is in the category “{x}”"}

classes:
  band, group: band
  stream: river
  film: film
  soccer player: footballer
  office holder: office holder
  musical artist: musician
  military conflict: conflict
  populated place: place
  species, eukaryote: living thing
  royalty: royal
  software: program
  military person: member of the military
  agent, thing: item
  artwork: work of art

# Questions about a Wikibase's statements. Lists are separated by commas, and one inflection is enough. Model-written.

cues:
  plays: play, portray, act, star as, cast as, appear as
  voices: voice, dub, voice act
  role: role, character, part
  player: actor, actress, original, originally
  work: film, movie, show, series
  start: since, become, became, start, begin, began, take office, took office, enter office, come to power, came to power,
    sworn, inaugurate, inauguration, elect, appoint, crown, join, marry, sign, win, won, receive, award
  end: until, till, stop, leave, left, quit, resign, step down, divorce, cease, end, retire
  office: office, power, sworn, inaugurate, inauguration, elect, crown, resign, step down, term
  sights: to see, i see, you see, we see, to visit, i visit, you visit, we visit, to do, sight, sightseeing, tourist attraction,
    attraction, landmark
  visiting: should, tourist, place, best, top, good, fun, interesting, must, downtown, near

# As written.
past: was, were, did, had, been, former, formerly, ex, previous, past, ever, all, played, coached, worked, led

# The first that can be filled is used.
answers:
  "cast member: actor": ["{character} in {work} is played by {values}", "{character} is played by {values}"]
  "voice actor: actor": ["{character} in {work} is voiced by {values}", "{character} is voiced by {values}"]
  "cast member: role": ["In {work}, {actor} plays {values}", "{actor} plays {values}"]
  "voice actor: role": ["In {work}, {actor} voices {values}", "{actor} voices {values}"]
  "cast member: work": "{actor} plays {character} in {values}"
  "voice actor: work": "{actor} voices {character} in {values}"
  start time: "{subject} ({property}: {value}): from {values}"
  end time: "{subject} ({property}: {value}): until {values}"
  point in time: "{subject} ({property}: {value}): {values}"
  as of: "{things}, {date}: {values}"
  at present: "{things}, at present: {values}"
  undated: "{things}: {values}"
  sights: "Tourist attractions in {place}: {values}"
nothing:
  as of: The graph does not give {things} {date}

# The words for a table. Of a list, the first template that can be filled is used.

titles:
  count: number of {names}
  distinct: number of different {names}
  sum: total {name}
  avg: average {name}
  min: lowest {name}
  max: highest {name}
  earliest: earliest {name}
  latest: latest {name}
  of: "{name} {things:of}"
  label: name
  4: year
  7: month
  owned: "{owner} {name}"
  "+": "{one} plus {other}"
  "-": "{one} minus {other}"
  "*": "{one} times {other}"
  "/": "{one} divided by {other}"

# What narrows the rows stands in brackets after them.
filters:
  field: "{name}: {value}"
  separator: "; "
  bracket: "{things} ({filters})"
  number: {"<": "less than {x}", "<=": "at most {x}", "=": "{x}", "!=": "not {x}", ">=": "at least {x}", ">": "more than {x}"}
  date: {"<": "before {x}", "<=": "until {x}", "=": "{x}", "!=": "not {x}", ">=": "since {x}", ">": "after {x}"}
  contains: contains {x}
  starts: starts with {x}
  ends: ends with {x}
  reference: the {name}
  best: "{name}"
  first: "top {count} by {name}"
  last: "bottom {count} by {name}"
  nth first: "number {count} by {name}"
  nth last: "number {count} from the bottom by {name}"
  with: with {names}
  without: with no {names}
  except: except {filters}
  per: "{name} for each {key}"

sentences:
  value: The {name} {things:of} is {value}
  result: The {name} is {value}
  count: There are {count} {things}
  count one: There is one {things}
  list: "The {names} {things:of} are {values}"
  things: "I found {count} {things}: {values}"
  thing: "I found one {things}: {values}"
  row: "For {things}"
  table: "{count} rows for {things}"
  grouped: "The {names} for each {key}"
  sorted: "{clause}, by {name}"
  colon: "{clause}:"
  more: "… and {count} more"
  cut: Only the first {count} rows are given.
  nothing: I found no {things} in the graph.
  no value: The graph gives no {name} for {things}.
  first row: "{clause}. The first is {row}"
  one row: "{clause}: {row}"

# The words of English spreadsheets and data, written without accents or capitals.

# A row that sums up others starts with one of these.
totals: [total, totals, subtotal, sub total, grand total, overall total, sum, average, mean]
# In a column of numbers or dates, these stand for an empty cell.
missing: [n a, na, nan, "null", nil, none, unknown, tbd, tbc, missing, inf, infinity]
truths: [["true", "false"]]
answers: [["yes", "no"], ["y", "n"], [t, f]]
digits: [["1", "0"]]
# A column of 0 and 1 is a yes or a no when its header starts or ends with one of these.
flags: [is, has, can, yn, flag, active, enabled, available, paid, discontinued]

# The names that programs give to a sheet, and those of a sheet that holds no table.
default_sheets: [sheet, table, data, export, worksheet]
notes_sheets: [read me, readme, notes, note, about, info, instructions, cover, legend, help]
column: column

# Headers, by their last or first word.
keys: [id, identifier, code, key, num, number, "no", nr, ref, reference, sku, ssn, uuid]
codes: [phone, telephone, tel, mobile, fax, zip, zipcode, postcode, postal, isbn, iban, ssn, ip, version]
dates: [date, day, dob, birthday, birthdate, month, deadline, timestamp, born, bought, purchased, hired, created, updated,
  modified, joined, due, expiry, start, end, added, released, published, registered, started, ended, when, since, until]
amounts: [count, total, amount, quantity, qty, price, cost, salary, age, year, score, rating, rank, size, weight, height]
# These are words, or end them, and so are never taken for the initial of a table or a glued key.
letters: [a, e, x, "y", "n", "no"]
# A header that links a row to another of its own table, or to a table of staff.
superiors: [parent, manager, boss, supervisor, reports to, mentor, previous, next]
staff_roles: [manager, head, rep, representative, supervisor, owner, lead, by, assignee, agent, advisor]
staff: [employee, staff, person, people, user, personnel]

# The usual order of a date's parts where this language is written, if there is only one.
dates_order: null
# Words for units, beside those that CLDR has for these locales. Before a unit, a header may have one of `in`: "weight in kg".
locales: [en, en_GB]
units: {mass-kilogram: [kilo, kilos], currency-USD: [dollar, dollars], currency-EUR: [euro, euros],
  temperature-celsius: [celsius], temperature-fahrenheit: [fahrenheit], concentr-percent: [percentage]}
in: [in]
# An answer is also wanted in a unit after these: "how many miles", "expressed in feet".
how_many: [how many]
expressed: [expressed, measured, converted, given]
# Just before the name of a yes or a no, these deny it: "out of stock".
denying: [out, "off"]

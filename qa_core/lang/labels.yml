# How the labels of tables and ontologies are written. They are mostly English, whatever language is asked in.

# Words of a label that a question often leaves out: "gender" for "gender code".
generic: [name, id, code, number, description, detail, count, amount, value, total, ref, reference, info, flag, text, level,
  nom, numéro, nombre, libellé]
# Words that make an attribute a key, which is never summed or ranked unless it is named.
keys: [id, code, key, identifier, ssn, identifiant, numéro]
# Other words of an attribute whose numbers are written with no thousands mark.
ungrouped: [year, annee, phone, telephone, extension, zip, postcode, room]
# The words of the attribute that names a thing, from the best.
naming: [name, title, label, description, detail, nom, titre, libellé]
plain names: [name, title, nom, titre]

# Words of a class, or of the attributes that name it, that make it an answer to "who".
people: [person, people, customer, client, employee, staff, student, teacher, author, artist, player, member, user,
  patient, guest, owner, manager, prénom, employé, élève, auteur, joueur, membre]
# Endings of the word for someone who does something.
agents: [eur, euse, trice, iste, ist, tor, ller, ter, der, ner, ver, ger, cer, her, ker]
# Words that have those endings, and are no one.
not agents: [couleur, valeur, secteur, saveur, odeur, hauteur, largeur, longueur, profondeur, erreur, humeur, moteur,
  serveur, gender, quarter, semester, chapter, folder, header, filter, center, cluster, sector, factor, weather, marker,
  parameter, diameter, register, server, indicator, calendar, border, checklist, playlist]

# Clippings that no rule would find.
clipped:
  addr: address
  amt: amount
  avg: average
  cnt: count
  desc: description
  descr: description
  dob: birth date
  dt: date
  fname: first name
  lname: last name
  mgr: manager
  nb: number
  nbr: number
  nm: name
  "no": number
  num: number
  pct: percentage
  qty: quantity
  tel: phone
  yr: year

# Words that stand for each other as names of columns. The first of each line may be said as any of the others.
kin:
  id: [identifier, number, code, key]
  code: [id, identifier, number]
  number: [id, code, count, quantity, amount]
  count: [number, amount, quantity]
  name: [title]
  title: [name]
  description: [detail, describe, name]
  detail: [description, information, name]
  date: [time, day]
  time: [date]
  amount: [quantity, value, sum, money, size]
  quantity: [amount, number]
  type: [kind, category, sort]
  category: [type, kind]
  gender: [sex]
  sex: [gender]
  price: [cost, expensive, fee, charge]
  cost: [price, expensive, fee]
  salary: [pay, earn, wage, income]
  phone: [telephone, mobile]
  address: [location, live]
  location: [address, place]
  city: [town]
  town: [city]
  country: [nation, nationality]
  state: [province]
  start: [begin, from]
  end: [finish]
  score: [rating, rate, point]
  rating: [score, rate]
  duration: [length, long]
  length: [duration, long]
  first: [given, personal]
  last: [family]
  family: [last]
  customer: [client, buyer]
  client: [customer]
  employee: [staff, worker]
  staff: [employee, worker]
  student: [pupil]
  college: [school, university]
  university: [school, college]
  teacher: [instructor, professor, tutor]
  professor: [instructor, teacher, lecturer]
  physician: [doctor]
  doctor: [physician]
  film: [movie]
  movie: [film]
  order: [purchase]
  product: [item, goods]
  zip: [postal, post, postcode]

# The label words that a question word asks for, from the likeliest.
asked:
  when: [date, time, year, day]
  where: [location, address, city, place, country, town, state, region]

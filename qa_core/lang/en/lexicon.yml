# How English speaks of properties and classes. Model-written.
#
# A key is a concept: the folded English label of a property or class, so that it serves any graph.
#   nouns       "the NOUN of SUBJECT is OBJECT"; the first is the one that replies use
#   forward     "SUBJECT ... OBJECT"
#   backward    "OBJECT ... SUBJECT"
#   adjectives  what the quantity measures, in the positive form
#   same        other labels that mean this concept (in this file only)
# Phrases match by lemma and without accents, so one inflection is enough.

properties:
  # People
  birth place:
    nouns: [birthplace, place of birth, birth place, city of birth, country of birth, native town, native city, native country, hometown, home country, origin, nationality, birth city, birth country, native land, homeland, cradle]
    forward: [born in, born, born at, come from, from, native of, hail from, originate from, come into the world, first see the light, see the light of day]
    backward: [birthplace of, give birth to]
    same: [place of birth, birthplace, born in]
  birth date:
    nouns: [date of birth, birth date, birthday, birthdate, birth, day of birth, year of birth, age]
    forward: [born on, born, born in, come into the world]
    adjectives: [old, young]
    same: [date of birth, birthdate, born, birthday]
  birth year:
    nouns: [year of birth, birth year, age]
    forward: [born in, born]
    adjectives: [old, young]
    same: [year of birth]
  death place:
    nouns: [place of death, death place, city of death, country of death, death]
    forward: [die in, die, dead, pass away, perish, killed in, assassinated in, murdered in, executed in, shot in, end his life, end his days, lose his life, meet his end, deceased, expire, spend his last days, breathe his last, draw his last breath, pass on, meet his death, slain in, fall]
    backward: [place of death of]
    same: [place of death, deathplace]
  death date:
    nouns: [date of death, death date, death, day of death, year of death, passing, age at death]
    forward: [die on, die, dead, pass away, perish, killed, assassinated, murdered, executed, deceased, lose his life, pass on, breathe his last, die at the age, old when he died]
    same: [date of death, died, deathdate]
  death year:
    nouns: [year of death, death year]
    forward: [die in, die, dead, pass away, killed]
    same: [year of death]
  death cause:
    nouns: [cause of death, death cause, manner of death, reason for death, fatal illness, fatal disease]
    forward: [die of, die from, killed by, succumb to, pass away from, perish from, suffer from]
    backward: [kill, cause the death of, lead to the death of, cause death, take the life of, claim the life of]
    same: [cause of death]
  resting place:
    nouns: [burial place, resting place, place of burial, grave, tomb, cemetery, burial site, final resting place, final rest, graveyard, mausoleum, burial, remains]
    forward: [buried in, buried at, interred in, laid to rest in, rest in, entombed in, lie in, lie buried in]
    same: [place of burial, burial place, restingplace, placeofburial, buried]
  birth name:
    nouns: [birth name, real name, name at birth, maiden name, original name, full name, true name]
    forward: [born as, really called]
    same: [birthname, name at birth]
  alias:
    nouns: [alias, other name, nickname, pseudonym, stage name, alternative name, pen name]
    forward: [also known as, also called, known as, nicknamed, go by]
    same: [other names, other name, alternate name, alternative name, also known as, aka]
  nickname:
    nouns: [nickname, moniker, sobriquet]
    forward: [nicknamed, known as, called, dubbed]
    same: [nick, nicknames]
  pseudonym:
    nouns: [pseudonym, pen name, alias]
    forward: [write as, known as]
  name:
    nouns: [name]
    forward: [called, named]
  given name:
    nouns: [first name, given name, forename]
    same: [first name]
  family name:
    nouns: [surname, last name, family name]
    same: [surname, last name]
  long name:
    nouns: [official name, full name, long name]
    forward: [officially called]
    same: [official name, conventional long name, full name, fullname, legal name]
  former name:
    nouns: [former name, old name, previous name, earlier name, original name, first name]
    forward: [formerly called, formerly known as, used to be called, previously named]
    same: [former names]
  native name:
    nouns: [native name, local name]
  spouse:
    nouns: [spouse, wife, husband, partner, consort, marriage, widow, widower, better half, ex-wife, ex-husband, missus, hubby, bride, first lady, queen consort]
    forward: [married to, marry, wed, tie the knot with, get married to, hitched to, wedded to]
    backward: [married to, marry, wed]
    same: [spouses, married to, consort]
  partner:
    nouns: [partner, companion, girlfriend, boyfriend, lover, significant other, fiancé, fiancée]
    forward: [date, live with, in a relationship with, partnered with, engaged to, go out with]
    backward: [date, partnered with, engaged to]
    same: [partners, domestic partner]
  child:
    nouns: [child, son, daughter, kid, offspring, descendant, heir, progeny, little one, firstborn]
    forward: [father of, mother of, parent of, dad of, give birth to, father]
    backward: [born to, child of, son of, daughter of]
    same: [children, issue, offspring]
  parent:
    nouns: [parent, father, mother, dad, mom, mum]
    forward: [child of, son of, daughter of, born to, kid of]
    backward: [give birth to, father of, mother of]
    same: [parents]
  father:
    nouns: [father, dad, daddy, parent]
    forward: [son of, daughter of, child of, fathered by]
    backward: [father]
  mother:
    nouns: [mother, mom, mum, parent, mam, mama]
    forward: [son of, daughter of, child of, born to]
    backward: [give birth to]
  sibling:
    nouns: [sibling, brother, sister]
    same: [siblings]
  relative:
    nouns: [relative, relation, family member, family, kin, sibling, brother, sister, cousin, uncle, aunt, nephew, niece]
    forward: [related to]
    backward: [related to]
    same: [relatives, relation, relations]
  knows:
    nouns: [acquaintance, friend, contact]
    forward: [know]
    backward: [known by]
  house:
    nouns: [house, dynasty, royal house, royal family, lineage]
    forward: [belong to, descend from]
    same: [dynasty, royal house, noble family]
  gender:
    nouns: [gender, sex]
    same: [sex]
  age:
    nouns: [age]
    forward: [aged]
    adjectives: [old, young]
  nationality:
    nouns: [nationality, citizenship, country, origin, home country, country of origin, passport]
    forward: [from, come from, citizen of, national of, hail from]
  citizenship:
    nouns: [citizenship, nationality, country, passport]
    forward: [citizen of, national of]
  state of origin:
    nouns: [country of origin, state of origin, nationality, home country]
    forward: [from, come from, originate from]
  ethnicity:
    nouns: [ethnicity, ethnic group, ethnic origin, race, descent, ancestry]
  residence:
    nouns: [residence, home, place of residence, domicile]
    forward: [live in, reside in, dwell in, stay in, settle in, based in, resident of, call home, make his home in, live]
    backward: [home of, home to]
    same: [resides, home location]
  hometown:
    nouns: [hometown, home town, origin, home city, place of origin, country of origin, birthplace]
    forward: [from, come from, originate from, hail from, formed in, based in, grow up in, start in, founded in, raised in, brought up in, get together in, get started in, come out of, out of]
    backward: [home of]
    same: [home town]
  origin:
    nouns: [origin, place of origin, country of origin, provenance, source]
    forward: [from, come from, originate in, hail from, invented in, made in]
    same: [place of origin, country of origin]
  religion:
    nouns: [religion, faith, religious belief, creed, denomination, religious affiliation]
    forward: [believe in, practise, practice, follow, worship, convert to]
    same: [religious affiliation, denomination]
  occupation:
    nouns: [occupation, job, profession, career, trade, line of work, living, work, vocation, calling]
    forward: [work as, do for a living, employed as, serve as, earn a living as, make a living as]
    same: [occupations, has occupation]
  profession:
    nouns: [profession, job, occupation, career, trade]
    forward: [work as, do for a living, trained as]
  job title:
    nouns: [job title, job, position, role, title, post]
    forward: [work as]
  employer:
    nouns: [employer, company, workplace]
    forward: [work for, work at, employed by, employee of, hired by]
    backward: [employ, hire]
    same: [works for, employed by]
  employee:
    nouns: [employee, staff, worker]
    forward: [employ, hire]
    backward: [work for, work at]
    same: [employees]
  reports to:
    nouns: [manager, boss, supervisor, superior, line manager]
    forward: [report to, work under, managed by, answer to]
    backward: [manage, supervise, lead]
    same: [supervisor]
  institution:
    nouns: [institution, workplace, employer]
    forward: [work at, work for, teach at, do research at]
    backward: [employ]
    same: [workplaces, work institution, work institutions, institutions]
  salary:
    nouns: [salary, pay, wage, earnings, income, compensation]
    forward: [earn, paid, make]
    adjectives: [well paid]
    same: [base salary, wage]
  networth:
    nouns: [net worth, wealth, fortune]
    forward: [worth]
    adjectives: [rich, wealthy]
    same: [net worth]
  alma mater:
    nouns: [alma mater, university, college, school, education, former school, uni]
    forward: [study at, graduate from, attend, educated at, go to, go to school, go to college, go to university, alumnus of, alumni of, graduate of, student at, get a degree from, trained at, get his education at, receive his education at, earn a degree from, get a PhD from, do his studies at, enrol at, schooled at, take classes at, alumna of]
    backward: [educate, train]
    same: [alumni of]
  education:
    nouns: [education, school, university, studies, degree, schooling]
    forward: [study at, educated at, attend, graduate from, go to school, alumnus of, alumna of]
  college:
    nouns: [college, university]
    forward: [attend, study at, go to college, play college, play for]
  university:
    nouns: [university, college]
    forward: [attend, study at]
  highschool:
    nouns: [high school, secondary school, school]
    forward: [attend, go to high school]
    same: [high school]
  doctoral advisor:
    nouns: [doctoral advisor, doctoral supervisor, PhD advisor, PhD supervisor, thesis advisor, thesis supervisor, adviser, advisor, supervisor, mentor, dissertation advisor, dissertation supervisor, doctoral adviser, thesis director]
    forward: [supervised by, advised by, study under, do a PhD under, doctoral student of, student of]
    backward: [supervise, advise, mentor, supervise the thesis of, oversee the thesis of, supervise the PhD of, supervise the doctorate of, teach]
    same: [doctoral advisors]
  doctoral student:
    nouns: [doctoral student, PhD student, graduate student, student, advisee, pupil]
    forward: [supervise, advise, mentor, doctoral advisor of]
    backward: [study under, supervised by, advised by, do a PhD under]
    same: [doctoral students]
  academic advisor:
    nouns: [academic advisor, advisor, adviser, mentor, teacher, tutor]
    forward: [advised by, study under, taught by]
    backward: [advise, teach, mentor]
    same: [academic advisors]
  notable student:
    nouns: [notable student, student, pupil, disciple]
    forward: [teach, train, mentor]
    backward: [study under, taught by]
    same: [notable students]
  field:
    nouns: [field, discipline, field of study, field of work, area of research, specialty, speciality, subject, domain, science, research area, research field, area of expertise, expertise, branch of science, line of research]
    forward: [work in, specialise in, specialize in, research, study, expert in, active in, contribute to, do research in]
    same: [fields]
  academic discipline:
    nouns: [discipline, academic discipline, field, subject]
    forward: [cover, about, deal with]
    same: [discipline]
  main interest:
    nouns: [main interest, interest]
    forward: [interested in, study]
    same: [main interests]
  notable idea:
    nouns: [notable idea, idea, concept, theory]
    forward: [come up with]
    same: [notable ideas]
  philosophical school:
    nouns: [school of thought, philosophical school, tradition]
    forward: [belong to]
    same: [school tradition]
  known for:
    nouns: [claim to fame, achievement, contribution, discovery, fame, legacy]
    forward: [known for, famous for, renowned for, noted for, remembered for, celebrated for, discover, invent, best known for, well known for, recognised for, recognized for, notable for, credited with, become famous for, why famous, why known, accomplish, achieve, contribute]
    backward: [make famous]
  award:
    nouns: [award, prize, honour, honor, medal, distinction, decoration, accolade, trophy, honorary title]
    forward: [win, receive, awarded, get, earn, honoured with, decorated with, winner of, laureate of, recipient of, take home, pick up, bag, granted, presented with, honored with]
    backward: [awarded to, given to, won by, go to, presented to]
    same: [awards, prizes, prize, honours, honors]
  academy award:
    nouns: [Academy Award, Oscar]
    forward: [win]
  golden globe award:
    nouns: [Golden Globe, Golden Globe award]
    forward: [win]
  influenced by:
    nouns: [influence, inspiration, source of inspiration]
    forward: [influenced by, inspired by, shaped by, impacted by]
    backward: [influence, inspire, impact, have an influence on]
    same: [influences]
  influenced:
    nouns: [follower]
    forward: [influence, inspire, impact, have an influence on]
    backward: [influenced by, inspired by]
  notable work:
    nouns: [notable work, work, famous work, major work, important work, masterpiece, best-known work]
    forward: [known for, famous for, write, create]
    backward: [written by, created by]
    same: [notable works, notableworks]
  movement:
    nouns: [movement, artistic movement, literary movement, school, style, art movement, style of art, type of art, kind of art, art style, type of painting, style of painting, genre]
    forward: [belong to, part of, produce, create, paint]
  height:
    nouns: [height, size, stature]
    forward: [measure, stand]
    adjectives: [tall, high, short, big, small]
    same: [height m, height ft]
  weight:
    nouns: [weight, mass]
    forward: [weigh]
    adjectives: [heavy, light]
    same: [mass]
  eye color:
    nouns: [eye colour, eye color, eyes]
    same: [eye colour]
  hair color:
    nouns: [hair colour, hair color, hair]
    same: [hair colour]
  active years start year:
    nouns: [start of career, career start, debut, first active year]
    forward: [start, begin, active since, start a career, formed, founded, become active, come to power, begin to reign, get together, get started, come together, start out, start playing, created, established, debut]
    same: [years active, yearsactive]
  active years end year:
    nouns: [end of career, retirement, last active year]
    forward: [retire, end, stop, split up, break up, disband, active until, end a career, quit, call it quits, stop playing, dissolve, go separate ways, part ways]
  active years start date:
    nouns: [start date, start of term, start of career]
    forward: [start, begin, take office, come to power, elected, turn professional]
    same: [term start]
  active years end date:
    nouns: [end date, end of term, end of career, retirement]
    forward: [retire, end, leave office, step down, end a career, end an active career]
    same: [term end]
  title:
    nouns: [title]
    forward: [titled, hold the title, hold]
  canonized by:
    forward: [canonized by, canonised by, made a saint by]
    backward: [canonize, canonise]
    same: [canonised by]
  beatified by:
    forward: [beatified by]
    backward: [beatify]
  canonized date:
    nouns: [date of canonization, canonization]
    forward: [canonized, canonised, made a saint]
  venerated in:
    nouns: [church, religion]
    forward: [venerated in, revered in, honoured in, worshipped in]
    backward: [venerate, revere]
  major shrine:
    nouns: [major shrine, shrine, sanctuary]
    forward: [enshrined in]
  feast day:
    nouns: [feast day, feast]
    forward: [celebrated on]

  # Politics and government
  party:
    nouns: [party, political party, political affiliation]
    forward: [member of, belong to, affiliated with, represent, run for, stand for, join, sit with]
    same: [political party]
  other party:
    nouns: [other party, former party]
    same: [otherparty]
  office:
    nouns: [office, post, position, function]
    forward: [hold, serve as]
  successor:
    nouns: [successor, heir, replacement, next]
    forward: [succeeded by, followed by, replaced by, precede, come before]
    backward: [succeed, follow, replace, come after, take over from, after, take the throne after, reign after, rule after, take office after, inherit the throne from, take over, become president after, become king after, become president when]
    same: [succeeded by, after, succeeded]
  predecessor:
    nouns: [predecessor, forerunner, precursor, previous]
    forward: [preceded by, succeed, follow, replace, come after, take over from]
    backward: [precede, come before, before, succeeded by, reign before, rule before, hold office before]
    same: [preceded by, before, preceded]
  leader:
    nouns: [leader, head, chief, president, ruler, boss, head of state, chairman, prime minister]
    forward: [led by, headed by, ruled by, governed by, run by]
    backward: [lead, head, rule, govern, run, in charge of]
    same: [leaders]
  leader name:
    nouns: [leader, mayor, president, head, head of state, head of government, ruler, governor, prime minister, chancellor, king, queen, chief, sovereign, monarch, premier]
    forward: [led by, governed by, ruled by, run by, headed by]
    backward: [lead, govern, rule, run, head, in charge of, in power in, hold power in, preside over]
  leader title:
    nouns: [leader's title, title of the leader, leader title]
    forward: [governed by, led by]
  leader party:
    nouns: [ruling party, governing party, party in power, leader's party, party]
    forward: [governed by, ruled by, run by]
    backward: [govern, rule, run, in power in]
    same: [political party of leader, ruling party]
  mayor:
    nouns: [mayor, leader, head]
    forward: [governed by, run by, led by]
    backward: [govern, run, lead, in charge of, head]
  governor:
    nouns: [governor]
    forward: [governed by]
    backward: [govern]
  governor general:
    nouns: [governor general]
  president:
    nouns: [president, head]
    forward: [presided by, headed by, led by, serve under]
    backward: [preside over, head, lead]
  vice president:
    nouns: [vice president, vice-president, VP, running mate]
    same: [vicepresident]
  prime minister:
    nouns: [prime minister, premier, PM, head of government]
    forward: [serve under]
    same: [primeminister, premier]
  chancellor:
    nouns: [chancellor, head, rector]
    forward: [serve under]
  vice chancellor:
    nouns: [vice chancellor]
  monarch:
    nouns: [monarch, king, queen, sovereign, ruler, emperor]
    forward: [serve under, ruled by]
    backward: [reign over, rule]
  deputy:
    nouns: [deputy, second in command, assistant]
  minister:
    nouns: [minister]
  appointer:
    nouns: [appointer]
    forward: [appointed by, named by]
    backward: [appoint, name, nominate]
    same: [appointed by, nominator]
  incumbent:
    nouns: [incumbent, current holder, holder]
    forward: [held by]
    backward: [hold]
  inaugural:
    nouns: [first holder, first]
  senator:
    nouns: [senator, state senator]
  admittance date:
    nouns: [date of admission, statehood, admission, date of statehood]
    forward: [become a state, become part of, join the union, join, admitted, enter the union, gain statehood, become a province, become part of the United States, become a state of the United States, become part of the US, become a US state, join the United States, become part of America]
    same: [admittancedate, admission date]
  constituency:
    nouns: [constituency, electoral district, riding]
    forward: [represent, elected in]
  chairman:
    nouns: [chairman, chairwoman, chairperson, chair, president, head]
    forward: [chaired by, headed by]
    backward: [chair, preside over, head]
    same: [chairperson, chair]
  ideology:
    nouns: [ideology, political ideology, political position, doctrine, belief, political orientation]
    forward: [believe in, advocate, support, stand for, follow, promote]
  international affiliation:
    nouns: [international affiliation]
    forward: [affiliated with, member of]
    same: [international]
  european affiliation:
    nouns: [European affiliation, European party]
    forward: [affiliated with]
    same: [european]
  national affiliation:
    nouns: [national affiliation, coalition]
    forward: [affiliated with]
  split from party:
    forward: [split from, break away from]
  merged into party:
    nouns: [merger]
    forward: [merge into, merge with, absorbed by]
    backward: [absorb]
    same: [merged into]
  political party in legislature:
    nouns: [party in parliament, political group, party]
    backward: [sit in]
  government type:
    nouns: [form of government, type of government, government, political system, system of government, regime, government system, kind of government]
    forward: [governed as]
    same: [form of government]
  governing body:
    nouns: [governing body, authority, governance]
    forward: [governed by, managed by, administered by]
    backward: [govern, manage]
  legislature:
    nouns: [legislature, parliament, assembly]
  jurisdiction:
    nouns: [jurisdiction]
    forward: [have authority over, govern]
  last election date:
    nouns: [last election, date of the last election]

  # Places
  country:
    nouns: [country, nation, state, nationality, homeland]
    forward: [in, located in, from, belong to, part of, situated in, lie in, found in, come from, flow through, run through, cross, pass through, made in, represent, celebrated in, go through, pass by, traverse, span, stretch across, native to]
    backward: [contain, have, home to]
    same: [nation, countries, address country]
  location:
    nouns: [location, place, site, position, whereabouts, address]
    forward: [in, located in, situated in, found in, based in, lie in, stand in, sit in, at, housed in, kept in]
    backward: [contain, home to, house, host]
    same: [locations, located in, locale, based near]
  location country:
    nouns: [country, home country]
    forward: [in, located in, based in, from]
  location city:
    nouns: [city, town, location, headquarters]
    forward: [in, located in, based in, headquartered in]
    same: [address locality]
  city:
    nouns: [city, town, location, municipality]
    forward: [in, located in, based in, situated in, found in, serve, flow through]
    backward: [contain, home to]
    same: [town]
  cities:
    nouns: [city, town]
    forward: [pass through, go through, connect]
  state:
    nouns: [state, federal state, province, region, U.S. state, US state]
    forward: [in, located in, situated in, part of]
    backward: [contain]
    same: [federal state, states]
  province:
    nouns: [province]
    forward: [in, located in, part of]
  region:
    nouns: [region, area, part of the world]
    forward: [in, located in, found in, from, spoken in, part of]
    same: [regions]
  district:
    nouns: [district, borough, area, neighbourhood]
    forward: [in, located in, part of]
  county:
    nouns: [county]
    forward: [in, located in, part of]
  ceremonial county:
    nouns: [ceremonial county, county]
    forward: [in]
  department:
    nouns: [department]
    forward: [in, located in, work in, belong to]
  arrondissement:
    nouns: [arrondissement, district]
    forward: [in]
  canton:
    nouns: [canton]
    forward: [in, located in]
  municipality:
    nouns: [municipality, commune, town]
    forward: [in, located in]
  continent:
    nouns: [continent]
    forward: [in, located in, 'on']
  local authority:
    nouns: [local authority, council, unitary authority]
    forward: [administered by, governed by]
    backward: [administer]
    same: [unitary authority]
  is part of:
    nouns: [region, state, county, province, district, area, administrative division, U.S. state, US state]
    forward: [part of, in, located in, belong to, lie in, situated in, within, found in, contained in]
    backward: [contain, include, comprise, consist of]
    same: [part of, subdivision name, contained in place]
  part:
    nouns: [part, component, subdivision]
    forward: [contain, include, consist of, made up of]
    backward: [part of, belong to]
    same: [has part, parts]
  located in area:
    nouns: [location, area, region, country, state]
    forward: [in, located in, situated in, found in, lie in, stand in, rise in]
    backward: [contain]
  nearest city:
    nouns: [nearest city, closest city, nearest town]
    forward: [near, close to, next to]
    backward: [near, closest to]
  address:
    nouns: [address, street address, street]
    forward: [located at]
    same: [street address]
  capital:
    nouns: [capital, capital city, seat of government, administrative centre, administrative center, seat, state capital]
    forward: [governed from]
    same: [capital city]
  county seat:
    nouns: [county seat, seat, administrative centre, capital]
    same: [seat]
  largest city:
    nouns: [largest city, biggest city, most populous city, most populated city, main city, largest town, city with the largest population]
  population total:
    nouns: [population, number of inhabitants, inhabitants, residents, people, total population, citizens, number of people, population size, folks, souls]
    forward: [people live in, inhabited by, populated by, people reside in, people inhabit, folks live in, inhabitants live in, residents live in, citizens live in, persons live in, home to]
    backward: [live in, inhabit, reside in]
    adjectives: [populous, populated, big, large, small]
    same: [population, total population, pop, population estimate, population census]
  population metro:
    nouns: [metropolitan population, metro population, population of the metropolitan area]
  population urban:
    nouns: [urban population]
  population density:
    nouns: [population density, density, inhabitants per square kilometre, people per square kilometer]
    adjectives: [dense, densely populated, crowded, sparsely populated]
    same: [density, population density km]
  population place:
    nouns: [homeland, region, country]
    forward: [live in, found in, inhabit, settle in]
    backward: [home to]
    same: [popplace]
  area total:
    nouns: [area, total area, surface area, size, surface, extent, square kilometres, square miles, land mass, territory, footprint, square km]
    forward: [cover, extend over, span, take up, occupy, stretch over]
    adjectives: [large, big, small, vast, extensive, tiny]
    same: [total area, area km, area total km]
  area:
    nouns: [area, surface area, size, surface]
    forward: [cover]
    adjectives: [large, big, small]
  area land:
    nouns: [land area, area of land]
    same: [land area]
  area water:
    nouns: [water area, area of water]
    same: [water area]
  percentage of area water:
    nouns: [percentage of water, share of water]
  area metro:
    nouns: [metropolitan area, metro area]
  elevation:
    nouns: [elevation, altitude, height, height above sea level]
    forward: [rise to, reach, above sea level, stand at, peak at, tower, rise]
    adjectives: [high, tall, low, elevated, big]
    same: [elevation m, altitude, elevation ft]
  maximum elevation:
    nouns: [maximum elevation, highest elevation, highest altitude, highest point]
    adjectives: [high]
    same: [highest elevation]
  minimum elevation:
    nouns: [minimum elevation, lowest elevation, lowest point]
    adjectives: [low]
  highest place:
    nouns: [highest point, highest place, highest peak, highest mountain, summit, top]
    same: [highest, highest point, highest mountain]
  prominence:
    nouns: [prominence, topographic prominence]
    adjectives: [prominent]
  mountain range:
    nouns: [mountain range, range, massif, chain, mountain chain]
    forward: [part of, belong to, in, located in]
    backward: [contain, include]
    same: [range]
  parent mountain peak:
    nouns: [parent peak, parent mountain, parent mountain peak]
    same: [parent peak]
  first ascent person:
    nouns: [first climber, first ascent, first person to climb]
    forward: [first climbed by, climbed by, conquered by, scaled by]
    backward: [first climb, climb, first ascend, conquer, first summit, scale]
    same: [first ascent]
  first ascent year:
    nouns: [year of first ascent, first ascent]
    forward: [first climbed, climbed, first ascended, conquered]
  eruption year:
    nouns: [last eruption, eruption]
    forward: [erupt, last erupt]
    same: [last eruption]
  length:
    nouns: [length, distance]
    forward: [measure, stretch, run for, extend]
    adjectives: [long, short, big]
    same: [length km]
  width:
    nouns: [width, breadth]
    adjectives: [wide, broad, narrow]
  depth:
    nouns: [depth]
    adjectives: [deep, shallow]
  maximum depth:
    nouns: [maximum depth, depth, deepest point]
    adjectives: [deep, shallow]
    same: [max depth]
  average depth:
    nouns: [average depth, mean depth]
    adjectives: [deep]
    same: [mean depth]
  volume:
    nouns: [volume, capacity, amount of water]
    forward: [hold, contain]
    adjectives: [voluminous]
  diameter:
    nouns: [diameter, size]
    adjectives: [wide, big, large]
  shore length:
    nouns: [shore length, shoreline, length of the shore, coastline, perimeter]
  discharge:
    nouns: [discharge, flow, flow rate]
    adjectives: [powerful]
  watershed:
    nouns: [drainage basin, watershed, basin, catchment area, basin size]
    forward: [drain]
    same: [area of catchment, basin size, catchment]
  river mouth:
    nouns: [mouth, river mouth, estuary, outlet, end]
    forward: [flow into, empty into, end in, drain into, discharge into, run into, join, tributary of, feed, terminate in, meet the sea, reach the sea, end up in, pour into, spill into, flow to, finish in, lead to, go into, merge with, fall into]
    backward: [fed by, receive, flow from]
    same: [mouth]
  mouth place:
    nouns: [mouth place, mouth location, mouth]
    forward: [end in, end at]
    same: [mouth location]
  mouth mountain:
    nouns: [mouth mountain, mouth location, mouth]
    forward: [end in]
  mouth country:
    nouns: [mouth country, country of the mouth]
    forward: [end in]
  mouth elevation:
    nouns: [mouth elevation, altitude of the mouth]
  source:
    nouns: [source, origin, headwaters, spring, headwater, head, starting point, roots]
    forward: [rise in, start in, originate in, begin in, come from, spring from, flow from, have its source in, take its source in, take its rise in]
  source country:
    nouns: [source country, country of origin, country of the source, country]
    forward: [start in, rise in, originate in, begin in, come from, flow from, have its source in]
  source place:
    nouns: [source, source place, place of origin]
    forward: [rise in, start in, originate in, begin in, have its source in, come from]
    same: [source location, source region]
  source mountain:
    nouns: [source mountain, source]
    forward: [rise in, originate from, start in]
  source elevation:
    nouns: [source elevation, altitude of the source]
  left tributary:
    nouns: [left tributary, tributary, affluent]
    forward: [fed by, receive]
    backward: [flow into, join, feed]
    same: [tributary left]
  right tributary:
    nouns: [right tributary, tributary, affluent]
    forward: [fed by, receive]
    backward: [flow into, join, feed]
    same: [tributary right]
  inflow:
    nouns: [inflow, tributary, source, primary inflow]
    forward: [fed by, receive, filled by]
    backward: [flow into, feed, empty into, drain into, run into, enter]
  outflow:
    nouns: [outflow, outlet, primary outflow]
    forward: [drain into, flow out to, drained by, empty into, flow into]
    backward: [flow out of, drain, leave, come out of, flow from]
  archipelago:
    nouns: [archipelago, island group, island chain]
    forward: [part of, belong to, in]
    backward: [include, contain]
  major island:
    nouns: [main island, major island, largest island, island]
    same: [major islands]
  island:
    nouns: [island]
    forward: ['on']
    same: [islands]
  number of islands:
    nouns: [number of islands, islands]
    same: [total islands]
  neighboring municipality:
    nouns: [neighbouring municipality, neighboring municipality, neighbour, neighbor, neighbouring town, adjacent town]
    forward: [border, next to, adjacent to, adjoin]
    backward: [border, next to, surround]
    same: [neighboring municipalities, neighbouring municipalities]
  border:
    nouns: [neighbour, neighbor, border, neighbouring country, bordering country]
    forward: [border, share a border with, next to, adjacent to]
    backward: [border, surround]
    same: [borders, bordering, borders with]
  north:
    nouns: [northern neighbour, north]
    forward: [south of]
    backward: [north of]
  south:
    nouns: [southern neighbour, south]
    forward: [north of]
    backward: [south of]
  east:
    nouns: [eastern neighbour, east]
    forward: [west of]
    backward: [east of]
  west:
    nouns: [western neighbour, west]
    forward: [east of]
    backward: [west of]
  northeast:
    nouns: [northeast, north-east]
    backward: [northeast of]
  northwest:
    nouns: [northwest, north-west]
    backward: [northwest of]
  southeast:
    nouns: [southeast, south-east]
    backward: [southeast of]
  southwest:
    nouns: [southwest, south-west]
    backward: [southwest of]
  twin town:
    nouns: [twin town, twin city, sister city]
    forward: [twinned with]
    backward: [twinned with]
    same: [twin city, sister city, sister cities]
  twin country:
    nouns: [twin country]
    forward: [twinned with]
  time zone:
    nouns: [time zone, timezone, time, local time, standard time, clock, UTC time zone]
    forward: [in the time zone]
    same: [timezone]
  daylight saving time zone:
    nouns: [summer time zone, daylight saving time zone, summer time]
    same: [timezone dst]
  utc offset:
    nouns: [UTC offset, time offset, time difference, offset]
  postal code:
    nouns: [postal code, zip code, postcode, zip]
    same: [zip code, postcode, zip, zipcode]
  area code:
    nouns: [area code, dialling code, dialing code, telephone code, calling code, phone prefix]
    same: [calling code, dialling code]
  lat:
    nouns: [latitude]
    same: [latitude]
  long:
    nouns: [longitude]
    same: [longitude]
  currency:
    nouns: [currency, money, monetary unit, legal tender, coin, cash, national currency, official currency]
    forward: [pay with, pay in, use, pay, spend, use as money, accept]
    backward: [used in, circulate in]
  language:
    nouns: [language, tongue, spoken language, main language]
    forward: [speak, written in, in, published in, filmed in, use, sung in, people speak]
    backward: [spoken in, used in]
    same: [languages, common languages, in language, langs]
  official language:
    nouns: [official language, language, national language]
    forward: [speak, speak officially, people speak]
    backward: [spoken in, official in]
    same: [official languages]
  regional language:
    nouns: [regional language, minority language]
    backward: [spoken in]
    same: [regional languages]
  original language:
    nouns: [original language, language]
    forward: [originally written in, written in]
  spoken in:
    nouns: [country, region, area]
    forward: [spoken in, used in, found in, from, native to]
    backward: [speak, people speak]
  language family:
    nouns: [language family, family, root, language group, branch]
    forward: [belong to, descend from, derive from, part of]
    same: [fam, familycolor]
  script:
    nouns: [script, writing system, alphabet]
    forward: [written in, written with]
    same: [writing system]
  speakers:
    nouns: [number of speakers, speakers]
    forward: [spoken by, people speak]
    backward: [speak]
    adjectives: [widely spoken]
    same: [number of speakers]
  iso 6393 code:
    nouns: [ISO code, language code, code]
    same: [iso 6391 code, iso 6392 code, language code]
  ethnic group:
    nouns: [ethnic group, ethnicity, people, ethnic community, minority]
    forward: [inhabited by]
    backward: [live in, inhabit]
    same: [ethnic groups]
  demonym:
    nouns: [demonym, name of the inhabitants, name of the people]
    forward: [inhabitants called, people called]
    same: [population demonym]
  anthem:
    nouns: [anthem, national anthem, hymn, national song]
    same: [national anthem]
  motto:
    nouns: [motto, slogan, maxim, state motto]
    same: [national motto]
  flag:
    nouns: [flag]
  symbol:
    nouns: [symbol, emblem]
  gross domestic product:
    nouns: [GDP, gross domestic product]
    adjectives: [rich, wealthy]
    same: [gdp, gdp nominal, gdp ppp]
  human development index:
    nouns: [human development index, HDI]
    adjectives: [developed]
    same: [hdi]
  top level domain:
    nouns: [top-level domain, internet domain, domain]
    same: [cctld]
  drives on:
    nouns: [driving side]
    forward: [drive on]
  climate:
    nouns: [climate, weather]
  named after:
    nouns: [namesake, eponym]
    forward: [named after, named for, take its name from, called after, named in honour of]
    backward: [give its name to]
    same: [named for, eponym, namesake]
  settlement type:
    nouns: [type of settlement, kind of place, status]
  census year:
    nouns: [census year, census]
  iucn category:
    nouns: [IUCN category, protection category]

  # Buildings and transport
  architect:
    nouns: [architect, designer, builder]
    forward: [designed by, built by, planned by, conceived by]
    backward: [design, build, plan, conceive, draw the plans of, behind]
    same: [architects]
  architectural style:
    nouns: [architectural style, style, architecture, building style]
    forward: [built in, designed in]
    same: [architecture, architecture style]
  significant building:
    nouns: [significant building, building, notable building, work]
    forward: [design, build]
    backward: [designed by, built by]
    same: [significant buildings]
  significant project:
    nouns: [significant project, project]
    forward: [work on, design]
    backward: [designed by]
    same: [significant projects]
  builder:
    nouns: [builder, constructor, contractor, shipyard, maker]
    forward: [built by, constructed by, made by]
    backward: [build, construct, make]
    same: [main contractor, constructor]
  year of construction:
    nouns: [year of construction, construction date, construction]
    forward: [built, constructed, erected]
    adjectives: [old]
    same: [built, construction year]
  building start date:
    nouns: [start of construction, construction start]
    forward: [built, construction begin, construction start, begun]
    same: [beginning date, construction start date]
  completion date:
    nouns: [completion date, end date, completion, end, last episode]
    forward: [completed, finished, built, end, last aired]
    same: [building end date, completed]
  opening date:
    nouns: [opening date, opening, inauguration]
    forward: [open, opened, inaugurated, start operating, built]
    adjectives: [old, new]
    same: [opened, opening, inauguration date]
  opening year:
    nouns: [opening year, year of opening, opening]
    forward: [open, opened, inaugurated, start operating]
    adjectives: [old, new]
  closing date:
    nouns: [closing date, closure]
    forward: [close, closed, shut down]
    same: [closed, closing year]
  floor count:
    nouns: [number of floors, floors, storeys, stories, levels, floor count]
    same: [floors, number of floors]
  floor area:
    nouns: [floor area, floor space]
  number of rooms:
    nouns: [number of rooms, rooms]
    same: [rooms]
  bed count:
    nouns: [number of beds, beds]
    same: [beds]
  capacity:
    nouns: [capacity, seating capacity, seats, number of seats, spectators]
    forward: [hold, seat, accommodate, people fit, hold people]
    backward: [fit in]
    adjectives: [big, large]
    same: [seating capacity]
  tenant:
    nouns: [tenant, occupant, home team]
    forward: [occupied by, host, house, home to]
    backward: [occupy, play at, rent]
    same: [tenants, current tenants]
  number of visitors:
    nouns: [number of visitors, visitors, attendance]
    forward: [visited by, attract, people visit]
    backward: [visit]
    adjectives: [visited, popular, busy]
    same: [visitors, visitation num]
  collection:
    nouns: [collection]
    forward: [exhibit, display, hold]
  museum:
    nouns: [museum, gallery]
    forward: [exhibited in, displayed in, kept in, hang in, housed in]
    backward: [exhibit, display, house]
  curator:
    nouns: [curator]
    forward: [curated by]
    backward: [curate]
  nrhp reference number:
    nouns: [NRHP reference number, reference number]
  added:
    nouns: [date of listing]
    forward: [added, listed]
  crosses:
    nouns: [river, crossing]
    forward: [cross, span, go over, pass over, over, bridge, straddle, run across, go across, stretch over, connect]
    backward: [crossed by, spanned by]
  bridge carries:
    nouns: [traffic]
    forward: [carry]
    backward: [carried by]
    same: [carries]
  mainspan:
    nouns: [main span, span, longest span]
    same: [main span]
  maintained by:
    nouns: [maintainer]
    forward: [maintained by, looked after by, managed by]
    backward: [maintain, look after]
    same: [maint]
  route start:
    nouns: [start, route start, starting point, beginning, terminus]
    forward: [start at, begin at, start from, leave from]
    same: [terminus a]
  route end:
    nouns: [end, route end, end point, terminus, destination]
    forward: [end at, finish at, lead to, go to, terminate at]
    same: [terminus b]
  route junction:
    nouns: [junction, route junction, intersection, interchange]
    forward: [intersect, meet, cross, connect to]
    same: [junction]
  route number:
    nouns: [route number, road number]
  serving railway line:
    nouns: [railway line, line, serving line]
    forward: [served by, 'on']
    backward: [serve, stop at, go to]
    same: [line, lines]
  number of stations:
    nouns: [number of stations, stations, stops]
    same: [stations]
  number of lines:
    nouns: [number of lines, lines]
  line length:
    nouns: [line length, length]
    adjectives: [long, short]
  railway platforms:
    nouns: [number of platforms, platforms]
  railway rolling stock:
    nouns: [rolling stock, train]
  passengers per year:
    nouns: [number of passengers, passengers, ridership, traffic]
    forward: [carry, handle]
    adjectives: [busy]
    same: [passengers, passengers per day, ridership]
  hub airport:
    nouns: [hub, hub airport, base, main airport, home airport]
    forward: [based at, operate from, fly from, fly out of]
    backward: [hub of, hub for]
    same: [hubs, hub]
  target airport:
    nouns: [airport served, airport, focus city, destination]
    forward: [serve, fly to, land at]
    backward: [served by]
    same: [focus cities]
  destination:
    nouns: [destination]
    forward: [fly to, go to, serve, travel to]
    backward: [served by]
    same: [destinations]
  alliance:
    nouns: [alliance, airline alliance]
    forward: [member of, part of, belong to, join]
    backward: [include]
  fleet size:
    nouns: [fleet size, fleet, number of aircraft, planes]
  frequent flyer:
    nouns: [frequent flyer programme, frequent flyer program, loyalty program]
  iata airline code:
    nouns: [IATA code, airline code, airport code, code]
    same: [iata, iata location identifier]
  icao airline code:
    nouns: [ICAO code, code]
    same: [icao, icao location identifier]
  faa location identifier:
    nouns: [FAA code, FAA identifier]
  runway length:
    nouns: [runway length, length of the runway, runway]
    adjectives: [long]
  runway surface:
    nouns: [runway surface, surface of the runway]
    forward: [runway made of]
  runway designation:
    nouns: [runway name, runway designation, runway]
    same: [runway name]
  manufacturer:
    nouns: [manufacturer, maker, builder, producer, brand, carmaker, company]
    forward: [made by, manufactured by, built by, produced by, assembled by, from]
    backward: [make, manufacture, build, produce]
    same: [manufacturers, maker]
  assembly:
    nouns: [assembly plant, place of assembly, assembly, factory]
    forward: [assembled in, built in, made in, manufactured in, produced in]
    backward: [assemble]
  body style:
    nouns: [body style, body, body type]
  layout:
    nouns: [layout, drive layout, configuration]
  transmission:
    nouns: [transmission, gearbox]
  engine:
    nouns: [engine, motor]
    forward: [powered by]
    backward: [power]
  wheelbase:
    nouns: [wheelbase]
  automobile platform:
    nouns: [platform, base, chassis]
    forward: [built on, based on]
  related mean of transportation:
    nouns: [related vehicle, related car, related model, similar car]
    forward: [related to, similar to]
    backward: [related to, similar to]
  production start year:
    nouns: [start of production, first production year]
    forward: [produced from, first produced, introduced, launched, go into production]
    same: [model start year, production]
  production end year:
    nouns: [end of production, last production year]
    forward: [produced until, discontinued]
    same: [model end year]
  number built:
    nouns: [number built, units built, units]
    forward: [built, produced]
  top speed:
    nouns: [top speed, maximum speed, speed]
    adjectives: [fast, quick, slow]
    same: [max speed, maximum speed, speed]
  design company:
    nouns: [design company, designer, design firm]
    forward: [designed by]
    backward: [design]
  ship launch:
    nouns: [launch date, launch]
    forward: [launched]
  ship beam:
    nouns: [beam, width]
    adjectives: [wide]
  ship draft:
    nouns: [draught, draft]
  commissioning date:
    nouns: [commissioning date]
    forward: [commissioned, enter service]
  homeport:
    nouns: [home port, port]
    forward: [based in]
    same: [home port, ship homeport]
  maiden flight:
    nouns: [first flight, maiden flight]
    forward: [first fly]
    same: [first flight]

  # Space and nature
  mission:
    nouns: [mission, space mission, spaceflight, flight]
    forward: [fly on, take part in, serve on, 'on', crew member of, astronaut of]
    backward: [crewed by]
    same: [missions]
  crew members:
    nouns: [crew, crew member, astronaut, cosmonaut]
    forward: [crewed by, flown by]
    backward: [fly on, take part in, on board]
    same: [crew member, crew, crew 1 up, crew 2 up, crew 3 up]
  launch site:
    nouns: [launch site, launch pad, spaceport]
    forward: [launched from, lift off from, take off from]
    same: [launch pad]
  launch date:
    nouns: [launch date, launch, liftoff]
    forward: [launched, lift off, take off]
  landing date:
    nouns: [landing date, landing]
    forward: [land, return]
  launch vehicle:
    nouns: [launch vehicle, rocket, launcher]
    forward: [launched by]
    backward: [launch]
    same: [rocket]
  time in space:
    nouns: [time in space]
    forward: [spend in space]
  next mission:
    nouns: [next mission, following mission]
    forward: [followed by]
    backward: [follow]
  previous mission:
    nouns: [previous mission]
    forward: [preceded by]
    backward: [precede]
  discoverer:
    nouns: [discoverer, finder]
    forward: [discovered by, found by, first observed by, identified by]
    backward: [discover, find, first observe, spot, identify]
    same: [discovered by]
  discovered:
    nouns: [date of discovery, discovery]
    forward: [discovered, found]
    same: [discovery date]
  inventor:
    nouns: [inventor, creator]
    forward: [invented by, created by, devised by]
    backward: [invent, create, devise, come up with]
    same: [invented by]
  satellite of:
    nouns: [planet]
    forward: [orbit, revolve around, moon of]
    backward: [orbited by]
  orbital period:
    nouns: [orbital period, year length]
    forward: [orbit in]
  mean radius:
    nouns: [radius, size]
    adjectives: [big, large]
    same: [radius]
  temperature:
    nouns: [temperature]
    adjectives: [hot, cold, warm]
    same: [mean temperature]
  constellation:
    nouns: [constellation]
    forward: [in]
  kingdom:
    nouns: [kingdom, biological kingdom]
    forward: [belong to, classified in]
    same: [regnum]
  phylum:
    nouns: [phylum]
    forward: [belong to]
  class:
    nouns: [class, category, type]
    forward: [belong to, type of, kind of, classified as]
    same: [classis]
  order:
    nouns: [order]
    forward: [belong to]
    same: [ordo]
  family:
    nouns: [family]
    forward: [belong to, member of, part of, related to]
    same: [familia]
  genus:
    nouns: [genus]
    forward: [belong to]
  species:
    nouns: [species, kind of animal, race]
    forward: [belong to]
  breed:
    nouns: [breed, race]
  conservation status:
    nouns: [conservation status, status]
    adjectives: [endangered, threatened]
  binomial authority:
    nouns: [binomial authority, describer]
    forward: [described by, named by]
    backward: [describe, name]
  synonym:
    nouns: [synonym, other name]
    forward: [also called]
    same: [synonyms]
  sire:
    nouns: [sire, father]
    forward: [sired by]
    backward: [sire]
  grandsire:
    nouns: [grandsire, grandfather]
  icd 10:
    nouns: [ICD code, ICD-10 code, classification code]
    same: [icd 9]
  symptom:
    nouns: [symptom, sign]
    forward: [cause]
    same: [symptoms]
  treatment:
    nouns: [treatment, cure, therapy]
    forward: [treated with, cured by]
    backward: [treat, cure]
  speciality:
    nouns: [speciality, specialty, specialisation, field]
    forward: [specialise in, specialize in]
    same: [specialty, specialities, specialism]
  iupac name:
    nouns: [IUPAC name, chemical name]

  # Food
  ingredient:
    nouns: [ingredient, main ingredient, component, content, recipe]
    forward: [contain, made with, made of, made from, need, include, use, require, cooked with, go with, call for, consist of, composed of, prepared with, put in, baked with]
    backward: [in, go into, used in, needed for]
    same: [ingredients, main ingredient, recipe ingredient]
  course:
    nouns: [course, type of dish, circuit]
    forward: [served as]
  serving temperature:
    nouns: [serving temperature]
    forward: [served]
    same: [served]
  calories:
    nouns: [calories, energy]
    adjectives: [caloric]
    same: [approximate calories]
  carbs:
    nouns: [carbohydrates, carbs]
    same: [carbohydrate]
  fat:
    nouns: [fat]
    adjectives: [fatty]
  protein:
    nouns: [protein]
  growing grape:
    nouns: [grape, grape variety, variety]
    forward: [grow]
    backward: [grow in, grown in, cultivated in]
    same: [grapes]
  wine region:
    nouns: [wine region, region, area]
    forward: [grown in, grow in, cultivated in]

  # Books, films, music and games
  author:
    nouns: [author, writer, novelist, creator, poet, playwright, painter]
    forward: [written by, by, authored by, penned by, created by, painted by, from]
    backward: [write, author, pen, create, publish, paint, behind, come up with, responsible for]
    same: [authors, written by]
  writer:
    nouns: [writer, screenwriter, songwriter, author, scriptwriter, lyricist, screenplay, script]
    forward: [written by, by, penned by, scripted by, composed by]
    backward: [write, pen, script, compose, write the screenplay for, co-write]
    same: [writers, writtenby, screenplay, screenwriter]
  creator:
    nouns: [creator, inventor, author, maker, originator, designer, father, brains, mastermind, sculptor, painter]
    forward: [created by, invented by, made by, by, conceived by, devised by, developed by, drawn by]
    backward: [create, invent, make, conceive, devise, come up with, think up, draw, dream up, behind, originate, responsible for]
    same: [creators, created by]
  illustrator:
    nouns: [illustrator, artist]
    forward: [illustrated by, drawn by]
    backward: [illustrate, draw]
  cover artist:
    nouns: [cover artist, cover designer, cover illustrator, cover]
    forward: [cover drawn by, cover designed by]
    backward: [design the cover of, draw the cover of, illustrate the cover of]
  translator:
    nouns: [translator]
    forward: [translated by]
    backward: [translate]
  editor:
    nouns: [editor, editor-in-chief, chief editor]
    forward: [edited by, written by, run by]
    backward: [edit, write, run]
    same: [chief editor, editor in chief]
  publisher:
    nouns: [publisher, publishing house, publishing company, company, house, editor]
    forward: [published by, released by, issued by, by, put out by, made by, from]
    backward: [publish, release, issue, put out, bring out, make]
    same: [publishers, published by]
  publication date:
    nouns: [publication date, date of publication, publication year, release date, publication]
    forward: [published, released, come out, appear, written, first published, issued]
    adjectives: [old, recent, new, early, late]
    same: [pub date, published, date published, first publication year, first publication date]
  release date:
    nouns: [release date, date of release, release, release year, launch date, publication date, premiere]
    forward: [released, come out, published, launched, appear, premiere, air, first shown, hit theaters, made, hit the shelves, go on sale, drop, debut, become available, out, date from]
    adjectives: [old, recent, new, early, late]
    same: [released, release, release year]
  number of pages:
    nouns: [number of pages, pages, page count, length]
    adjectives: [long, short, thick, big]
    same: [pages, page count]
    forward: [run to]
  isbn:
    nouns: [ISBN, ISBN number]
  issn:
    nouns: [ISSN]
  oclc:
    nouns: [OCLC number, OCLC]
  lcc:
    nouns: [Library of Congress classification, LCC]
  dcc:
    nouns: [Dewey decimal classification, Dewey number]
    same: [dewey]
  media type:
    nouns: [media type, format, medium, print format]
    forward: [available in, printed in, published as]
  genre:
    nouns: [genre, style, kind of music, type of music, style of music, music, kind, type, sort, category, musical style, kind of game, type of game, kind of film, sound, music genre, music style, musical genre, film genre, game genre, kind of movie, type of film, type of movie, kind of album, type of album, kind of artist, kind of band, type of show]
    forward: [play, perform, make, sing, classified as, belong to, considered, sound like, known for playing, fall under, fall into, write, produce, specialise in]
    backward: [played by]
    same: [genres]
  literary genre:
    nouns: [genre, literary genre, kind of book, type of book, type of fiction, kind, type, style, category]
    forward: [classified as, belong to]
  non fiction subject:
    nouns: [subject, topic, theme, non-fiction subject]
    forward: [about, deal with, cover, discuss, 'on']
  subject:
    nouns: [subject, topic, theme, category]
    forward: [about, deal with, cover]
    same: [subjects, topic, about, subject of play]
  series:
    nouns: [series, franchise, saga, show, cycle]
    forward: [part of, belong to, in, from, episode of, appear in, character in]
    backward: [include, contain, feature]
    same: [television series, part of series]
  subsequent work:
    nouns: [sequel, next work, follow-up, next book, next album, next single, next episode, successor, subsequent work]
    forward: [followed by, come before, precede, lead to]
    backward: [follow, come after, after]
    same: [followed by, next, next single, next album]
  previous work:
    nouns: [previous work, prequel, previous book, previous album, previous single, previous episode, predecessor]
    forward: [preceded by, follow, come after, sequel to]
    backward: [precede, come before, before]
    same: [last single, prev, last album]
  based on:
    nouns: [basis, source, source material, original work]
    forward: [based on, adapted from, inspired by, adaptation of]
    backward: [inspire, adapted into, adapted as]
    same: [is based on]
  circulation:
    nouns: [circulation, copies, readership]
    forward: [sell]
  frequency of publication:
    nouns: [frequency, publication frequency]
    forward: [published every, come out]
  director:
    nouns: [director, filmmaker, film director, maker, head]
    forward: [directed by, by, made by, filmed by, shot by, from, headed by, run by]
    backward: [direct, make, film, shoot, helm, run, head, behind, behind the camera of, stage]
    same: [directors, directed by]
  starring:
    nouns: [actor, actress, star, cast, cast member, lead, lead actor, performer, leading actor, lead role, main actor, leading lady, co-star]
    forward: [star, starring, feature, with, played by]
    backward: [star in, act in, play in, appear in, perform in, feature in, cast in, in, have a role in, work in, take part in, co-star in, headline]
    same: [actor, actors, cast, cast member]
  guest:
    nouns: [guest, guest star, guest actor]
    forward: [guest starring, feature]
    backward: [guest star in, appear in, guest on]
    same: [guests]
  producer:
    nouns: [producer, film producer, record producer]
    forward: [produced by, made by, by]
    backward: [produce, make, finance]
    same: [producers, produced by]
  executive producer:
    nouns: [executive producer, producer, showrunner]
    forward: [executive produced by, produced by]
    backward: [executive produce, produce]
  studio:
    nouns: [studio, production company, film studio, company]
    forward: [produced by, made by, recorded at]
    backward: [produce, make]
    same: [production company, production companies]
  company:
    nouns: [company, firm, production company]
    forward: [produced by, made by, work for]
    backward: [produce]
  distributor:
    nouns: [distributor, distribution company, distributing label, studio]
    forward: [distributed by, released by]
    backward: [distribute, release]
    same: [distributors, distributing company, distributing label]
  cinematography:
    nouns: [cinematographer, director of photography, cinematography, cameraman, photography]
    forward: [shot by, filmed by, photographed by]
    backward: [shoot, film, photograph, do the cinematography for]
    same: [cinematographer]
  editing:
    nouns: [editor, film editor, editing]
    forward: [edited by, cut by]
    backward: [edit, cut]
    same: [film editor]
  music composer:
    nouns: [composer, music composer, music, soundtrack, score, musician]
    forward: [music by, scored by, composed by, set to music by]
    backward: [compose, score, compose the music for, write the music for, compose the soundtrack for, do the music for, make the music for, create music for, create the music for]
    same: [music, music by]
  composer:
    nouns: [composer, music, theme, soundtrack, songwriter, musician]
    forward: [composed by, written by, scored by, music by]
    backward: [compose, write, score, write the music for, write the theme of]
    same: [composers]
  theme music composer:
    nouns: [theme music composer, theme composer, theme music, theme]
    forward: [theme composed by, theme by]
    backward: [compose the theme of, write the theme of]
  opening theme:
    nouns: [opening theme, theme song, theme tune, theme, intro]
    forward: [open with]
    same: [opentheme]
  lyrics:
    nouns: [lyricist, lyrics, songwriter, words]
    forward: [lyrics by, written by]
    backward: [write the lyrics of, write the words of, write]
    same: [lyricist, all lyrics]
  narrator:
    nouns: [narrator, voice]
    forward: [narrated by, told by]
    backward: [narrate, tell]
    same: [narrated]
  presenter:
    nouns: [presenter, host, anchor, moderator]
    forward: [presented by, hosted by]
    backward: [present, host, anchor]
    same: [host, presented by]
  animator:
    nouns: [animator]
    forward: [animated by]
    backward: [animate]
  voice:
    nouns: [voice, voice actor, voice actress, actor, actress]
    forward: [voiced by, dubbed by, played by]
    backward: [voice, dub, lend a voice to, do the voice of, play, speak for, talk for, play the voice of, voice act]
    same: [voices, voiced by]
  portrayer:
    nouns: [actor, actress, portrayer, performer]
    forward: [played by, portrayed by, acted by]
    backward: [play, portray, act as, play the role of, star as, embody]
    same: [portrayed by]
  character in play:
    nouns: [character, role, protagonist, hero]
    forward: [feature]
    backward: [appear in, character in]
    same: [characters, character]
  first appearance:
    nouns: [first appearance, debut]
    forward: [first appear in, debut in, introduced in]
    same: [first]
  last appearance:
    nouns: [last appearance, final appearance]
    forward: [last appear in]
    same: [last]
  setting of play:
    nouns: [setting, scene]
    forward: [set in, take place in]
    same: [setting]
  premiere place:
    nouns: [place of premiere, premiere venue]
    forward: [premiere at, first performed at]
  premiere date:
    nouns: [premiere, premiere date, first performance, opening night]
    forward: [premiere, first performed, first staged]
    same: [premiere year, premiere]
  runtime:
    nouns: [running time, runtime, duration, length, minutes]
    forward: [last, run for, go on for, take]
    adjectives: [long, short]
    same: [duration, running time]
  budget:
    nouns: [budget, cost, production cost]
    forward: [cost, cost to make]
    adjectives: [expensive, costly, cheap]
  gross:
    nouns: [box office, gross, takings, earnings, revenue]
    forward: [gross, earn, make, bring in]
    adjectives: [successful, profitable]
    same: [box office]
  cost:
    nouns: [cost, price]
    forward: [cost]
    adjectives: [expensive, costly, cheap]
    same: [construction cost]
  price:
    nouns: [price, cost]
    forward: [cost, sell for, priced at]
    adjectives: [expensive, cheap, costly]
    same: [unit price]
  number of episodes:
    nouns: [number of episodes, episodes]
    adjectives: [long]
    same: [num episodes, episodes]
  number of seasons:
    nouns: [number of seasons, seasons]
    same: [num seasons, seasons]
  episode number:
    nouns: [episode number, episode]
  season number:
    nouns: [season, season number]
  network:
    nouns: [network, channel, broadcaster, TV network, station]
    forward: [broadcast by, air on, shown on, affiliated with, 'on']
    backward: [broadcast, air, show]
    same: [broadcast network]
  channel:
    nouns: [channel, TV channel, network, broadcaster]
    forward: [broadcast on, air on, shown on, broadcast by]
    backward: [broadcast, air, show]
  former broadcast network:
    nouns: [former network, former broadcast network, previous network]
    forward: [formerly affiliated with]
    same: [former affiliations]
  first air date:
    nouns: [first air date, first broadcast, launch date, first episode]
    forward: [first air, first broadcast, start broadcasting, go on air, launched, air]
    same: [first aired, airdate]
  last air date:
    nouns: [last air date, last broadcast, last episode]
    forward: [last air, end, go off air]
    same: [last aired]
  broadcast area:
    nouns: [broadcast area, coverage area, area, market]
    forward: [broadcast in, broadcast to, air in, serve, cover, heard in, available in, circulate in, tuned in]
  sister station:
    nouns: [sister station, sister channel]
    same: [sister stations, sister names, sister channel]
  programme format:
    nouns: [format, programme format, program format, kind of music, type of music, genre, programming, type of broadcast]
    forward: [play, broadcast, air]
  format:
    nouns: [format]
    forward: [released on, available in]
  picture format:
    nouns: [picture format, image format, resolution]
  frequency:
    nouns: [frequency, wavelength]
    forward: [broadcast on]
  call sign:
    nouns: [call sign, callsign, call letters]
    same: [callsign]
  former callsign:
    nouns: [former call sign, former callsign]
  callsign meaning:
    nouns: [call sign meaning, meaning of the call sign]
    forward: [stand for]
  licensee:
    nouns: [licensee, licence holder]
    forward: [licensed to]
  share of audience:
    nouns: [audience share, audience]
    adjectives: [watched]
  artist:
    nouns: [artist, singer, performer, band, musician, group, painter]
    forward: [by, performed by, sung by, recorded by, released by, from, made by, painted by]
    backward: [sing, perform, record, release, make, put out, paint, cover]
    same: [musical artist, musical band, by artist, performer]
  album:
    nouns: [album, record, LP]
    forward: ['on', from, appear on, included in, released on, track on]
    backward: [contain, include, feature]
    same: [from album, in album]
  track number:
    nouns: [track number, track]
  record label:
    nouns: [record label, label, record company, music label, music company]
    forward: [signed to, signed with, record for, released on, released by, under, 'on', under contract with]
    backward: [sign, release, represent]
    same: [label, labels]
  recorded in:
    nouns: [recording place, recording studio, studio]
    forward: [recorded in, recorded at, taped in]
    same: [recorded]
  record date:
    nouns: [recording date]
    forward: [recorded]
  band member:
    nouns: [member, band member, current member, musician, line-up, lineup, singer, guitarist, drummer, bassist, frontman, frontwoman, lead singer, vocalist, keyboardist, bandmate]
    forward: [consist of, made up of, include, composed of]
    backward: [play in, member of, belong to, in, sing in, part of, play with, join, make up, form, perform in, sing for, front, in the band]
    same: [current members]
  former band member:
    nouns: [former member, past member, ex-member, former band member, old member, previous member, member, ex-bandmate, original member, departed member]
    forward: [used to include]
    backward: [used to play in, leave, former member of, quit, play in, used to be in, once play in, formerly in, no longer in, part of]
    same: [past members]
  associated band:
    nouns: [associated band, associated act, related band, band, group, collaborator]
    forward: [associated with, play with, play in, collaborate with, work with, linked to, member of]
    backward: [associated with, collaborate with]
    same: [associated acts]
  associated musical artist:
    nouns: [associated artist, associated musician, associated musical artist, related artist, collaborator]
    forward: [associated with, play with, collaborate with, work with]
    backward: [associated with, collaborate with]
  instrument:
    nouns: [instrument, musical instrument]
    forward: [play, perform on, use]
    backward: [played by, used in]
    same: [instruments]
  notable instruments:
    nouns: [notable instrument, instrument, guitar]
    forward: [play]
  background:
    nouns: [background, kind of act]
  stylistic origin:
    nouns: [stylistic origin, origin, root, influence]
    forward: [derive from, originate from, come from, grow out of, evolve from, stem from]
    backward: [give rise to, lead to]
    same: [stylistic origins]
  derivative:
    nouns: [derivative, derived genre, offshoot, derivative form]
    forward: [give rise to, lead to]
    backward: [derive from, come from]
    same: [derivatives]
  music subgenre:
    nouns: [subgenre, sub-genre, variety]
    forward: [include]
    same: [subgenres]
  music fusion genre:
    nouns: [fusion genre, fusion]
    same: [fusiongenres]
  developer:
    nouns: [developer, maker, creator, studio, programmer, development studio, company, dev, development team]
    forward: [developed by, made by, created by, programmed by, built by, by, written by, designed by]
    backward: [develop, make, create, program, build, code, write, behind, design, produce, responsible for]
    same: [developers, developed by]
  designer:
    nouns: [designer, creator, architect, stylist]
    forward: [designed by, created by, conceived by, invented by]
    backward: [design, create, conceive, invent]
    same: [designers, designed by, design]
  computing platform:
    nouns: [platform, console, system, gaming platform, machine, computer, device, hardware]
    forward: [run on, available on, released on, released for, playable on, played on, for, 'on', come out on, play on, work on, made for, developed for, ported to, compatible with, out on]
    backward: [run, support]
    same: [platforms, platform, supported platforms, game platform]
  computing media:
    nouns: [medium, media, storage medium]
    forward: [distributed on, come on]
  computing input:
    nouns: [input, input device, controller, controls]
    forward: [controlled with, played with]
  requirement:
    nouns: [system requirements, requirement]
    forward: [require, need]
    same: [requirements]
  game engine:
    nouns: [game engine, engine]
    forward: [powered by, built with, use, run on]
    backward: [power]
  modes:
    nouns: [game mode, mode, gameplay mode]
    forward: [played in]
    same: [mode]
  operating system:
    nouns: [operating system, OS, system, platform]
    forward: [run on, work on, available for, support, compatible with]
    same: [os]
  programming language:
    nouns: [programming language, language]
    forward: [written in, programmed in, coded in, implemented in, developed in]
  license:
    nouns: [licence, license]
    forward: [licensed under, released under, distributed under]
    same: [licence]
  latest release version:
    nouns: [latest version, version, current version, latest release]
    same: [version, software version]
  latest release date:
    nouns: [latest release date, last update]
    forward: [last updated]
  cpu:
    nouns: [processor, CPU, chip]
    forward: [powered by]
    same: [processor]

  # Organisations
  founded by:
    nouns: [founder, co-founder, creator, founding father, originator]
    forward: [founded by, established by, created by, started by, set up by, formed by, launched by]
    backward: [found, establish, create, start, set up, form, co-found, launch, behind, build, open, begin, incorporate, invent]
    same: [founder, founders]
  founding date:
    nouns: [founding date, date of foundation, foundation, founding, creation date, establishment, creation, independence, inception, founding year, year of foundation, date of establishment, start]
    forward: [founded, established, created, formed, set up, started, incorporated, exist since, become independent, come into being, come into existence, begin, open, date from, date back to, proclaimed, born, admitted, gain independence, get independence, win independence, declare independence]
    adjectives: [old, young, new]
    same: [founded, established, established date, date founded]
  founding year:
    nouns: [founding year, year of foundation, foundation, founding, year of creation, inception, founding date, creation date]
    forward: [founded, established, created, formed, set up, started, exist since, come into being, begin, open, date from, date back to]
    adjectives: [old, young, new]
  formation date:
    nouns: [formation date, founding date, formation, creation]
    forward: [formed, founded, created, established, set up, come into being, date from, start, begin]
    adjectives: [old, young]
    same: [formation, formed]
  formation year:
    nouns: [year of formation, founding year, formation]
    forward: [formed, founded, created, established, come into being, date from, start, begin, set up]
    adjectives: [old, young]
  foundation place:
    nouns: [place of foundation, founding place, foundation place, birthplace]
    forward: [founded in, established in, started in, created in, formed in, set up in]
    same: [founding location]
  foundation:
    nouns: [foundation, founding]
    forward: [founded in, established in, started in]
  dissolution date:
    nouns: [dissolution date, dissolution, end, fall, collapse]
    forward: [dissolve, end, disband, cease to exist, collapse, fall, abolished, break up]
    same: [dissolved, date end]
  dissolution year:
    nouns: [year of dissolution, dissolution, end]
    forward: [dissolve, end, disband, cease to exist, collapse, abolished]
  extinction year:
    nouns: [year of closure, closure, end]
    forward: [close, cease operations, go out of business, go bankrupt, shut down, defunct, fold]
    same: [extinction date, defunct, ceased]
  headquarter:
    nouns: [headquarters, head office, HQ, seat, base, main office, home office, location, main base, home base, corporate headquarters, offices]
    forward: [headquartered in, based in, located in, have its seat in, operate from, have its head office in, have its offices in, run from, sit in]
    backward: [home to]
    same: [headquarters, hq, head office]
  industry:
    nouns: [industry, sector, business, line of business, field, branch, activity, line of work]
    forward: [operate in, work in, active in, specialise in, in the business of, deal in]
    same: [industries]
  product:
    nouns: [product, goods]
    forward: [produce, make, sell, manufacture, offer, develop, market]
    backward: [made by, produced by, sold by, developed by]
    same: [products]
  service:
    nouns: [service]
    forward: [provide, offer, deliver]
    backward: [provided by, offered by]
    same: [services]
  brand:
    nouns: [brand, make]
    same: [brands]
  supplier:
    nouns: [supplier, vendor, provider]
    forward: [supplied by, provided by]
    backward: [supply, provide]
  customer:
    nouns: [customer, client, buyer]
    forward: [bought by, ordered by]
    backward: [buy, order]
    same: [client]
  owner:
    nouns: [owner, proprietor, holder]
    forward: [owned by, belong to, held by, bought by, property of, controlled by]
    backward: [own, possess, hold, buy, acquire, control, have a stake in, take over, purchase]
    same: [owners, owned by]
  owning company:
    nouns: [owner, owning company, parent company, holding company]
    forward: [owned by, belong to, controlled by]
    backward: [own, control, hold]
    same: [owning organisation]
  parent company:
    nouns: [parent company, parent organisation, parent, owner, holding company, mother company]
    forward: [owned by, subsidiary of, belong to, part of, division of]
    backward: [own, control]
    same: [parent organisation, parent organization, parent agency, sub organization of]
  subsidiary:
    nouns: [subsidiary, daughter company, affiliate, branch]
    forward: [own, control, parent of]
    backward: [owned by, belong to]
    same: [subsid, subsidiaries, sub organization]
  division:
    nouns: [division, branch, unit]
    same: [divisions]
  operator:
    nouns: [operator, operating company, manager]
    forward: [operated by, run by, managed by, used by]
    backward: [operate, run, manage, use]
    same: [operated by, operators, operating organisation]
  key person:
    nouns: [key person, key people, CEO, chief executive, boss, executive, head, leader, chairman, president]
    forward: [run by, led by, headed by, managed by]
    backward: [run, lead, head, manage]
    same: [key people]
  ceo:
    nouns: [CEO, chief executive, boss, head]
    forward: [run by, led by]
    backward: [run, lead, head]
    same: [chief executive officer]
  board:
    nouns: [board, board of directors]
    forward: [sit on the board of, board member of]
  number of employees:
    nouns: [number of employees, employees, staff, workforce, workers, headcount, people]
    forward: [employ, people work, people employed, employees work, employ people]
    backward: [work for, work at]
    adjectives: [big, large, small]
    same: [num employees]
  staff:
    nouns: [staff, number of staff, employees, personnel]
    forward: [employ]
    backward: [work at]
    same: [number of staff, administrative staff]
  number of locations:
    nouns: [number of locations, stores, shops, branches, outlets, restaurants, locations]
    same: [num locations]
  number of members:
    nouns: [number of members, members, membership]
    adjectives: [big, large]
    same: [membership]
  member:
    nouns: [member, participant]
    forward: [consist of, include, made up of]
    backward: [member of, belong to, part of, in, join]
    same: [members, has member]
  member of:
    nouns: [membership, organisation, group, team]
    forward: [member of, belong to, part of, in, join]
    backward: [include]
  revenue:
    nouns: [revenue, turnover, sales, income, earnings]
    forward: [earn, make, generate, bring in]
    adjectives: [rich, big]
  net income:
    nouns: [net income, profit, earnings]
    forward: [earn]
    adjectives: [profitable]
    same: [profit]
  operating income:
    nouns: [operating income, operating profit]
  assets:
    nouns: [assets, total assets]
  equity:
    nouns: [equity]
  region served:
    nouns: [region served, area served, market]
    forward: [serve, operate in, active in, available in]
    backward: [served by]
    same: [area served]
  slogan:
    nouns: [slogan, motto, tagline, catchphrase]
  purpose:
    nouns: [purpose, aim, goal, mission, objective, cause]
    forward: [work for, aim at, dedicated to]
    same: [focus]
  affiliation:
    nouns: [affiliation, association, network]
    forward: [affiliated with, member of, belong to, associated with, part of]
    same: [affiliations]
  type:
    nouns: [type, kind, sort, category, form, nature, status, type of school, kind of school]
    forward: [type of, kind of, classified as]
  hypernym:
    nouns: [kind, type, sort]
  status:
    nouns: [status, state, condition]
  abbreviation:
    nouns: [abbreviation, acronym, short name, initials]
    forward: [abbreviated as, shortened to]
    backward: [stand for, short for, mean]
    same: [acronym, short name]
  meaning:
    nouns: [meaning, sense]
    forward: [mean, stand for]
  homepage:
    nouns: [website, homepage, home page, web site, official website, web page, URL, site, web address]
    same: [website, url, web, web site]
  email:
    nouns: [email address, email, e-mail, mail]
    same: [mbox, e mail]
  telephone:
    nouns: [phone number, telephone number, phone, telephone]
    same: [phone, phone number]
  number of students:
    nouns: [number of students, students, enrolment, enrollment, student body, pupils]
    forward: [enrol, enroll, students study, people study, people go to, people attend, students attend, students go to, students enrolled]
    backward: [study at, attend, enrolled at]
    adjectives: [big, large, small]
    same: [students, enrollment, enrolment]
  number of undergraduate students:
    nouns: [number of undergraduates, undergraduates, undergraduate students]
    same: [undergrad]
  number of postgraduate students:
    nouns: [number of postgraduates, postgraduates, postgraduate students, graduate students]
    same: [postgrad]
  number of doctoral students:
    nouns: [number of doctoral students, doctoral students, PhD students]
  faculty size:
    nouns: [faculty size, academic staff, faculty, teachers, professors, faculty members]
    backward: [teach at]
    same: [faculty, academic staff]
  campus:
    nouns: [campus, campus type, setting]
    same: [campus type]
  endowment:
    nouns: [endowment, funds]
    adjectives: [rich, wealthy]
  official school colour:
    nouns: [official colour, official color, school colour, school color, colour, color]
    same: [school colors, school colours]
  colour:
    nouns: [colour, color, official colour]
    forward: [coloured]
    same: [color, colours, colors, colour name]
  mascot:
    nouns: [mascot]
  athletics:
    nouns: [athletics, sport, athletic association, athletic conference, sports league]
    forward: [play, compete in]
  principal:
    nouns: [principal, head, headteacher, headmaster]
    forward: [headed by, run by]
    backward: [head, run]
    same: [head, headteacher, head label]
  dean:
    nouns: [dean]
  rector:
    nouns: [rector, head]
  grades:
    nouns: [grades, classes, year groups]

  # Sport
  team:
    nouns: [team, club, side, squad, franchise]
    forward: [play for, play in, play at, play with, member of, signed with, player of, drive for, race for, 'on', turn out for, line up for, under contract with, belong to, play on, compete for]
    backward: [sign, field, have a player]
    same: [teams, club, clubs, played for, cteam]
  currentclub:
    nouns: [current club, current team, club, team]
    forward: [currently play for, play for, play now]
    same: [current team, current club]
  former team:
    nouns: [former team, previous team, former club, past team, old team, ex-team, team]
    forward: [used to play for, formerly play for, previously play for, play for, play previously, leave]
    same: [former teams, pastteams]
  youthclubs:
    nouns: [youth club, youth team, junior club, academy]
    forward: [trained at, play as a youth for]
    same: [youth club, youth clubs]
  nationalteam:
    nouns: [national team, national side]
    forward: [represent, capped for, play for]
    same: [national team]
  debut team:
    nouns: [debut team, first team, first club]
    forward: [debut with, start with, make a debut for]
    same: [debutteam]
  debut:
    nouns: [debut, first game]
    forward: [debut]
  draft team:
    nouns: [draft team]
    forward: [drafted by, picked by, selected by]
    backward: [draft, pick, select]
  draft year:
    nouns: [draft year, draft]
    forward: [drafted]
  draft pick:
    nouns: [draft pick, pick]
  draft round:
    nouns: [draft round, round]
  position:
    nouns: [position, playing position, role, post]
    forward: [play, play at]
  number:
    nouns: [number, shirt number, jersey number]
    forward: [wear]
  league:
    nouns: [league, division, championship, competition, conference]
    forward: [play in, compete in, member of, in, belong to, participate in]
    backward: [include]
    same: [leagues]
  sport:
    nouns: [sport, discipline, game]
    forward: [play, practise, practice, compete in]
    backward: [played at, played by]
    same: [sports]
  ground:
    nouns: [stadium, home ground, ground, home stadium, arena, venue, home field, pitch, home, home venue, home pitch, ballpark]
    forward: [play at, play in, play home games at, based at, play its home matches at, call home, play]
    backward: [home of, home to, host]
    same: [stadium, home stadium, home arena, arena, home ground, ballpark, ballparks, home field]
  manager:
    nouns: [manager, coach, head coach, trainer, boss]
    forward: [managed by, coached by, trained by, led by, report to]
    backward: [manage, coach, train, lead, in charge of]
  coach:
    nouns: [coach, head coach, trainer, manager]
    forward: [coached by, trained by]
    backward: [coach, train]
    same: [head coach, headcoach]
  former coach:
    nouns: [former coach, previous coach, ex-coach]
    forward: [formerly coached by]
    backward: [used to coach]
  trainer:
    nouns: [trainer, coach]
    forward: [trained by, coached by]
    backward: [train, coach]
  manager club:
    nouns: [club managed, team coached, club, team]
    forward: [manage, coach, train, manager of, coach of]
    backward: [managed by, coached by]
    same: [managerclubs, coached team]
  captain:
    nouns: [captain, skipper]
    forward: [captained by]
    backward: [captain]
  current member:
    nouns: [player, current player, squad member, member]
    backward: [play for, play in]
  season:
    nouns: [season, current season]
    same: [current season]
  number of teams:
    nouns: [number of teams, teams, clubs]
  champion:
    nouns: [champion, winner, title holder, victor]
    forward: [won by]
    backward: [win, champion of]
    same: [champions, winner, winners]
  most successful club:
    nouns: [most successful club, record champion, most successful team]
    same: [most champs]
  relegation:
    nouns: [relegation, lower league]
    forward: [relegated to]
    same: [relegated]
  promotion:
    nouns: [promotion, higher league]
    forward: [promoted to]
  confederation:
    nouns: [confederation, federation]
    same: [confed]
  career prize money:
    nouns: [prize money, career earnings, earnings, winnings]
    forward: [earn, win]
    adjectives: [rich]
    same: [prize money]
  plays:
    nouns: [playing hand, playing style, handedness, hand]
    forward: [play with]
    adjectives: [right-handed, left-handed]
  batting side:
    nouns: [batting side, batting hand]
    forward: [bat]
    same: [bats]
  throwing side:
    nouns: [throwing side, throwing hand, throwing arm]
    forward: [throw]
    same: [throws]
  shoots:
    nouns: [shooting side, shooting hand]
    forward: [shoot]
  goals:
    nouns: [goals, number of goals]
    forward: [score]
    same: [number of goals]
  races:
    nouns: [races, number of races, starts]
    forward: [race]
  wins:
    nouns: [wins, victories, number of wins]
    forward: [win]
  race:
    nouns: [race, horse race]
    forward: [run in, win, compete in]
  race horse:
    nouns: [racehorse, horse]
    forward: [ride, train]
  first driver:
    nouns: [winner, winning driver, first driver]
    forward: [won by]
    backward: [win, finish first in, come first in]
  second driver:
    nouns: [second driver, runner-up]
    backward: [finish second in, come second in]
  third driver:
    nouns: [third driver]
    backward: [finish third in, come third in]
  pole driver:
    nouns: [pole driver, pole sitter, pole position]
    backward: [take pole in, start on pole in]
  fastest driver:
    nouns: [fastest driver, fastest lap]
    backward: [set the fastest lap in]
  first driver team:
    nouns: [winning team, first team]
    forward: [won by]
    backward: [win]
    same: [first team]
  distance:
    nouns: [distance, length]
    adjectives: [long, far]
  former partner:
    nouns: [former partner, ex-partner, previous partner, past partner]
    forward: [used to skate with, formerly partnered with]
    backward: [used to skate with]
    same: [formerpartner]
  current partner:
    nouns: [current partner, partner]
    forward: [skate with, partnered with]
    backward: [skate with]
  choreographer:
    nouns: [choreographer]
    forward: [choreographed by]
    backward: [choreograph]
  former choreographer:
    nouns: [former choreographer, previous choreographer]
    forward: [formerly choreographed by, choreographed by]
  billed:
    nouns: [billed hometown]
    forward: [billed from, billed in]
  referee:
    nouns: [referee, umpire]
    forward: [refereed by]
    backward: [referee]
  opponent:
    nouns: [opponent, rival, adversary, enemy]
    forward: [oppose, fight, run against, face]
    backward: [oppose, face]
    same: [opponents]
  highlights:
    nouns: [career highlights, highlights, achievements]

  # Events and wars
  date:
    nouns: [date, day, time, year]
    forward: [take place, happen, occur, held, start, begin, commence, fought, celebrated, fall on, break out, fight, go down, kick off, observed]
    adjectives: [old, recent, early, late]
    same: [dates]
  year:
    nouns: [year, date]
    forward: [in, take place, happen]
    same: [years]
  start date:
    nouns: [start date, start, beginning]
    forward: [start, begin, commence, break out, join]
    same: [start, began]
  end date:
    nouns: [end date, end]
    forward: [end, finish, stop, over]
    same: [end, ended]
  place:
    nouns: [place, location, site, battlefield, scene, theatre]
    forward: [take place in, happen in, occur in, fought in, held in, in, at, located in]
    backward: [scene of, host]
  venue:
    nouns: [venue, place, location]
    forward: [held at, take place at, played at]
    backward: [host]
  host city:
    nouns: [host city, host, host country]
    forward: [hosted by, held in, take place in]
    backward: [host, organise, organize]
    same: [host country]
  organizer:
    nouns: [organiser, organizer]
    forward: [organised by, organized by]
    backward: [organise, organize]
    same: [organiser, organised by]
  participant:
    nouns: [participant, attendee]
    forward: [involve]
    backward: [take part in, participate in, attend]
    same: [participants]
  previous event:
    nouns: [previous event, previous edition]
    forward: [preceded by]
    backward: [precede]
    same: [previousevent]
  following event:
    nouns: [next event, following event, next edition]
    forward: [followed by]
    backward: [follow]
    same: [followingevent, next event]
  observed by:
    forward: [observed by, celebrated by, celebrated in]
    backward: [observe, celebrate]
    same: [observedby]
  commander:
    nouns: [commander, general, leader, commanding officer, military leader, chief]
    forward: [commanded by, led by, fought by, under]
    backward: [command, lead, fight in, in command of, in charge at, in charge of, lead the troops at, lead the army at, lead the forces at, head]
    same: [commanders]
  notable commander:
    nouns: [notable commander, commander, famous commander]
    forward: [commanded by, led by]
    backward: [command, lead]
    same: [notable commanders]
  battle:
    nouns: [battle, war, conflict, campaign, engagement, fight]
    forward: [fight in, take part in, participate in, serve in, involved in, see action in, veteran of, engaged in]
    backward: [involve, fought by]
    same: [battles, battles wars]
  combatant:
    nouns: [combatant, belligerent, side, party, participant, opponent, country]
    forward: [fought by, fought between, involve, oppose]
    backward: [fight in, take part in, participate in, involved in]
    same: [combatants, belligerents]
  is part of military conflict:
    nouns: [war, conflict, campaign, larger conflict]
    forward: [part of, during, belong to, fought in, fought during, in]
    backward: [include, comprise]
    same: [partof]
  result:
    nouns: [result, outcome, winner, victor, ending, consequence]
    forward: [end in, result in, won by, end with, turn out, lose, finish with]
    backward: [win]
    same: [outcome]
  causalties:
    nouns: [casualties, losses, deaths, victims, death toll, dead]
    forward: [kill, people died, people killed, soldiers died]
    backward: [die in]
    adjectives: [deadly, bloody]
    same: [casualties]
  strength:
    nouns: [strength, forces, troops, soldiers, army size]
  territory:
    nouns: [territory, territorial change, land]
  military branch:
    nouns: [military branch, branch, service, armed force, army]
    forward: [serve in, belong to, enlist in, part of]
    same: [branch, service branch]
  military command:
    nouns: [command, military command, unit commanded]
    forward: [command, lead]
    backward: [commanded by]
    same: [commands]
  military unit:
    nouns: [unit, military unit, regiment, division]
    forward: [serve in, serve with, belong to]
    same: [unit]
  military rank:
    nouns: [rank, military rank, grade]
    forward: [ranked, hold the rank of, promoted to]
    same: [rank]
  military unit size:
    nouns: [unit size, size, strength]
  allegiance:
    nouns: [allegiance, loyalty, side, country]
    forward: [loyal to, serve, fight for, owe allegiance to]
  service start year:
    nouns: [start of service]
    forward: [enlist, join the army, enter service, serve from]
  service end year:
    nouns: [end of service]
    forward: [leave the army, retire, serve until]
  garrison:
    nouns: [garrison, base, headquarters]
    forward: [garrisoned in, stationed in, based in, barracked in, quartered in]
  command structure:
    nouns: [command structure, parent unit, higher command]
    forward: [part of, belong to, under]
  used in war:
    nouns: [war, conflict]
    forward: [used in, see service in]
    same: [wars]
  aircraft fighter:
    nouns: [fighter, fighter aircraft, aircraft]
    forward: [fly, operate]
    backward: [flown by]
  role:
    nouns: [role, function, job, purpose]
    forward: [serve as, act as, responsible for]
  related:
    nouns: [related item, relation]
    forward: [related to, similar to, linked to, connected to]
    backward: [related to, similar to]
    same: [related to]

classes:
  # People
  person: [person, people, human, individual, someone, somebody, anyone, everyone, man, woman, celebrity, figure, folk, guy, lady]
  scientist: [scientist, researcher, scholar, academic, savant]
  artist: [artist, performer]
  musical artist: [musician, singer, musical artist, artist, music artist, recording artist, vocalist, rapper, performer, songwriter]
  instrumentalist: [instrumentalist]
  guitarist: [guitarist, guitar player]
  actor: [actor, actress, film star, movie star]
  voice actor: [voice actor, voice actress]
  comedian: [comedian, comic, humorist]
  comics creator: [comics creator, cartoonist, comic artist, comic book writer]
  painter: [painter]
  sculptor: [sculptor]
  photographer: [photographer]
  fashion designer: [fashion designer, couturier]
  writer: [writer, author, novelist]
  poet: [poet]
  screen writer: [screenwriter, scriptwriter]
  journalist: [journalist, reporter]
  presenter: [presenter, host]
  philosopher: [philosopher, thinker]
  economist: [economist]
  historian: [historian]
  engineer: [engineer]
  entomologist: [entomologist]
  architect: [architect]
  astronaut: [astronaut, cosmonaut, spaceman, space traveller]
  chef: [chef, cook]
  model: [model, fashion model, supermodel]
  beauty queen: [beauty queen]
  criminal: [criminal]
  judge: [judge, justice]
  employee: [employee, worker, staff member, colleague]
  politician: [politician, statesman, political figure]
  office holder: [office holder, officeholder, politician, official, statesman, political figure]
  president: [president]
  prime minister: [prime minister, premier]
  chancellor: [chancellor]
  governor: [governor]
  mayor: [mayor]
  senator: [senator]
  congressman: [member of Congress, congressman, congresswoman, representative]
  member of parliament: [member of parliament, MP, parliamentarian]
  ambassador: [ambassador, diplomat]
  monarch: [monarch, king, queen, ruler, sovereign, emperor, empress]
  royalty: [royal, royalty, prince, princess, king, queen]
  noble: [noble, nobleman, aristocrat]
  military person: [military person, soldier, officer, military officer, serviceman, general, veteran, military personnel]
  cleric: [cleric, clergyman, priest]
  saint: [saint]
  pope: [pope, pontiff]
  cardinal: [cardinal]
  christian bishop: [bishop]
  athlete: [athlete, sportsperson, sportsman, sportswoman, player]
  soccer player: [soccer player, footballer, football player, player]
  tennis player: [tennis player, player]
  baseball player: [baseball player, ballplayer, player]
  basketball player: [basketball player, basketballer, player]
  ice hockey player: [ice hockey player, hockey player, player]
  american football player: [American football player, football player, NFL player]
  gridiron football player: [gridiron football player, American football player, football player, player]
  rugby player: [rugby player]
  volleyball player: [volleyball player]
  golf player: [golfer, golf player]
  chess player: [chess player, grandmaster]
  cricketer: [cricketer, cricket player]
  cyclist: [cyclist, rider]
  swimmer: [swimmer]
  boxer: [boxer]
  skier: [skier]
  wrestler: [wrestler]
  martial artist: [martial artist, fighter]
  figure skater: [figure skater, skater, ice skater]
  winter sport player: [winter sports athlete]
  jockey: [jockey]
  horse trainer: [horse trainer]
  racing driver: [racing driver, race driver, driver, racer]
  formula one racer: [Formula One driver, Formula 1 driver, F1 driver, Formula One racer, Formula 1 race driver, race driver]
  motorsport racer: [motorsport racer, racer]
  coach: [coach, trainer]
  college coach: [college coach, coach]
  soccer manager: [football manager, soccer manager, soccer coach, manager]
  sports manager: [sports manager, manager]
  fictional character: [fictional character, character, hero, heroine]
  comics character: [comics character, comic book character, superhero]
  animanga character: [anime character, manga character]
  ethnic group: [ethnic group, ethnicity, tribe]

  # Places
  place: [place, location, site, spot, area]
  populated place: [populated place, place, locality, territory]
  settlement: [settlement, city, town, village, municipality, locality, community]
  city: [city, town, metropolis, big city, major city]
  town: [town, city, township]
  village: [village, hamlet]
  country: [country, nation, state, republic, kingdom, empire]
  continent: [continent]
  region: [region, area]
  administrative region: [administrative region, region, state, province, county, district, department, territory]
  island: [island, isle]
  natural place: [natural place, natural feature]
  mountain: [mountain, peak, summit, mount, hill]
  mountain range: [mountain range, range, mountain chain, massif]
  mountain pass: [mountain pass, pass]
  volcano: [volcano]
  cave: [cave, cavern, grotto]
  glacier: [glacier]
  valley: [valley]
  desert: [desert]
  body of water: [body of water, water body, waters]
  river: [river, stream, waterway, watercourse]
  stream: [river, stream, creek, watercourse, brook, waterway, tributary]
  canal: [canal]
  lake: [lake, reservoir, loch, pond]
  sea: [sea, ocean]
  park: [park, garden]
  protected area: [protected area, national park, park, nature reserve, reserve]
  world heritage site: [World Heritage Site, heritage site, UNESCO site]
  historic place: [historic place, historic site, landmark]
  site of special scientific interest: [site of special scientific interest]
  wine region: [wine region, vineyard]
  diocese: [diocese, bishopric]
  architectural structure: [structure, building, construction, monument]
  building: [building, edifice, structure, skyscraper, tower]
  skyscraper: [skyscraper, tower, high-rise]
  historic building: [historic building, monument]
  religious building: [religious building, place of worship, church, temple, mosque, cathedral]
  castle: [castle, fortress, chateau]
  monument: [monument, memorial]
  lighthouse: [lighthouse]
  museum: [museum, gallery]
  library: [library]
  hospital: [hospital, clinic, medical centre]
  hotel: [hotel, inn]
  restaurant: [restaurant, eatery]
  prison: [prison, jail]
  shopping mall: [shopping mall, mall, shopping centre]
  theatre: [theatre, theater]
  venue: [venue, hall]
  stadium: [stadium, arena, ground]
  sport facility: [sports facility, sports venue]
  race track: [race track, circuit, racetrack]
  racecourse: [racecourse]
  military structure: [fort, military structure, fortification, military base]
  infrastructure: [infrastructure]
  airport: [airport, airfield, aerodrome]
  station: [station, railway station, train station, metro station]
  bridge: [bridge, viaduct]
  tunnel: [tunnel]
  dam: [dam]
  road: [road, highway, motorway, route, street, freeway]
  route of transportation: [route, transport route]
  railway line: [railway line, railway, rail line, railroad, line]
  power station: [power station, power plant]
  launch pad: [launch pad, launch site]
  planet: [planet, asteroid, dwarf planet]
  celestial body: [celestial body, astronomical object]
  star: [star]
  galaxy: [galaxy]

  # Organisations
  organisation: [organisation, organization, institution, body, association]
  organization: [organization, organisation, company, institution]
  company: [company, firm, business, corporation, enterprise, manufacturer, brand]
  airline: [airline, air carrier, carrier, airline company, airway]
  bank: [bank]
  brewery: [brewery, brewer]
  bus company: [bus company, bus operator]
  publisher: [publisher, publishing house]
  record label: [record label, label, record company]
  law firm: [law firm]
  public transit system: [public transit system, transit system, public transport system, metro, subway, transport network]
  band: [band, group, music group, musical group, music band, rock band, ensemble, duo, act, outfit, combo]
  group: [group]
  comedy group: [comedy group, comedy troupe]
  educational institution: [educational institution, school, institution, academy]
  university: [university, college, uni, school, institute]
  college: [college]
  school: [school, high school, secondary school, academy]
  political party: [political party, party]
  legislature: [legislature, parliament, assembly]
  government agency: [government agency, agency, ministry]
  non profit organisation: [non-profit organisation, nonprofit organization, nonprofit, charity, NGO]
  trade union: [trade union, union, labor union]
  military unit: [military unit, unit, regiment, division, brigade, squadron, army]
  department: [department, unit, division]
  broadcaster: [broadcaster, station, channel]
  broadcast network: [broadcast network, network]
  radio station: [radio station, radio, station]
  television station: [television station, TV station, TV channel, television channel, channel]
  sports team: [sports team, team, club]
  sports club: [sports club, club]
  soccer club: [football club, soccer club, soccer team, football team, club, team]
  hockey team: [hockey team, ice hockey team]
  basketball team: [basketball team, basketball club]
  baseball team: [baseball team]
  american football team: [American football team, football team]
  canadian football team: [Canadian football team]
  rugby club: [rugby club, rugby team]
  sports league: [sports league, league, championship]
  soccer league: [football league, soccer league]
  basketball league: [basketball league]
  ice hockey league: [ice hockey league, hockey league]
  sports season: [season, sports season]
  sports team season: [team season, season]

  # Works
  work: [work, creative work, piece, creation]
  creative work: [work, creative work]
  written work: [written work, work, writing, publication, text, book]
  book: [book, novel, title, volume, story, paperback, novella]
  novel: [novel]
  poem: [poem]
  play: [play, stage play, drama, theatre play]
  comic: [comic, comic book, comic strip, graphic novel]
  manga: [manga]
  periodical literature: [periodical, publication]
  magazine: [magazine, periodical]
  newspaper: [newspaper, paper, daily]
  academic journal: [academic journal, journal, scientific journal]
  article: [article, paper]
  film: [film, movie, motion picture, picture, feature film, flick]
  movie: [movie, film]
  television show: [television show, TV show, TV series, television series, show, series, programme, program, television program, sitcom]
  television episode: [episode, television episode, TV episode]
  television season: [season, television season]
  radio program: [radio programme, radio program, radio show]
  cartoon: [cartoon, animated film]
  hollywood cartoon: [Hollywood cartoon, cartoon]
  anime: [anime]
  musical work: [musical work, piece of music, music, song, recording]
  song: [song, track, tune, hit]
  single: [single, song, track, hit]
  album: [album, record, LP, music album, CD]
  musical: [musical, musical comedy]
  artwork: [artwork, work of art, painting, sculpture]
  software: [software, program, application, app, computer program]
  video game: [video game, game, computer game, videogame]
  game: [game, board game, boardgame]
  website: [website, site, web site]
  programming language: [programming language, computer language, language]
  genre: [genre, style]
  music genre: [music genre, musical genre, genre, style of music, musical style]
  language: [language, tongue, dialect]

  # Events
  event: [event, happening]
  societal event: [event]
  military conflict: [military conflict, battle, war, conflict, siege, military operation, campaign]
  election: [election, vote]
  sports event: [sports event, sporting event, competition, tournament]
  olympics: [Olympic Games, Olympics]
  olympic event: [Olympic event]
  grand prix: [Grand Prix, race]
  race: [race]
  horse race: [horse race]
  wrestling event: [wrestling event]
  film festival: [film festival]
  music festival: [music festival, festival]
  space mission: [space mission, spaceflight, mission]
  holiday: [holiday, public holiday, festival, feast, celebration]
  project: [project]
  award: [award, prize, honour, medal]
  sport: [sport]
  activity: [activity]

  # Living things and objects
  species: [species, organism, living thing, taxon]
  eukaryote: [eukaryote]
  animal: [animal, creature, beast]
  mammal: [mammal]
  bird: [bird]
  fish: [fish]
  insect: [insect, bug]
  reptile: [reptile]
  amphibian: [amphibian]
  mollusca: [mollusc, mollusk]
  crustacean: [crustacean]
  arachnid: [arachnid, spider]
  race horse: [racehorse, horse]
  plant: [plant]
  flowering plant: [flowering plant, flower]
  conifer: [conifer]
  fern: [fern]
  moss: [moss]
  grape: [grape, grape variety]
  fungus: [fungus, mushroom]
  bacteria: [bacterium, bacteria]
  disease: [disease, illness, disorder, sickness, medical condition, syndrome]
  drug: [drug, medicine, medication]
  protein: [protein]
  biomolecule: [biomolecule]
  chemical substance: [chemical substance, chemical, substance]
  chemical compound: [chemical compound, compound, molecule]
  chemical element: [chemical element, element]
  mineral: [mineral]
  anatomical structure: [anatomical structure, organ, body part]
  food: [food, dish, meal, recipe, dessert]
  beverage: [beverage, drink]
  cheese: [cheese]
  colour: [colour, color]
  currency: [currency, money]
  product: [product, item, article, goods]
  device: [device, appliance, gadget]
  information appliance: [information appliance, appliance, device, console, computer]
  weapon: [weapon, gun, firearm]
  mean of transportation: [vehicle, means of transport, means of transportation]
  automobile: [car, automobile, vehicle, car model, auto]
  automobile engine: [car engine, engine]
  engine: [engine, motor]
  motorcycle: [motorcycle, motorbike]
  aircraft: [aircraft, plane, airplane, aeroplane, helicopter]
  ship: [ship, vessel, boat, warship]
  train: [train]
  locomotive: [locomotive]
  rocket: [rocket, launcher, launch vehicle]
  spacecraft: [spacecraft, spaceship]
  satellite: [satellite, moon]
  artificial satellite: [artificial satellite, satellite]

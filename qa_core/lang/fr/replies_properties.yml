# How to say the common properties, by the words of their English label. docs/architecture.md has the fields.
# A sentence with {e} needs its subject's gender, so one that needs none comes after it.

properties:
  birth place, place of birth: {noun: lieu de naissance, one: true, says: ["est né{e} {x:in}", "a vu le jour {x:in}"]}
  death place, place of death: {noun: lieu de décès, one: true, says: ["est mort{e} {x:in}", "mourut {x:in}"]}
  birth date, date of birth, birth year:
    noun: date de naissance
    one: true
    says: ["est né{e} {x:on}", "a vu le jour {x:on}"]
    more: ["est né{e} après {x}", "a vu le jour après {x}"]
    less: ["est né{e} avant {x}", "a vu le jour avant {x}"]
    most: plus jeune{s} {noun}
    least: "{noun} {the} plus âgé{e}"
  death date, date of death, death year:
    noun: date de décès
    one: true
    says: ["est mort{e} {x:on}", "mourut {x:on}"]
    more: ["est mort{e} après {x}", "mourut après {x}"]
    less: ["est mort{e} avant {x}", "mourut avant {x}"]
  death cause: {noun: cause de décès, one: true}
  resting place, place of burial: {noun: lieu de sépulture, one: true, says: "repose {x:in}"}
  birth name: {noun: nom de naissance, one: true}
  spouse: {noun: conjoint, says: "a épousé {x}", inverse: "a épousé {x}"}
  child, children: {noun: enfant, many: true}
  parent: {noun: parent, many: true}
  father: {noun: père, one: true}
  mother: {noun: mère, one: true}
  alma mater: {noun: lieu d'études, heading: études, says: "a étudié {x:à}"}
  doctoral advisor: {noun: directeur de thèse, one: true, inverse: "a dirigé la thèse {x:de}"}
  doctoral student: {noun: doctorant, says: "a dirigé la thèse {x:de}"}
  award, awards: {noun: distinction, many: true, says: "a reçu {x}"}
  known for: {noun: titre de gloire, heading: célèbre pour, many: true, says: ["est connu{e} pour {x}", "est célèbre{s} pour {x}"]}
  field, academic discipline: {noun: domaine}
  nationality, citizenship: {noun: pays de nationalité, heading: nationalité, has: "vient {x:from}", short: "{x:from}"}
  influenced by, influences: {noun: influence, says: ["a été influencé{e} par {x}", "a subi l'influence {x:de}"],
    inverse: "a influencé {x}"}
  influenced: {says: "a influencé {x}", inverse: ["a été influencé{e} par {x}", "a subi l'influence {x:de}"]}
  residence: {noun: lieu de résidence}
  home town, hometown, origin: {noun: lieu d'origine, one: true, says: "est originaire{s} {x:from}"}
  team, club, clubs, former team, played for:
    noun: équipe
    for:
      athlete: {says: "a joué pour {x}"}
  party: {noun: parti}
  instrument: {noun: instrument}
  battle, battles: {noun: bataille, says: "a pris part {x:à}"}
  commander: {noun: commandant}
  incumbent: {noun: titulaire, one: true, says: "a pour titulaire {x}"}
  inaugural: {noun: premier titulaire, one: true, says: "a eu pour premier titulaire {x}"}
  successor: {noun: successeur, one: true, inverse: "a succédé {x:à}"}
  predecessor: {noun: prédécesseur, one: true, says: "a succédé {x:à}"}

  capital: {noun: capitale, one: true}
  largest city: {noun: plus grande ville, one: true}
  currency: {noun: monnaie, one: true, has: "utilise {x}"}
  official language, official languages: {noun: langue officielle}
  language, languages: {noun: langue}
  spoken in: {noun: région, says: ["est parlé{e} {x:in}", "se parle {x:in}"]}
  borders, border, bordering: {noun: voisin, many: true, says: "a une frontière avec {x}", inverse: "a une frontière avec {x}"}
  leader name, leader: {noun: dirigeant}
  government type: {noun: régime politique}
  time zone, timezone: {noun: fuseau horaire}
  demonym: {noun: gentilé}
  continent: {noun: continent, says: "se trouve {x:in}", short: "{x:from}"}
  country:
    noun: pays
    has: vient {x:from}
    short: "{x:from}"
    for:
      stream, river: {says: "traverse {x}"}
      place, educational institution: {says: "se trouve {x:in}"}
  location, city, location city, location country: &located {says: "se trouve {x:in}", one: true, short: "situé{e} {x:in}"}
  state, region, county, province, district, department:
    for:
      place, organisation: *located
  located in area: {noun: emplacement, says: "se trouve {x:in}", short: "{x:from}"}
  is part of, part of: {says: "fait partie {x:de}", inverse: "englobe {x}"}
  mountain range: {noun: massif, says: "se trouve {x:in}", short: "{x:from}"}
  highest place, highest mountain, highest: {noun: point culminant, one: true}
  population total, population, total population:
    noun: population
    one: true
    says: compte {x:number} habitants
    more: compte plus d'habitants {x:que}
    less: compte moins d'habitants {x:que}
    most: "{noun} {the} plus peuplé{e}"
    least: "{noun} {the} moins peuplé{e}"
  population density: {noun: densité de population, one: true, says: "compte {x:number} habitants au kilomètre carré"}
  area total, area:
    {noun: superficie, one: true, says: "s'étend sur {x:measure}", more: "est plus vaste{s} {x:que}",
     less: "est moins vaste{s} {x:que}", most: "plus grand{e} {noun}", least: "plus petit{e} {noun}"}
  area land: {noun: superficie terrestre, one: true}
  area water: {noun: superficie en eau, one: true}
  elevation:
    noun: altitude
    one: true
    says: se trouve à {x:measure} d'altitude
    more: ["est plus haut{e} {x:que}", "s'élève plus haut {x:que}"]
    less: ["est moins haut{e} {x:que}", "s'élève moins haut {x:que}"]
    most: plus haut{e} {noun}
    least: "{noun} {the} moins élevé{e}"
    for:
      mountain, volcano: {says: "culmine à {x:measure}"}
  height:
    noun: hauteur
    one: true
    says: mesure {x:measure} de haut
    more: ["est plus haut{e} {x:que}", "mesure plus {x:que}"]
    less: ["est moins haut{e} {x:que}", "mesure moins {x:que}"]
    most: plus haut{e} {noun}
    least: "{noun} {the} moins haut{e}"
    for:
      person:
        {noun: taille, says: "mesure {x:measure}", more: "mesure plus {x:que}", less: "mesure moins {x:que}",
         most: "{noun} {the} plus grand{e}", least: "{noun} {the} plus petit{e}"}
  length:
    noun: longueur
    one: true
    says: mesure {x:measure} de long
    more: ["est plus long(|ue){s} {x:que}", "dépasse {x} en longueur"]
    less: ["est plus court{e} {x:que}", "mesure moins {x:que}"]
    most: plus long(|ue){s} {noun}
    least: "{noun} {the} plus court{e}"
  depth, maximum depth:
    {noun: profondeur, one: true, says: "atteint {x:measure} de profondeur", more: "est plus profond{e} {x:que}",
     less: "est moins profond{e} {x:que}", most: "{noun} {the} plus profond{e}", least: "{noun} {the} moins profond{e}"}
  width: {noun: largeur, one: true, says: "mesure {x:measure} de large", most: "{noun} {the} plus large{s}"}
  weight, mass:
    {noun: poids, one: true, says: "pèse {x:measure}", more: "pèse plus {x:que}", less: "pèse moins {x:que}",
     most: "{noun} {the} plus lourd{e}", least: "{noun} {the} moins lourd{e}"}
  river mouth, mouth: {noun: embouchure, one: true, says: "se jette dans {x}"}
  source, source place, source mountain, source region:
    for:
      stream, river: {says: "prend sa source {x:in}"}
  source country: {noun: pays d'origine, says: "prend sa source {x:in}"}
  first ascent person: {noun: premier ascensionniste, inverse: "a réussi la première ascension {x:de}"}
  first ascent year: {noun: année de première ascension, one: true, says: "a été gravi{e} pour la première fois {x:on}"}

  author:
    noun: auteur
    says: a été écrit{e} par {x}
    inverse: a écrit {x}
    short: "{x:de}"
    for:
      artwork, painting, software, website: {says: "est une œuvre {x:de}", inverse: "a créé {x}"}
  writer: {noun: auteur, says: "a été écrit{e} par {x}", inverse: "a écrit {x}"}
  director, film director:
    noun: directeur
    for:
      work: {noun: réalisateur, says: "a été réalisé{e} par {x}", inverse: "a réalisé {x}"}
  starring: {noun: acteur, many: true, has: "met en scène {x}", inverse: "a joué dans {x}", short: "avec {x}"}
  creator: {noun: créateur, says: "a été créé{e} par {x}", inverse: "a créé {x}"}
  developer: {noun: développeur, says: "a été développé{e} par {x}", inverse: "a développé {x}"}
  publisher: {noun: éditeur, says: "a été publié{e} par {x}", inverse: "a publié {x}"}
  producer: {noun: producteur, says: "a été produit{e} par {x}", inverse: "a produit {x}"}
  designer: {noun: concepteur, says: "a été conçu{e} par {x}", inverse: "a conçu {x}"}
  architect: {noun: architecte, says: "a été conçu{e} par {x}", inverse: "a conçu {x}"}
  composer, music composer, music by: {noun: compositeur, inverse: "a composé la musique {x:de}"}
  illustrator: {noun: illustrateur, says: "a été illustré{e} par {x}", inverse: "a illustré {x}"}
  discoverer: {noun: découvreur, says: "a été découvert{e} par {x}", inverse: "a découvert {x}"}
  manufacturer: {noun: fabricant, says: "est fabriqué{e} par {x}", inverse: "fabrique {x}"}
  portrayer: {noun: interprète, says: "a été incarné{e} par {x}", inverse: "a incarné {x}"}
  number of pages:
    {noun: nombre de pages, one: true, says: "compte {x:number} pages", more: "compte plus de pages {x:que}",
     less: "compte moins de pages {x:que}", most: "plus long(|ue){s} {noun}", least: "plus court{e} {noun}"}
  runtime: {noun: durée, one: true, says: "dure {x:measure}", most: "plus long(|ue){s} {noun}", least: "plus court{e} {noun}"}
  release date, released:
    {noun: date de sortie, says: ["est sorti{e} {x:on}", "a fait sa sortie {x:on}"], most: "{noun} {the} plus récent{e}",
     least: "plus ancien(|ne){s} {noun}"}
  publication date:
    {noun: date de publication, says: ["est paru{e} {x:on}", "a paru {x:on}"], most: "{noun} {the} plus récent{e}",
     least: "plus ancien(|ne){s} {noun}"}
  computing platform: {noun: plateforme, says: "fonctionne sur {x}"}
  genre, literary genre: {noun: genre}
  subsequent work: {noun: suite, one: true}
  previous work: {noun: œuvre précédente, one: true, says: "fait suite {x:à}"}
  based on: {noun: source, says: "s'inspire {x:de}"}
  band member, current members: {noun: membre, many: true}
  former band member, past members: {noun: ancien membre, many: true}
  artist, musical artist, musical band: {noun: artiste, says: "est {x:de}", short: "{x:de}"}
  associated band, associated musical artist, associated acts: {noun: artiste associé, says: "a des liens avec {x}"}
  record label:
    noun: label
    for:
      person, band: {has: "a enregistré chez {x}"}
  crosses: {says: "franchit {x}"}
  active years start year, active years start date: {noun: début d'activité, one: true, says: "a débuté {x:on}"}
  active years end year, active years end date: {noun: fin d'activité, one: true, says: "a cessé son activité {x:on}"}

  founded by, founder: {noun: fondateur, says: "a été fondé{e} par {x}", inverse: "a fondé {x}"}
  founding date, founding year, formation date, formation year, founded, established, foundation:
    noun: date de fondation
    one: true
    says: ["a été fondé{e} {x:on}", "a vu le jour {x:on}"]
    more: a vu le jour après {x}
    less: a vu le jour avant {x}
    most: "{noun} {the} plus récent{e}"
    least: plus ancien(|ne){s} {noun}
  foundation place: {noun: lieu de fondation, one: true, says: ["a été fondé{e} {x:in}", "a vu le jour {x:in}"]}
  dissolution date, dissolution year, extinction year: {noun: date de dissolution, one: true, says: "a disparu {x:on}"}
  opening date, opening year: {noun: date d'ouverture, one: true, says: "a ouvert {x:on}"}
  headquarter, headquarters: {noun: siège, one: true, says: "a son siège {x:in}"}
  price, cost:
    {one: true, says: "coûte {x:measure}", more: "coûte plus cher {x:que}", less: "coûte moins cher {x:que}",
     most: "{noun} {the} plus ch(er|ère){s}", least: "{noun} {the} moins ch(er|ère){s}"}
  hire date: {noun: date d'embauche, one: true}
  skill: {noun: compétence, many: true}
  color, colour: {noun: couleur}
  owner, owning company: {noun: propriétaire, says: "appartient {x:à}", inverse: "possède {x}"}
  manager:
    noun: responsable
    for:
      sports team: {noun: entraîneur}
  key person: {noun: personne clé}
  number of employees: {noun: nombre d'employés, one: true, says: "compte {x:number} employés"}
  number of students: {noun: nombre d'étudiants, one: true, says: "compte {x:number} étudiants"}
  target airport: {noun: aéroport, says: "dessert {x}"}
  named after, named for: {says: "porte le nom {x:de}"}
  date:
    noun: date
    for:
      event: {says: "a eu lieu {x:on}"}
  place:
    noun: lieu
    for:
      event: {says: "a eu lieu {x:in}"}
  subject:
    noun: sujet
    for:
      category: {noun: catégorie, has: "figure dans la catégorie « {x} »"}

classes:
  person: personne
  country: pays
  place, populated place: lieu
  settlement: localité
  organisation: organisation
  work: œuvre
  band, group: groupe
  stream, river: cours d'eau
  writer: écrivain
  company: entreprise
  musical artist: musicien
  soccer player: footballeur
  currency: monnaie
  language: langue
  agent, thing: élément
  result: résultat
  value: valeur
  customer: client
  supplier: fournisseur
  office: bureau
  novel: roman
  character: personnage

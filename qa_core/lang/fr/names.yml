# How French names things. The index is built with these words, written without accents or capitals.

# A name is also known without these: "Le Hobbit", "Lac Léman", "Îles Féroé".
articles: [le, la, les, l]
before: [mont, monts, lac de, lac d, lac, fleuve, riviere, ile de, ile d, ile, iles, saint, pape, cap]
after: []

# An acronym leaves these out: "Organisation des Nations unies".
particles: [de, du, des, d, la, le, les, l, et, pour, en]
# A surname keeps the first, "de Gaulle", and drops the second.
surname_particles: [de, du, d, le, la, saint]
surname_suffixes: [fils, pere]

# In a vocabulary that Causerie does not know: the words of the class of people, and of properties that give names.
people: [personne, humain, employe, salarie, auteur]
label: [nom, libelle, nom complet, denomination, etiquette]
alias: [surnom, sigle, acronyme, abreviation, pseudonyme, synonyme, autre nom]
given_name: [prenom]
family_name: [nom de famille, nom famille, patronyme]
# These may come before any of them: "a pour nom".
having: [a pour, a]
# A property that holds one of these ("nom du produit") names only what has no better name.
naming: [nom, titre, intitule, libelle, designation]
# ...unless it also holds one of these.
not_naming: [poste, fonction, emploi, utilisateur, fichier]

# A thing with no name is shown by its values. These are the last words of the properties that count most for that.
describing: [description, descriptif]
identifying: [id, identifiant, code, numero, matricule, reference]
# These lead to a URL, which is shown whole.
addressing: [lien, web, internet]
# The properties of a quantity: those that hold its unit or its currency, and its number.
measuring: [unite, devise, monnaie]
spelling: [code, symbole, de, mesure]
valuing: [valeur, montant]

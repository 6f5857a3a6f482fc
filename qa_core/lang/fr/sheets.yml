# The words of French spreadsheets and data, written without accents or capitals. See ../en/sheets.yml.

totals: [total, totaux, sous total, total general, somme, moyenne, cumul, ensemble]
missing: [n d, nd, n c, nc, s o, inconnu, inconnue, neant, aucun, non renseigne]
truths: [[vrai, faux]]
answers: [[oui, non], [o, "n"]]
digits: [["1", "0"]]
flags: [est, actif, active, disponible, paye]

default_sheets: [feuil, feuille, tableau, donnees]
notes_sheets: [lisez moi, lisezmoi, notice, a propos, legende, aide, sommaire]
column: colonne

keys: [id, identifiant, code, cle, num, numero, "no", "n", ref, reference, matricule]
codes: [telephone, tel, portable, postal, cp, siret, siren, insee]
dates: [date, jour, mois, echeance, naissance, embauche, debut, fin]
amounts: [nombre, nb, total, montant, quantite, qte, prix, cout, salaire, age, annee, note, rang, taille, poids]
letters: [d, l]
superiors: [parent, responsable, chef, superieur, precedent, suivant]
staff_roles: [responsable, chef, commercial, vendeur, par, referent]
staff: [employe, salarie, personnel, personne, collaborateur, utilisateur]

dates_order: day-first
locales: [fr]
units: {mass-kilogram: [kilo, kilos], currency-USD: [dollar, dollars], currency-EUR: [euro, euros],
  concentr-percent: [pourcentage]}
in: [en]
how_many: [combien de, combien d', combien d’]
expressed: [exprimé, exprimée, converti, convertie]
denying: [hors, rupture]

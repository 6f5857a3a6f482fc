# Model-written questions of every kind of table, in both languages. `rows` is the SELECT that answers it.
prefixes: |
  PREFIX : <https://northwick.example/id/> PREFIX nw: <https://northwick.example/terms#>
  PREFIX s: <https://schema.org/> PREFIX foaf: <http://xmlns.com/foaf/0.1/>
  PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
  PREFIX dbo: <http://dbpedia.org/ontology/> PREFIX dbr: <http://dbpedia.org/resource/>

company:
  - en: List the prices and weights of the products.
    fr: Donne les prix et les poids des produits.
    rows: "?p ?w { ?x s:price ?p ; s:weight ?w }"
  - en: Show the name and salary of each accountant.
    fr: Affiche le nom et le salaire de chaque comptable.
    rows: "?x ?v { ?x a nw:Accountant ; nw:salary ?v }"
  - en: Give the budget and the head of each department.
    fr: Donne le budget et le responsable de chaque département.
    rows: "?b ?h { ?x a nw:Department ; nw:budget ?b ; nw:head ?h }"
  - en: What is the total budget of the projects?
    fr: Quel est le budget total des projets ?
    rows: "(SUM(?b) AS ?t) { ?x a foaf:Project ; nw:budget ?b }"
  - en: What is the average salary of the engineers?
    fr: Quel est le salaire moyen des ingénieurs ?
    rows: "(AVG(?v) AS ?t) { ?x a nw:Engineer ; nw:salary ?v }"
  - en: what do the designers earn on average
    fr: combien gagnent les designers en moyenne
    rows: "(AVG(?v) AS ?t) { ?x a nw:Designer ; nw:salary ?v }"
  - en: What are the lowest and highest prices of the products?
    fr: Quels sont les prix minimum et maximum des produits ?
    rows: "(MIN(?v) AS ?a) (MAX(?v) AS ?b) { ?x s:price ?v }"
  - en: What is the sum of the salaries in the Sales department?
    fr: Quelle est la somme des salaires du département Sales ?
    rows: "(SUM(?v) AS ?t) { ?x nw:department :sales ; nw:salary ?v }"
  - en: How many different colours do the products have?
    fr: Combien de couleurs différentes ont les produits ?
    rows: "(COUNT(DISTINCT ?c) AS ?n) { ?x s:color ?c }"
  - en: How many employees are there in each department?
    fr: Combien y a-t-il d'employés dans chaque département ?
    rows: "?d (COUNT(?x) AS ?n) { ?x nw:department ?d } GROUP BY ?d"
  - en: average salary by department
    fr: salaire moyen par département
    rows: "?d (AVG(?v) AS ?n) { ?x nw:department ?d ; nw:salary ?v } GROUP BY ?d"
  - en: number of products per colour
    fr: nombre de produits par couleur
    rows: "?c (COUNT(?x) AS ?n) { ?x s:color ?c } GROUP BY ?c"
  - en: For each office, what is the highest salary?
    fr: Pour chaque bureau, quel est le salaire le plus élevé ?
    rows: "?o (MAX(?v) AS ?n) { ?x s:workLocation ?o ; nw:salary ?v } GROUP BY ?o"
  - en: Which departments have at least four employees?
    fr: Quels départements ont au moins quatre employés ?
    rows: "?d { ?x nw:department ?d } GROUP BY ?d HAVING (COUNT(?x) >= 4)"
  - en: Which customers bought more than two products?
    fr: Quels clients ont acheté plus de deux produits ?
    rows: "?c { ?c nw:bought ?p } GROUP BY ?c HAVING (COUNT(?p) > 2)"
  - en: Which departments have an average salary above 70000?
    fr: Quels départements ont un salaire moyen supérieur à 70000 ?
    rows: "?d { ?x nw:department ?d ; nw:salary ?v } GROUP BY ?d HAVING (AVG(?v) > 70000)"
  - en: What is the most common skill?
    fr: Quelle est la compétence la plus fréquente ?
    rows: "?k { ?x nw:hasSkill ?k } GROUP BY ?k ORDER BY DESC(COUNT(?x)) LIMIT 1"
  - en: List the products sorted by price.
    fr: Liste les produits triés par prix.
    rows: "?x { ?x s:price ?v }"
  - en: Show the projects in descending order of budget.
    fr: Affiche les projets par budget décroissant.
    rows: "?x { ?x a foaf:Project }"
  - en: Who are the three employees with the highest salary?
    fr: Qui sont les trois employés au salaire le plus élevé ?
    rows: "?x { ?x nw:salary ?v } ORDER BY DESC(?v) LIMIT 3"
  - en: Which department has the highest average salary?
    fr: Quel département a le salaire moyen le plus élevé ?
    rows: "?d { ?x nw:department ?d ; nw:salary ?v } GROUP BY ?d ORDER BY DESC(AVG(?v)) LIMIT 1"
  - en: Which customer bought the most products?
    fr: Quel client a acheté le plus de produits ?
    rows: "?c { ?c nw:bought ?p } GROUP BY ?c ORDER BY DESC(COUNT(?p)) LIMIT 1"
  - en: Which customers bought the most expensive product?
    fr: Quels clients ont acheté le produit le plus cher ?
    rows: "?c { ?c nw:bought ?p { SELECT ?p { ?p s:price ?v } ORDER BY DESC(?v) LIMIT 1 } }"
  - en: Which employees earn more than the average?
    fr: Quels employés gagnent plus que la moyenne ?
    rows: "?x { ?x nw:salary ?v { SELECT (AVG(?w) AS ?a) { ?y nw:salary ?w } } FILTER(?v > ?a) }"
  - en: Which products are heavier than the average?
    fr: Quels produits sont plus lourds que la moyenne ?
    rows: "?x { ?x s:weight ?v { SELECT (AVG(?w) AS ?a) { ?y s:weight ?w } } FILTER(?v > ?a) }"
  - en: Which engineers have a higher salary than every accountant?
    fr: Quels ingénieurs ont un salaire plus élevé que tous les comptables ?
    rows: "?x { ?x a nw:Engineer ; nw:salary ?v { SELECT (MAX(?w) AS ?a) { ?y a nw:Accountant ; nw:salary ?w } } FILTER(?v > ?a) }"
  - en: Which customers bought both Tidegauge and Terraprobe?
    fr: Quels clients ont acheté à la fois Tidegauge et Terraprobe ?
    rows: "?c { ?c nw:bought :tidegauge, :terraprobe }"
  - en: Which customers bought either Heliotrack or Frostmeter?
    fr: Quels clients ont acheté soit Heliotrack soit Frostmeter ?
    rows: "?c { ?c nw:bought ?p FILTER(?p IN (:heliotrack, :frostmeter)) }"
  - en: Which customers bought Tidegauge but not Aerolog?
    fr: Quels clients ont acheté Tidegauge mais pas Aerolog ?
    rows: "?c { ?c nw:bought :tidegauge MINUS { ?c nw:bought :aerolog } }"
  - en: Which projects have no customer?
    fr: Quels projets n'ont aucun client ?
    rows: "?x { ?x a foaf:Project MINUS { ?x nw:customer ?c } }"
  - en: Which customers bought only Tidegauge?
    fr: Quels clients ont acheté uniquement Tidegauge ?
    rows: "?c { ?c nw:bought :tidegauge MINUS { ?c nw:bought ?p FILTER(?p != :tidegauge) } }"
  - en: Which employees have a job title that contains "engineer"?
    fr: Quels employés ont un poste qui contient « engineer » ?
    rows: "?x { ?x s:jobTitle ?t FILTER(CONTAINS(LCASE(?t), 'engineer')) }"
  - en: Which products have a name that starts with the letter T?
    fr: Quels produits ont un nom qui commence par la lettre T ?
    rows: "?x { ?x s:price ?p ; s:name ?t FILTER(STRSTARTS(?t, 'T')) }"
  - en: What is the difference in price between Terraprobe and Aerolog?
    fr: Quelle est la différence de prix entre Terraprobe et Aerolog ?
    rows: "(?a - ?b AS ?d) { :terraprobe s:price ?a . :aerolog s:price ?b }"
  - en: What is the ratio of price to weight of Tidegauge?
    fr: Quel est le rapport entre le prix et le poids de Tidegauge ?
    rows: "(?a / ?b AS ?d) { :tidegauge s:price ?a ; s:weight ?b }"
  - en: What is the average salary of the employees who work in Lyon?
    fr: Quel est le salaire moyen des employés qui travaillent à Lyon ?
    rows: "(AVG(?v) AS ?t) { ?x s:workLocation/s:location :Lyon ; nw:salary ?v }"
  - en: How many employees are there per country?
    fr: Combien y a-t-il d'employés par pays ?
    rows: "?c (COUNT(?x) AS ?n) { ?x s:workLocation/s:location/s:addressCountry ?c } GROUP BY ?c"
  - en: What is the salary of the head of the department with the largest budget?
    fr: Quel est le salaire du responsable du département qui a le plus gros budget ?
    rows: "?v { ?d a nw:Department ; nw:budget ?b ; nw:head/nw:salary ?v } ORDER BY DESC(?b) LIMIT 1"
  - en: What is the total price of the products that Atlantica Surveys bought?
    fr: Quel est le prix total des produits achetés par Atlantica Surveys ?
    rows: "(SUM(?v) AS ?t) { :atlantica-surveys nw:bought/s:price ?v }"
  - en: What is the average salary of the employees hired after 2015?
    fr: Quel est le salaire moyen des employés embauchés après 2015 ?
    rows: "(AVG(?v) AS ?t) { ?x nw:hireDate ?d ; nw:salary ?v FILTER(YEAR(?d) > 2015) }"

slice:
  - en: What are the capital and the currency of Peru?
    fr: Quelles sont la capitale et la monnaie du Pérou ?
    rows: "?a ?b { dbr:Peru dbo:capital ?a ; dbo:currency ?b }"
  - en: Give the birth place and birth date of Marie Curie.
    fr: Donne le lieu de naissance et la date de naissance de Marie Curie.
    rows: "?a ?b { dbr:Marie_Curie dbo:birthPlace ?a ; dbo:birthDate ?b }"
  - en: What is the average number of pages of the books by Agatha Christie?
    fr: Quel est le nombre moyen de pages des livres d'Agatha Christie ?
    rows: "(AVG(?v) AS ?t) { ?x dbo:author dbr:Agatha_Christie ; dbo:numberOfPages ?v }"
  - en: What is the total number of pages of the books by Isaac Asimov?
    fr: Quel est le nombre total de pages des livres d'Isaac Asimov ?
    rows: "(SUM(?v) AS ?t) { ?x dbo:author dbr:Isaac_Asimov ; dbo:numberOfPages ?v }"
  - en: What is the average elevation of the mountains in the Andes?
    fr: Quelle est l'altitude moyenne des montagnes des Andes ?
    rows: "(AVG(?v) AS ?t) { ?x dbo:mountainRange dbr:Andes ; a dbo:Mountain ; dbo:elevation ?v }"
  - en: What is the average population of the cities in Japan?
    fr: Quelle est la population moyenne des villes du Japon ?
    rows: "(AVG(?v) AS ?t) { ?x dbo:country dbr:Japan ; a dbo:City ; dbo:populationTotal ?v FILTER(isNumeric(?v)) }"
  - en: What is the total population of Peru and Chile?
    fr: Quelle est la population totale du Pérou et du Chili ?
    rows: "(SUM(?v) AS ?t) { VALUES ?x { dbr:Peru dbr:Chile } ?x dbo:populationTotal ?v }"
  - en: What is the difference in population between Spain and Portugal?
    fr: Quelle est la différence de population entre l'Espagne et le Portugal ?
    rows: "(?a - ?b AS ?d) { dbr:Spain dbo:populationTotal ?a . dbr:Portugal dbo:populationTotal ?b }"
  - en: How many books by Stephen King are there for each publisher?
    fr: Combien y a-t-il de livres de Stephen King par éditeur ?
    rows: "?p (COUNT(?x) AS ?n) { ?x dbo:author dbr:Stephen_King ; dbo:publisher ?p } GROUP BY ?p"
  - en: How many countries are there for each currency?
    fr: Combien y a-t-il de pays par monnaie ?
    rows: "?c (COUNT(?x) AS ?n) { ?x a dbo:Country ; dbo:currency ?c } GROUP BY ?c"
  - en: What is the most common publisher of the books by Isaac Asimov?
    fr: Quel est l'éditeur le plus fréquent des livres d'Isaac Asimov ?
    rows: "?p { ?x dbo:author dbr:Isaac_Asimov ; dbo:publisher ?p } GROUP BY ?p ORDER BY DESC(COUNT(?x)) LIMIT 1"
  - en: List the books by Jack Kerouac sorted by number of pages.
    fr: Liste les livres de Jack Kerouac triés par nombre de pages.
    rows: "?x { ?x dbo:author dbr:Jack_Kerouac ; dbo:numberOfPages ?v }"
  - en: Which books by Stephen King have more pages than the average?
    fr: Quels livres de Stephen King ont plus de pages que la moyenne ?
    rows: "?x { ?x dbo:author dbr:Stephen_King ; dbo:numberOfPages ?v { SELECT (AVG(?w) AS ?a) { ?y dbo:author dbr:Stephen_King ; dbo:numberOfPages ?w } } FILTER(?v > ?a) }"
  - en: Which books by Agatha Christie have a title that contains "Murder"?
    fr: Quels livres d'Agatha Christie ont un titre qui contient « Murder » ?
    rows: "?x { ?x dbo:author dbr:Agatha_Christie ; rdfs:label ?t FILTER(CONTAINS(?t, 'Murder')) }"
  - en: What are the minimum and maximum elevation of the volcanoes?
    fr: Quelles sont les altitudes minimale et maximale des volcans ?
    rows: "(MIN(?v) AS ?a) (MAX(?v) AS ?b) { ?x a dbo:Volcano ; dbo:elevation ?v }"
  - en: What is the publisher of the book by Stephen King with the most pages?
    fr: Quel est l'éditeur du livre de Stephen King qui a le plus de pages ?
    rows: "?p { { SELECT ?x { ?x dbo:author dbr:Stephen_King ; dbo:numberOfPages ?v } ORDER BY DESC(?v) LIMIT 1 } ?x dbo:publisher ?p }"

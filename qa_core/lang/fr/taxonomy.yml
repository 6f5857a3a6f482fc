# The words of questions about classes, without accents or capitals. See ../en/taxonomy.yml.
kinds: [type, types, sorte, sortes, genre, genres, espece, especes, categorie, categories, varietes, sous, classes]
spare: [existe, existent, connus, connais, disponibles, toujours, forcement]
some: [des, certains, certaines, quelques, plusieurs]
generic: [le, la, l]
plural: [s, x]

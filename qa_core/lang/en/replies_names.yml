# Which names take "the". The first rule that fits applies. `for` and `unless` are words of the thing's classes.

rules:
  - {pattern: '^The [\w ]+[^s]s$', for: [band, group, sports team], drop: '^The ', plural: true}
  - {pattern: '^(?!The )[\w .]+ \w+[^su]s$', for: [sports team], unless: [soccer club], plural: true}
  - {pattern: '^(The|An?) ', article: false}
  - {pattern: '^\S+ language$', drop: ' language$', article: false, unless: [work]}
  - pattern: '^(Netherlands|Philippines|Bahamas|Maldives|Seychelles|Comoros|Gambia|United (States|Kingdom|Arab Emirates|Nations))$'
  - pattern: '^(Alps|Andes|Himalayas|Pyrenees|Azores|Balkans|Americas)$|\b(Islands|Mountains|Alps)$'
    unless: [work, person]
    plural: true
  - pattern: '^(Euro|Pound sterling|Renminbi)$'
    lower: true
  - {pattern: '.', for: [currency]}
  - {pattern: ' (dollar|franc|pound|peso|yen|dinar|dirham|rupee|ruble|krona|krone|lira|real|won|shilling)$', unless: [work]}
  - pattern: '^(?!.*\b(Creek|Brook|Run|Burn|Beck|Branch|Fork|Lake)\b)'
    for: [river, stream]
  - pattern: >-
      ^(University|Institute|Academy|College|School|Museum|Battle|Siege|Treaty|Kingdom|Republic|Province|Duchy|Gulf|Bay|Isle|Sea|Order|Bank|Church|Palace|Tower|Statue|Strait|District) of\b
    unless: [work]
  - pattern: >-
      \b(Republic|Empire|Union|Federation|Confederation|Ocean|Sea|Desert|Peninsula|Prize|Medal|Award|Party|Army|Navy|Revolution|Civil War|Institute of|Museum|Tower|Bridge|Canal|Range|Valley)\b(?!,)
    unless: [work, person, settlement, company, band, sports team]
  - {pattern: '^(Sun|Moon|Sahara|Matterhorn|Louvre|Sorbonne|Middle East|Caribbean|Arctic)$', unless: [work, person]}
  - pattern: '^[A-Z][a-z]+(ics|ology|onomy|istry|osophy|ography|icine| science)$'
    unless: [work, person, band, company, settlement]
    article: false
    lower: true

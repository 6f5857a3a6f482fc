# Les homophones grammaticaux. See ../en/homophones.yml for how the rules work.
- name: one_sentence # A pause is written as the end of a question.
  heard: '(?<=\w) ?\?(?= \w)'
  meant: ""
  examples: {"Combien d'enfants ? Hugo a-t-il ?": "Combien d'enfants Hugo a-t-il ?"}
- name: où
  heard: ^ou\b|\bou(?=\W*$)|(?<=\bd')ou\b
  meant: où
  examples: {ou est mort Molière: où est mort Molière, Molière est mort ou: Molière est mort où}
  rejects: [Lyon ou Lille]
- name: quand # The liaison sounds a "t", which is written on either word.
  heard: ^(?:quant|qu'en|camp|quand) (?:t'|t(?=est\b))|^(?:quant|camp) (?=(?:a|à eu|à été|est|ont|sont)\b)
  meant: "quand "
  examples: {quant a été fondé Québec: quand a été fondé Québec, qu'en t'est mort Molière: quand est mort Molière}
  rejects: [quant à Molière]
- name: quel
  heard: ^((?:à|de|dans|en|sur|pour|par) )?qu'elle(s?)\b
  meant: \1quelle\2
  examples: {dans qu'elle ville est le Prado: dans quelle ville est le Prado}
  rejects: [les livres qu'elle a écrits]
- name: qui
  heard: ^qu'ils?(?= (?:a|ont|est|sont|était|étaient)\b)
  meant: qui
  examples: {qu'ils sont les enfants de Hugo: qui sont les enfants de Hugo}
- name: a_t_il
  heard: \b(?:(?:à|a) (?:telle|tel|t'elle|t'il)|attelle)\b
  meant: a-t-il
  examples: {combien d'habitants Lyon à telle: combien d'habitants Lyon a-t-il}
- name: est_il
  heard: \b(?:est|et) (?:telle|tel|style|t'il|t'elle)\b
  meant: est-il
  examples: {Lyon est telle en France: Lyon est-il en France}
- name: né_after_est
  heard: \b(est|sont)(-il|-elle|-ils|-elles)? (?:n'est|n'ai|nez|naît)\b
  meant: \1\2 né
  examples: {où est nez Molière: où est né Molière}
- name: est_né # Without "pas" it is no negation.
  heard: \bn'(?:est|ai)\b(?!.*\b(?:pas|plus|jamais|ni|aucune?|point|que?)\b)|\bet nez\b
  meant: est né
  examples: {où n'est Molière: où est né Molière}
  rejects: [qui n'est pas né à Lyon]
- name: sont_nés
  heard: \b(?:s'[eo]n est|son nez|sonn?és?)(?= (?:à|en|aux?|avant|après|entre)\b)
  meant: sont nés
  examples: {quels peintres s'en est à Lyon: quels peintres sont nés à Lyon}
- name: a
  heard: (?<=\bqui )à(?= (?:\w+(?:é|it|is|eint|ert|u)|le|les)\b)|(?<=^quand )à\b|\bà(?= (?:les? (?:plus|moins)|été|eu)\b)
  meant: a
  examples: {qui à peint la Joconde: qui a peint la Joconde, quel pays à le plus de lacs: quel pays a le plus de lacs}
  rejects: [qui est né à le havre]
- name: est_after_question_word
  heard: ^(où|quand|qui|quel|quelle) (?:et|es|ai)\b
  meant: \1 est
  examples: {qui et le maire de Lyon: qui est le maire de Lyon}
- name: est_as_only_verb
  heard: ^(?!.*\b(?:est|sont|a|ont|était|étaient|qui|dont|entre|quels|quelles)\b)((?!quel|combien)\w.*?) et(?= (?:née?|morte?)\b.*\b(?:quand|où|quelle)\b| (?:l[ea] |l'|dans |en ).*\bquel)
  meant: \1 est
  examples:
    Molière et mort quand: Molière est mort quand
    Lima et la capitale de quel pays: Lima est la capitale de quel pays
  rejects: [peintres nés à Lyon et morts à Paris, et la capitale du Pérou, Lyon et le Havre sont dans quel pays]
- name: dont
  heard: \b(?:dans|don|donc)( (?:l[ea] |l')\w+) (?:est|et)(?= (?-i:[A-ZÉ]))
  meant: dont\1 est
  examples: {le pays dans la capitale est Lima: le pays dont la capitale est Lima}
  rejects: [qui est né dans la capitale]

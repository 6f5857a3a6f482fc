recipe: default.v1
assistant_id: causerie
language: xx  # spaCy's code for "several languages"

pipeline:
  - name: bot.nlu.plain_text.PlainText
  - name: bot.nlu.phrases.PhraseClassifier
    default_intent: question
    # Beside any other intent these give way, the first most readily: "ok thanks, bye" is a goodbye.
    asides: [acknowledge, greet, thank]
  - name: bot.nlu.language.LanguageDetector

policies:
  - name: RulePolicy
    core_fallback_action_name: action_answer

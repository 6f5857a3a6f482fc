recipe: default.v1
assistant_id: causerie
language: xx  # spaCy's code for "several languages"

pipeline:
  - name: bot.nlu.plain_text.PlainText
  - name: bot.nlu.intent.BilingualClassifier
  - name: bot.nlu.language.LanguageDetector

policies:
  - name: AugmentedMemoizationPolicy
    max_history: 8
  - name: RulePolicy
    core_fallback_action_name: action_answer

openapi: 3.0.3
info:
  title: Causerie
  description: Questions in French and English, answered from an RDF graph.
  version: "1"
  license: {name: Apache-2.0}
servers:
  - url: http://127.0.0.1:5005
security:
  - {}
  - token: []

paths:
  /webhooks/rest/webhook:
    post:
      summary: Take one turn of a conversation
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sender, message]
              properties:
                sender: {$ref: "#/components/schemas/Sender"}
                message: {type: string, description: "Past 1,000 characters, the reply is a refusal."}
                lang: {$ref: "#/components/schemas/Language"}
                spoken: {type: boolean, default: false, description: "It is a transcript: match names by sound too."}
            example: {sender: demo, message: "Où est né Louis Pasteur ?"}
      responses:
        "200": {$ref: "#/components/responses/Messages"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/TooManyRequests"}

  /webhooks/rest/audio:
    post:
      summary: Take one turn by voice
      parameters:
        - {name: sender, in: query, required: true, schema: {$ref: "#/components/schemas/Sender"}}
        - {name: lang, in: query, schema: {$ref: "#/components/schemas/Language"}}
      requestBody:
        required: true
        description: WAV, Ogg/Opus, WebM, MP3, M4A or FLAC, of up to 60 seconds and 40 MiB.
        content:
          audio/*:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema: {type: object, properties: {file: {type: string, format: binary}}}
      responses:
        "200": {$ref: "#/components/responses/Messages"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {description: The body is not audio., content: &error {application/json: {schema: {$ref: "#/components/schemas/Error"}}}}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        "501": {description: Speech is not set up., content: *error}
        "503": {description: The recogniser is busy or cannot be loaded., content: *error}

  /examples:
    get:
      summary: Questions that the graph answers.
      parameters:
        - {name: lang, in: query, schema: {$ref: "#/components/schemas/Language"}}
        - {name: count, in: query, schema: {type: integer, minimum: 1, maximum: 20, default: 10}}
      responses:
        "200":
          description: Up to `count` of them. There may be fewer at first, while the others are being tried.
          content: {application/json: {schema: {type: array, items: {type: string}}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "429": {$ref: "#/components/responses/TooManyRequests"}

  /complete:
    post:
      summary: The names that a half-typed question may end with.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties: {text: {type: string, maxLength: 1000}, lang: {$ref: "#/components/schemas/Language"}}
      responses:
        "200":
          description: The best known first. Empty on an endpoint.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [start, name, kind]
                  properties:
                    start: {type: integer, description: The name replaces the text from this code point on.}
                    name: {type: string}
                    kind: {type: string}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "429": {$ref: "#/components/responses/TooManyRequests"}

  /feedback:
    post:
      summary: Mark an answer good or bad. A second mark replaces the first
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sender, id, mark]
              properties:
                sender: {$ref: "#/components/schemas/Sender"}
                id: {type: string, description: "From the reply's `custom`."}
                mark: {type: string, enum: [good, bad]}
      responses:
        "200":
          description: It is recorded.
          content: {application/json: {schema: {type: object, required: [recorded], properties: {recorded: {type: boolean}}}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "404": {description: "The sender has no such answer, or the feedback log is off.", content: *error}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/TooManyRequests"}

  /gerbil:
    post:
      summary: Answer a question for GERBIL QA
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [query]
              properties: {query: {type: string}, lang: {type: string}}
      responses:
        "200":
          description: The answer as QALD JSON.
          content:
            application/json:
              schema: {type: object, required: [questions], properties: {questions: {type: array, items: {type: object}}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /text2sparql:
    get:
      summary: Write a question as SPARQL, for TEXT2SPARQL
      parameters:
        - {name: dataset, in: query, required: true, schema: {type: string}}
        - {name: question, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: The query.
          content:
            application/json:
              schema:
                type: object
                required: [dataset, question, query]
                properties: {dataset: {type: string}, question: {type: string}, query: {type: string}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/NotLocal"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /health:
    get:
      summary: Whether a question would be answered now
      security: []
      responses:
        "200": {description: It would., content: &health {application/json: {schema: {$ref: "#/components/schemas/Health"}}}}
        "503": {description: A part is starting or down., content: *health}

  /:
    get:
      summary: The web page
      security: []
      responses:
        "200": {description: The page., content: {text/html: {}}}

  /openapi.yml:
    get:
      summary: This file
      security: []
      responses:
        "200": {description: The file., content: {application/yaml: {}}}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Required when CAUSERIE_TOKEN is set.}

  responses:
    Messages:
      description: The bot's reply.
      content:
        application/json:
          schema: {type: array, items: {$ref: "#/components/schemas/Message"}}
    BadRequest: {description: The request is malformed or lacks a field., content: *error}
    Unauthorised: {description: The token is missing or wrong., content: *error}
    NotLocal: {description: "The server has no token, and the Host or Origin is not localhost.", content: *error}
    TooLarge: {description: The body is over the route's limit., content: *error}
    TooManyRequests:
      description: The address is over its rate limit.
      headers:
        Retry-After: {description: Seconds to wait., schema: {type: integer}}
      content: *error
    Unavailable: {description: "The graph cannot be reached, or the bot is busy or down.", content: *error}

  schemas:
    Sender: {type: string, minLength: 1, maxLength: 200, description: Names the conversation. Whoever knows it can continue it.}
    Language: {type: string, enum: [en, fr]}
    Error:
      type: object
      required: [error]
      properties: {error: {type: string, description: "The cause, in one line."}}
    Health:
      type: object
      required: [status, conversations, actions, graph]
      properties:
        status: &state {type: string, enum: [ok, starting, down]}
        conversations: *state
        actions: *state
        graph: *state
    Message:
      type: object
      required: [recipient_id, text, custom]
      properties:
        recipient_id: {type: string}
        text: {type: string, description: "Plain text, to be escaped wherever it is shown."}
        buttons:
          type: array
          items:
            type: object
            required: [title, payload]
            properties:
              title: {type: string}
              payload: {type: string, description: Send it as the next message.}
        custom: {$ref: "#/components/schemas/Details"}
    Details:
      type: object
      description: The fields from `question` on are there when the message answers or declines a question.
      required: [language, spoken]
      properties:
        intent: {type: string, description: What the message was taken for.}
        handled: {type: boolean, description: "There, and false, only for a message meant for another assistant."}
        awaits: {type: string, enum: [name, choice, suggestion], description: What the reply asks for.}
        id: {type: string, description: "For `/feedback`. There only when the feedback log is on."}
        rejects: {type: boolean, description: The message said that the last answer was wrong.}
        corrects: {type: string, description: The earlier question that this answer puts right.}
        language: {$ref: "#/components/schemas/Language"}
        spoken: {type: string, description: A short form to read aloud.}
        fault: {type: string, enum: [busy, down], description: The turn was not taken. Send it again later.}
        heard: {type: string, description: "The transcript, on the audio route."}
        links:
          type: array
          items: {type: object, required: [title, url], properties: {title: {type: string}, url: {type: string}}}
        question: {type: string}
        status: {type: string, enum: [answered, no_answer, not_understood, unavailable]}
        type: {type: string, enum: [boolean, date, number, text, resource]}
        text: {type: string}
        values:
          type: array
          items:
            type: object
            required: [value, label]
            properties:
              value: {oneOf: [{type: string}, {type: boolean}]}
              label: {type: string}
        columns: {type: array, items: {type: string}}
        rows: {type: array, items: {type: array}, description: "Each cell is like a value, or is null."}
        suggestions: {type: array, items: {type: string}}
        card: {type: object, description: "A description in parts: title, kind, summary, fields, picture and text."}
        chart: {type: object, description: "Bars or a line for the rows: kind, measure, by, points and left_out."}
        caption: {type: string, description: "The message's text, less what `rows` or `card` says."}
        sparql: {type: string, nullable: true}
        confidence: {type: number}
        milliseconds: {type: number}
        explanation: {type: object, description: "How the question was read: mentions, patterns, graph and readings."}

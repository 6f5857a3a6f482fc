// The part of an answer that unfolds: how the question was read.

import { html, link } from "./dom.js";
import { drawGraph } from "./graph.js";
import { phrase } from "./setup.js";
import { showQuery } from "./sparql.js";

/** The unfolding panel for a message's `custom` field, or null when there is nothing to show. */
export function explain({ explanation, question, sparql, status, confidence, language }) {
  const { mentions = [], graph, readings = [] } = explanation ?? {};
  if (!mentions.length && !sparql) return null;

  const row = (key, ...content) => [html("dt", {}, phrase(key, { language })), html("dd", {}, ...content)];
  const percent = new Intl.NumberFormat(language, { style: "percent" }).format;
  const others = runnersUp(readings, sparql);
  const otherReading = (reading) => html("li", {}, reading.text, " ", html("small", {}, percent(reading.confidence)));

  return html("details", { class: "explanation" },
    html("summary", {},
      phrase("unfold", { language }),
      status === "answered" && html("small", {}, phrase("confidence", { language, percent: percent(confidence) }))),
    html("dl", {},
      question && mentions.length && row("words", highlight(question, mentions, language)),
      graph?.nodes.length && row("reading", drawGraph(graph)),
      sparql && row("query", showQuery(sparql, language)),
      sparql && others.length && row("others", html("ul", { class: "readings" }, others.map(otherReading)))));
}

/** Two queries can read the same in words, and listing both would tell the user nothing. */
function runnersUp(readings, sparql) {
  const said = new Set(readings.filter((reading) => reading.sparql === sparql).map(({ text }) => text));
  return readings.filter(({ text }) => !said.has(text) && said.add(text)).slice(0, 2);
}

function highlight(question, mentions, language) {
  // The server counts code points, where JavaScript's strings count UTF-16 units.
  const letters = Array.from(question);
  const between = (start, end) => letters.slice(start, end).join("");
  const line = html("p", { class: "words" });
  let done = 0;
  for (const { start, end, role, iri, label } of [...mentions].sort((a, b) => a.start - b.start)) {
    if (start < done || start === end) continue;
    line.append(
      between(done, start),
      link(iri, { class: "mention", "data-role": role, title: label ?? undefined },
        html("mark", {}, between(start, end)),
        html("small", {}, phrase(`role_${role}`, { language }))));
    done = end;
  }
  line.append(between(done));
  return line;
}

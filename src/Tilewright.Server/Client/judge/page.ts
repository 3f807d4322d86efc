// The word judge. It rules only when asked, and keeps nothing in the address, so typing can't give away
// which word failed.

import type { JudgementView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { Newest } from "../shared/latest.js";
import { byId, element } from "../shared/dom.js";
import { listField } from "../shared/list-choice.js";

const form = byId("judge", HTMLFormElement);
const words = byId("words", HTMLInputElement);
const ruling = byId("ruling", HTMLElement);
const lexicon = listField();
const questions = new Newest();

function show(reply: Reply<JudgementView>): void {
  ruling.hidden = false;
  ruling.dataset["valid"] = reply.ok ? String(reply.value.valid) : "";
  if (!reply.ok) return ruling.replaceChildren(element("p", { class: "error" }, reply.problem.message));
  ruling.replaceChildren(
    element("h2", {}, reply.value.valid ? "✓ The play is valid" : "✗ The play is not valid"),
    element("p", {}, reply.value.words.join(", ").toUpperCase()),
  );
  words.select();
}

form.addEventListener("input", () => {
  questions.forget();
  ruling.hidden = true;
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const query = new URLSearchParams({ words: words.value, lexicon: lexicon.value });
  void questions.ask(call<JudgementView>("GET", `/judge?${query.toString()}`), show);
});

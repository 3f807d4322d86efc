import type { WordView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { wordButton } from "../shared/meanings.js";

/** Lists the two-letter words of the game's word list, once they are first asked for. */
export function setUpTwos(lexicon: string): void {
  const list = byId("twos", HTMLElement);
  const load = async (): Promise<void> => {
    const reply = await call<WordView[]>("GET", `/matches?length=2&sort=alphabet&lexicon=${lexicon}`);
    if (!reply.ok) return list.replaceChildren(element("p", { class: "error" }, reply.problem.message));
    if (reply.value.length === 0) return list.replaceChildren(element("p", { class: "muted" }, "This list has none."));
    const initials = new Set(reply.value.map(({ word }) => word.charAt(0)));
    const lines = [...initials].map((initial) => {
      const words = reply.value.filter(({ word }) => word.startsWith(initial));
      return element("div", {}, ...words.map(({ word }) => wordButton(word, { lexicon })));
    });
    list.replaceChildren(...lines);
  };
  byId("twos-panel", HTMLElement).addEventListener("toggle", ({ newState }) => {
    if (newState === "open" && !list.querySelector("button")) void load();
  });
}

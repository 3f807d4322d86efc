import { element } from "./dom.js";

type Content = Node | string;

export interface Entry {
  readonly title: readonly Content[];
  readonly detail: string;
  readonly before?: Content;
  readonly after?: Content;
  /** Makes the whole line a link. */
  readonly href?: string;
}

/** An item of a list with the class "entries". */
export function entryOf({ title, detail, before = "", after = "", href }: Entry): HTMLElement {
  const heading = element("span", {}, ...title);
  const about = element("span", { class: "about" }, heading, " ", element("span", { class: "muted" }, detail));
  return element("li", {}, element(href ? "a" : "div", { class: "entry-line", href }, before, about, " ", after));
}

/** A name in bold, which may run in either direction. */
export function boldName(name: string): HTMLElement {
  return element("b", {}, element("bdi", {}, name));
}

// Tables of names and figures.

import { element } from "./dom.js";

export type Content = Node | string;

/** A column's heading, and the class of its cells. */
export type Column = readonly [heading: Content, kind?: string];

export interface Row {
  readonly cells: readonly (Content | readonly Content[])[];
  readonly isMine?: boolean;
}

export function gridOf(label: string, columns: readonly Column[], rows: readonly Row[]): HTMLTableElement {
  const headings = columns.map(([heading, kind]) => element("th", { scope: "col", class: kind }, heading));
  const lines = rows.map(({ cells, isMine = false }) =>
    element(
      "tr",
      { "data-mine": isMine },
      ...cells.map((cell, index) => element("td", { class: columns[index]?.[1] }, ...[cell].flat())),
    ),
  );
  return element(
    "table",
    { class: "grid", "aria-label": label },
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...lines),
  );
}

/** A heading that only a screen reader needs. */
export function unseen(text: string): HTMLElement {
  return element("span", { class: "visually-hidden" }, text);
}

/** Replaces an element's content. If the focus was on something with a `data-key`, it goes to the new one. */
export function redraw(place: HTMLElement, ...content: Content[]): void {
  const key = place.querySelector<HTMLElement>(":focus")?.dataset["key"];
  place.replaceChildren(...content);
  if (key !== undefined) place.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus();
}

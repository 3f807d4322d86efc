type Attributes = Record<string, string | number | boolean | undefined>;

/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** Sets attributes. `true` sets an empty one, and `false` or `undefined` removes it. */
export function setAttributes(target: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? "" : String(value);
    if (value === undefined || value === false) target.removeAttribute(name);
    // Setting even the same value costs a restyle, and can make a screen reader repeat itself.
    else if (target.getAttribute(name) !== text) target.setAttribute(name, text);
  }
}

/** The page's element of this id, which must be there and of this type. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} #${id}.`);
}

export function onClick(id: string, act: () => unknown): void {
  byId(id, HTMLButtonElement).addEventListener("click", () => void act());
}

/** Has a script take a form in place of the browser. */
export function onSubmit(id: string, act: () => unknown): void {
  byId(id, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    void act();
  });
}

/** "1 point", "5 points". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Has a screen reader say something that the page shows in another way. */
export function announce(text: string): void {
  byId("announcer", HTMLElement).textContent = text;
}

type Attributes = Record<string, string | number | boolean | undefined>;

/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  name: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(name);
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

export function onClick(id: string, act: (event: MouseEvent) => unknown): void {
  byId(id, HTMLButtonElement).addEventListener("click", (event) => void act(event));
}

/** Has a script take a form in place of the browser. */
export function onSubmit(id: string, act: (event: SubmitEvent) => unknown): void {
  byId(id, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    void act(event);
  });
}

/** Has a screen reader say something that the page shows in another way. */
export function announce(text: string): void {
  byId("announcer", HTMLElement).textContent = text;
}

/** Makes a button that does something. */
export function button(
  attributes: Attributes,
  act: (event: MouseEvent) => unknown,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", (event) => void act(event));
  return made;
}

export function shape(name: string, attributes: Attributes = {}, ...children: Node[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** A drawing from static/sprites.svg: an icon, or with the class "face" an opponent. */
export function sprite(name: string, className = "icon"): SVGElement {
  const href = `${document.documentElement.dataset["assets"]}sprites.svg#${name}`;
  return shape("svg", { class: className, "aria-hidden": "true" }, shape("use", { href }));
}

/** A small label beside a name. */
export function tag(text: string): HTMLElement {
  return element("span", { class: "tag" }, text);
}

export function showIf(id: string, isShown: boolean): void {
  byId(id, HTMLElement).hidden = !isShown;
}

export function setText(id: string, text: string): void {
  const target = byId(id, HTMLElement);
  if (target.textContent !== text) target.textContent = text;
}

/** Reads the JSON that the server put in one of an element's data attributes. */
export function dataOf(source: HTMLElement, name: string): unknown {
  return JSON.parse(source.dataset[name] ?? "null");
}

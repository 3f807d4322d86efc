import { byId, element } from "./dom.js";

const storageKey = "tilewright.lexicon";

/** The page's choice of word list. It starts as the address says, or else as it was last left on any page. */
export function listField(): HTMLSelectElement {
  const field = byId("lexicon", HTMLSelectElement);
  const asked = new URLSearchParams(location.search).get("lexicon");
  const last = unlessStorageIsOff(() => localStorage.getItem(storageKey));
  if (asked) chooseList(field, asked);
  else if (last && offers(field, last)) field.value = last;
  field.addEventListener("change", () => unlessStorageIsOff(() => localStorage.setItem(storageKey, field.value)));
  return field;
}

/** Chooses a list, even one that is not on offer, such as an old game's. The server says if it has no such list. */
export function chooseList(field: HTMLSelectElement, name: string): void {
  if (!offers(field, name)) {
    field.append(element("option", { value: name }, name));
    field.closest("label")?.removeAttribute("hidden");
  }
  field.value = name;
}

function offers(field: HTMLSelectElement, name: string): boolean {
  return [...field.options].some((option) => option.value === name);
}

function unlessStorageIsOff<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

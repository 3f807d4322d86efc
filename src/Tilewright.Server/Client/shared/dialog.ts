import { button, element, sprite } from "./dom.js";

export interface Question {
  readonly title: string;
  readonly text: string;
  /** What the two buttons say. */
  readonly no: string;
  readonly yes: string;
}

let made = 0;

/** A modal dialog, which on a phone rises from the bottom. It leaves the page once it is closed. */
export class Dialog {
  readonly root: HTMLDialogElement;
  /** Gives the value that it was closed with, which is empty if the player backed out. */
  readonly closed: Promise<string>;

  private readonly titleId = `dialog-title-${++made}`;

  constructor() {
    this.root = element("dialog", { "aria-labelledby": this.titleId });
    this.closed = new Promise((resolve) => {
      this.root.addEventListener("close", () => {
        this.root.remove();
        resolve(this.root.returnValue);
      });
    });
  }

  open(title: string, ...content: (Node | string)[]): this {
    const close = button(
      { class: "icon-button close", "aria-label": "Close" },
      () => this.root.close(),
      sprite("close"),
    );
    this.root.append(element("h2", { id: this.titleId }, title), ...content, close);
    closeOnBackdrop(this.root);
    document.body.appendChild(this.root).showModal();
    return this;
  }

  /** A button that closes the dialog. One with a value is the main action. */
  choice(label: string, value = ""): HTMLButtonElement {
    return button({ class: value === "" ? "button" : "button primary" }, () => this.root.close(value), label);
  }
}

export function closeOnBackdrop(dialog: HTMLDialogElement): void {
  dialog.addEventListener("click", ({ target, clientX: x, clientY: y }) => {
    if (target !== dialog) return;
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom) dialog.close();
  });
}

export async function confirmed({ title, text, no, yes }: Question): Promise<boolean> {
  const dialog = new Dialog();
  dialog.open(
    title,
    element("p", {}, text),
    element("div", { class: "row" }, dialog.choice(no), dialog.choice(yes, "yes")),
  );
  return (await dialog.closed) === "yes";
}

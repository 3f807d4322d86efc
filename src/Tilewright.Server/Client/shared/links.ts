// A link to hand to another device, with its QR code.

import type { LinkView } from "./api-types.js";
import { copyFrom } from "./clipboard.js";
import { Dialog } from "./dialog.js";
import { button, element, shape } from "./dom.js";

/** Fills an element with a link to copy and its QR code. */
export function showLink(place: HTMLElement, { url, qr, local_only: localOnly }: LinkView): void {
  const field = element("input", { readonly: true, value: url, "aria-label": "Link" });
  const copyLink = async (): Promise<void> => {
    copy.textContent = (await copyFrom(field)) ? "Copied" : "Copy it from the field";
  };
  const copy = button({ class: "button primary", "aria-live": "polite" }, copyLink, "Copy link");
  const send =
    "share" in navigator
      ? button({ class: "button" }, () => navigator.share({ url }).catch(() => undefined), "Send it…")
      : "";
  field.addEventListener("focus", () => field.select());
  const controls = element("div", { class: "stack" }, element("div", { class: "field" }, field), copy, send);
  place.replaceChildren(localOnly ? localWarning(url) : "", controls, drawCode(qr));
}

export function showLinkDialog(title: string, text: string, link: LinkView): void {
  const place = element("div", { class: "share" });
  showLink(place, link);
  new Dialog().open(title, element("p", {}, text), place);
}

export function drawCode(rows: readonly string[]): SVGElement {
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(({ index: x, 0: run }) => `M${x} ${y}h${run.length}v1H${x}z`),
  );
  const attributes = {
    viewBox: `0 0 ${rows.length} ${rows.length}`,
    class: "qr",
    role: "img",
    "aria-label": "QR code of the link",
  };
  return shape("svg", attributes, shape("path", { d: runs.join("") }));
}

function localWarning(url: string): HTMLElement {
  const command = element("code", {}, `--urls http://0.0.0.0:${new URL(url).port || "80"}`);
  return element(
    "p",
    { class: "warning" },
    element("b", {}, "Only this computer can open this link."),
    " To let your home network in, restart ",
    element("code", {}, "tilewright serve"),
    " with ",
    command,
    " and reload this page. Nothing will be lost.",
  );
}

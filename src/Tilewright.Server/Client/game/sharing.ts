// Links that leave this browser: the invitation, and the private link to a seat.

import type { GameView, LinkView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { copyFrom } from "../shared/clipboard.js";
import { Dialog } from "../shared/dialog.js";
import { button, element, shape } from "../shared/dom.js";
import type { Session } from "./session.js";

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

/** If the page's address is a private link, lets this browser into its seat. */
export function followPrivateLink(session: Session): void {
  const claim = async (): Promise<void> => {
    const secret = /^#seat=([\w-]+)/.exec(location.hash)?.[1];
    if (secret === undefined) return;

    // The address bar is what people copy to invite a friend.
    history.replaceState(null, "", location.pathname);
    const reply = await call<GameView>("POST", `${session.path}/seats/mine/browsers`, { token: secret });
    if (reply.ok) location.reload();
    else if (reply.problem.status === 403)
      session.notify("This private link no longer works. Make a new one on your other device.");
    else session.notify(reply.problem.message);
  };
  addEventListener("hashchange", () => void claim());
  void claim();
}

function drawCode(rows: readonly string[]): SVGElement {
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
    " and reload this page. The game will still be here.",
  );
}

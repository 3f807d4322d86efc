// Signing up, signing in, and getting back in by the recovery code.

import type { NewSignInView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { copyFrom } from "../shared/clipboard.js";
import { Dialog } from "../shared/dialog.js";
import { button, byId, element, onClick, onSubmit, setText, showIf } from "../shared/dom.js";
import { renewPushSoon } from "../shared/push.js";
import { canUsePasskeys, createPasskey, provePasskey } from "./passkeys.js";

const valueOf = (id: string): string => byId(id, HTMLInputElement).value;
let isBusy = false;

export function setUpEntrance(): void {
  const way = byId("entrance", HTMLFormElement).dataset["way"];
  onSubmit("entrance", () => enter(() => byPassword(way)));
  keepDestinationInLinks();
  if (way === "recover" || !canUsePasskeys()) return;

  showIf("by-passkey", true);
  if (way === "sign-up") byId("by-password", HTMLElement).classList.remove("primary");
  onClick("by-passkey", () => {
    if (way === "sign-in") return enter(async () => post("/sign-ins", { passkey: await provePasskey() }));
    const name = valueOf("account-name");
    if (!byId("account-name", HTMLInputElement).reportValidity()) return undefined;
    return enter(async () => post("/accounts", { name, passkey: await createPasskey(name) }));
  });
}

function byPassword(way: string | undefined): Promise<NewSignInView> {
  const name = valueOf("account-name");
  const password = valueOf("password");
  if (way !== "recover") return post(way === "sign-up" ? "/accounts" : "/sign-ins", { name, password });
  return post("/recoveries", { name, recovery_code: valueOf("recovery-code"), new_password: password });
}

async function post(route: string, body: object): Promise<NewSignInView> {
  return orThrow(await call<NewSignInView>("POST", route, { body }));
}

async function enter(signIn: () => Promise<NewSignInView>): Promise<void> {
  if (isBusy) return;
  isBusy = true;
  setText("trouble", "");
  try {
    const { recovery_code: code } = await signIn();
    renewPushSoon();
    if (code) await showRecoveryCode(code);
    location.assign(destination());
  } catch (problem) {
    setText("trouble", (problem as Error).message);
  }
  isBusy = false;
}

async function showRecoveryCode(code: string): Promise<void> {
  const field = element("input", {
    class: "recovery-code",
    readonly: true,
    value: code,
    "aria-label": "Recovery code",
  });
  const copyCode = async (): Promise<void> => {
    copy.textContent = (await copyFrom(field)) ? "Copied" : "Copy it from the field";
  };
  const copy = button({ class: "button", "aria-live": "polite" }, copyCode, "Copy");

  // It is shown only once, so a stray tap must not close it.
  let choice = "";
  while (choice === "") {
    const dialog = new Dialog();
    dialog.open(
      "Keep this code",
      element("p", {}, "It gets you back in if you lose your password or passkey. It won’t be shown again."),
      element("div", { class: "field" }, field),
      element("div", { class: "row" }, copy, dialog.choice("I have kept it", "kept")),
    );
    dialog.root.querySelector(".close")?.remove();
    // oxlint-disable-next-line no-await-in-loop -- Each showing waits for the one before.
    choice = await dialog.closed;
  }
}

/** The page that sent the player here, if it is one of this site's. */
function destination(): string {
  const next = URL.parse(new URLSearchParams(location.search).get("next") ?? "/me", location.origin);
  return next?.origin === location.origin ? next.href : "/me";
}

function keepDestinationInLinks(): void {
  const next = new URLSearchParams(location.search).get("next");
  if (next === null) return;
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".other-ways a")) {
    const url = new URL(link.href);
    url.searchParams.set("next", next);
    link.href = url.href;
  }
}

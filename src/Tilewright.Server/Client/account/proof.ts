// What could lock an owner out asks for their password or passkey again.

import type { AccountView, Proof } from "../shared/api-types.js";
import { Dialog } from "../shared/dialog.js";
import { button, element } from "../shared/dom.js";
import { canUsePasskeys, provePasskey } from "./passkeys.js";

export interface GuardedChange {
  readonly title: string;
  readonly text: string;
  /** What its button says. */
  readonly action: string;
  /** What it asks for beside the proof. */
  readonly field?: HTMLElement;
  /** Makes the change, or throws an error whose message is for people. */
  make(proof: Proof): Promise<unknown>;
}

/** Stays open until the change is made or given up, and says which. */
export async function changeWithProof(account: AccountView, change: GuardedChange): Promise<boolean> {
  const dialog = new Dialog();
  const password = element("input", { type: "password", autocomplete: "current-password" });
  const trouble = element("p", { class: "error", role: "alert" });
  const form = element("form", { class: "stack" }, element("p", {}, change.text), change.field ?? "");

  async function attempt(prove: () => Proof | Promise<Proof>): Promise<void> {
    if (form.ariaBusy === "true" || !form.reportValidity()) return;
    form.ariaBusy = "true";
    try {
      await change.make(await prove());
      dialog.root.close("made");
    } catch (problem) {
      trouble.textContent = (problem as Error).message;
    }
    form.ariaBusy = "false";
  }

  const byPasskey = (): Promise<void> => attempt(async () => ({ passkey: await provePasskey() }));
  if (account.has_password) form.append(element("label", { class: "field" }, "Your password", password));
  form.append(element("button", { class: "button primary" }, change.action));
  if (account.has_password && account.passkeys.length > 0 && canUsePasskeys())
    form.append(button({ class: "button" }, byPasskey, "Use my passkey"));
  form.append(trouble);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void (account.has_password ? attempt(() => ({ password: password.value })) : byPasskey());
  });
  return (await dialog.open(change.title, form).closed) === "made";
}

// An account's settings: its ways in, its sign-ins and its data.

import type { AccountView, PasskeyView, SignInView } from "../shared/api-types.js";
import { call, orThrow, send } from "../shared/api.js";
import { button, byId, element, onClick, setText, showIf, tag } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";
import { renewPushSoon } from "../shared/push.js";
import { dateOf } from "../shared/text.js";
import { canUsePasskeys, createPasskey } from "./passkeys.js";
import { changeWithProof, type GuardedChange } from "./proof.js";

const minPasswordLength = 8;
const noteMs = 4000;
let account: AccountView | undefined;

export function setUpOwnAccount(): void {
  showIf("add-passkey", canUsePasskeys());
  onClick("sign-out", signOut);
  onClick("add-passkey", addPasskey);
  onClick("set-password", setPassword);
  onClick("delete-account", deleteAccount);
  void load();
}

async function load(): Promise<void> {
  const reply = await call<AccountView>("GET", "/accounts/me");
  if (!reply.ok) return tell(reply.problem.message);
  account = reply.value;
  showIf("silenced", account.silenced);
  setText("set-password", account.has_password ? "Change the password" : "Set a password");
  byId("passkeys", HTMLElement).replaceChildren(...account.passkeys.map(passkeyLine));
  byId("sign-ins", HTMLElement).replaceChildren(...account.sign_ins.map(signInLine));
}

function passkeyLine({ id, device, made_at: madeAt }: PasskeyView): HTMLElement {
  const remove = (): Promise<void> =>
    change("The passkey is removed.", {
      title: "Remove this passkey?",
      text: `It was made with ${device}, and will no longer sign you in.`,
      action: "Remove it",
      make: (proof) => command("DELETE", `/passkeys/${id}`, proof),
    });
  return entryOf({
    title: [boldName("Passkey")],
    detail: `${device}, ${dateOf(madeAt)}`,
    after: button({ class: "button" }, remove, "Remove"),
  });
}

function signInLine({ id, device, made_at: madeAt, current }: SignInView): HTMLElement {
  const end = async (): Promise<void> => {
    const reply = await send("DELETE", `/sign-ins/${id}`);
    tell(reply.ok ? `${device} is signed out.` : reply.problem.message);
    await load();
  };
  return entryOf({
    title: [boldName(device)],
    detail: `Since ${dateOf(madeAt)}`,
    after: current ? tag("here") : button({ class: "button" }, end, "End"),
  });
}

function addPasskey(): Promise<void> {
  return change("The passkey is added.", {
    title: "Add a passkey",
    text: "You will sign in with this device’s fingerprint, face or PIN. First show that it is you.",
    action: "Continue",
    make: async (proof) => command("POST", "/passkeys", { ...proof, new_passkey: await createPasskey() }),
  });
}

function setPassword(): Promise<void> {
  const attributes = { type: "password", autocomplete: "new-password", minlength: minPasswordLength, required: true };
  const password = element("input", attributes);
  return change("The password is set.", {
    title: "A new password",
    text: `It has ${minPasswordLength} characters or more. Your other devices will be signed out.`,
    action: "Set the password",
    field: element("label", { class: "field" }, "New password", password),
    make: (proof) => command("PUT", "/password", { ...proof, new_password: password.value }),
  });
}

async function deleteAccount(): Promise<void> {
  const isDeleted =
    account !== undefined &&
    (await changeWithProof(account, {
      title: "Delete your account?",
      text: "Your name, ratings and messages go for good, and you resign any game in play. Opponents keep their games.",
      action: "Delete it for good",
      make: (proof) => command("DELETE", "", proof),
    }));
  if (isDeleted) leave();
}

async function signOut(): Promise<void> {
  const reply = await send("DELETE", "/sign-ins/current");
  if (reply.ok || reply.problem.status === 401) leave();
  else tell(reply.problem.message);
}

function leave(): void {
  renewPushSoon();
  location.assign("/");
}

async function change(news: string, guarded: GuardedChange): Promise<void> {
  if (!account || !(await changeWithProof(account, guarded))) return;
  tell(news);
  await load();
}

/** A passkey's answer counts once, so nothing here is tried again. */
async function command(method: string, route: string, body: object): Promise<void> {
  orThrow(await send(method, `/accounts/me${route}`, { body, attempts: 1 }));
}

function tell(news: string): void {
  setText("note", news);
  setTimeout(() => byId("note", HTMLElement).textContent === news && setText("note", ""), noteMs);
}

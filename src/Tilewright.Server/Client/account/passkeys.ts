// The two WebAuthn ceremonies. Each throws an error whose message is for people.

import type { PasskeyAnswer, PasskeyChallenge } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";

/** Passkeys need HTTPS or localhost, and belong to a host's name, which a bare address is not. */
export function canUsePasskeys(): boolean {
  const isAddress = /^[\d.]+$|:/.test(location.hostname);
  return !isAddress && "PublicKeyCredential" in window && "parseCreationOptionsFromJSON" in PublicKeyCredential;
}

/** @param name The name to sign up with. Without it, the passkey is for the account that is signed in. */
export function createPasskey(name?: string): Promise<PasskeyAnswer> {
  return answer("creation-options", name === undefined ? {} : { name }, (options) => {
    const publicKey = PublicKeyCredential.parseCreationOptionsFromJSON(
      options as PublicKeyCredentialCreationOptionsJSON,
    );
    return navigator.credentials.create({ publicKey });
  });
}

export function provePasskey(): Promise<PasskeyAnswer> {
  return answer("request-options", {}, (options) => {
    const publicKey = PublicKeyCredential.parseRequestOptionsFromJSON(options as PublicKeyCredentialRequestOptionsJSON);
    return navigator.credentials.get({ publicKey });
  });
}

async function answer(
  route: string,
  body: object,
  askBrowser: (options: unknown) => Promise<Credential | null>,
): Promise<PasskeyAnswer> {
  const { ceremony, options } = orThrow(await call<PasskeyChallenge>("POST", `/passkeys/${route}`, { body }));
  const credential = await askBrowser(options).catch(() => null);
  if (!(credential instanceof PublicKeyCredential))
    throw new Error("No passkey was given. Try again, or use a password.");
  return { ceremony, credential: credential.toJSON() };
}

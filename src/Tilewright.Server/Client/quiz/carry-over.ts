// Earlier releases kept the cards in the browser. They are sent to the server once, and left where they are.

import type { AddedCardsView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { recall, remember } from "../shared/storage.js";

const carriedKey = "quiz.carried";

/** The text as it is, even if it is damaged. */
export function browserCards(): string | undefined {
  try {
    return localStorage.getItem("tilewright.quiz") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Merges a file into the player's cards. */
export async function importCards(content: Blob, name: string, lexicon = ""): Promise<AddedCardsView> {
  const path = `/me/cards/imports?${new URLSearchParams({ name, lexicon }).toString()}`;

  // A large cardbox takes longer than the usual time limit.
  return orThrow(await call<AddedCardsView>("POST", path, { body: content, signal: new AbortController().signal }));
}

/** Gives how many cards were carried over now. Sending them again would bring back those that have been removed. */
export async function carryOver(): Promise<number> {
  const text = browserCards();
  if (text === undefined || recall(carriedKey) === checksumOf(text)) return 0;
  const { added } = await importCards(new Blob([text]), "The browser’s store of cards");
  remember(carriedKey, checksumOf(text));
  return added;
}

function checksumOf(text: string): number {
  let sum = 0;
  for (const character of text) sum = Math.imul(sum, 31) + (character.codePointAt(0) ?? 0);
  return sum;
}

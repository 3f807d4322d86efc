// "Your turn" by Web Push. Browsers offer it only over HTTPS and on localhost.

import type { PushKeyView } from "./api-types.js";
import { call, orThrow, send } from "./api.js";
import { recall, remember } from "./storage.js";

/** Holds when the server last had this browser's subscription, for as long as the player wants notices. */
const key = "push.v1";
const renewalMs = 86_400_000;

export function canPush(): boolean {
  return "serviceWorker" in navigator && "PushManager" in window && "Notification" in window;
}

export function isPushOn(): boolean {
  return canPush() && Notification.permission === "granted" && recall(key) !== undefined;
}

/** Asks for permission, and subscribes. If it can't, it gives the reason. */
export async function startPush(): Promise<string | undefined> {
  if ((await Notification.requestPermission()) !== "granted")
    return "This browser has notifications turned off for this site.";
  try {
    await subscribe();
    return undefined;
  } catch (problem) {
    return `Notifications could not be turned on: ${(problem as Error).message}`;
  }
}

export async function stopPush(): Promise<undefined> {
  remember(key, undefined);
  const subscription = await (await pushManager()).getSubscription();
  if (!subscription) return;
  await send("DELETE", "/push/subscription", { body: { endpoint: subscription.endpoint } });
  await subscription.unsubscribe();
}

/** A push service may replace a subscription without a word, so the server is told of it again each day. */
export async function renewPush(): Promise<void> {
  if (isPushOn() && Date.now() - Number(recall(key)) > renewalMs) await subscribe();
}

/** Has the next page subscribe for whoever is then the player. */
export function renewPushSoon(): void {
  if (isPushOn()) remember(key, 0);
}

async function subscribe(): Promise<void> {
  const { public_key: applicationServerKey } = orThrow(await call<PushKeyView>("GET", "/push/key"));
  const manager = await pushManager();
  const options = { userVisibleOnly: true, applicationServerKey };
  const subscription = await manager.subscribe(options).catch(async () => {
    // One made for another key, as when the server's data was replaced, stands in the way.
    await (await manager.getSubscription())?.unsubscribe();
    return manager.subscribe(options);
  });
  orThrow(await send("PUT", "/push/subscription", { body: subscription.toJSON() }));
  remember(key, Date.now());
}

async function pushManager(): Promise<PushManager> {
  await navigator.serviceWorker.register("/service-worker.js");
  return (await navigator.serviceWorker.ready).pushManager;
}

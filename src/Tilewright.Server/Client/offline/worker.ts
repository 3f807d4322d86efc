// The service worker. It keeps the offline page with its files, and shows it when a page can't be fetched.
// It also shows what the server pushes.

/** The server writes this line above the script, so a new release installs a new worker. */
declare const offline: {
  readonly cache: string;
  readonly page: string;
  readonly icon: string;
  readonly files: readonly string[];
};

// The compiler's types for workers can't be loaded beside those for pages.
interface WorkerEvent extends Event {
  readonly request: Request;
  readonly data: { json(): Notice } | null;
  readonly notification: Notification;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

interface Notice {
  readonly title: string;
  readonly body: string;
  readonly url: string;
  readonly tag: string;
}

const worker = self as unknown as {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    matchAll(options: object): Promise<{ readonly url: string; focus(): Promise<unknown> }[]>;
    openWindow(url: string): Promise<unknown>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, handle: (event: WorkerEvent) => void): void;
};

async function install(): Promise<void> {
  const cache = await caches.open(offline.cache);
  await cache.addAll([offline.page, ...offline.files]);
  await worker.skipWaiting();
}

async function dropOlderCaches(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name !== offline.cache);
  await Promise.all(older.map((name) => caches.delete(name)));
}

async function pageOrOfflinePage(request: Request): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    return (await caches.match(offline.page, { ignoreVary: true })) ?? Response.error();
  }
}

async function keptFile(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** A game's newer notice replaces its older one. */
function showNotice({ title, body, url, tag }: Notice): Promise<void> {
  const options = { body, tag, renotify: true, data: url, icon: offline.icon };
  return worker.registration.showNotification(title, options);
}

async function openGame(notification: Notification): Promise<void> {
  notification.close();
  const path = notification.data as string;
  const tabs = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const open = tabs.find(({ url }) => new URL(url).pathname === path);
  await (open ? open.focus() : worker.clients.openWindow(path));
}

worker.addEventListener("push", (event) => event.data && event.waitUntil(showNotice(event.data.json())));
worker.addEventListener("notificationclick", (event) => event.waitUntil(openGame(event.notification)));
worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderCaches()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== "GET" || pathname.startsWith("/api/")) return;
  if (request.mode === "navigate") event.respondWith(pageOrOfflinePage(request));
  else if (offline.files.includes(pathname)) event.respondWith(keptFile(request));
});

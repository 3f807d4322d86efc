// The service worker. It keeps the offline page with its files, and shows it when a page can't be fetched.

/** The server writes this line above the script, so a new release installs a new worker. */
declare const offline: { readonly cache: string; readonly page: string; readonly files: readonly string[] };

// The compiler's types for workers can't be loaded beside those for pages.
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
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

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderCaches()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== "GET" || pathname.startsWith("/api/")) return;
  if (request.mode === "navigate") event.respondWith(pageOrOfflinePage(request));
  else if (offline.files.includes(pathname)) event.respondWith(keptFile(request));
});

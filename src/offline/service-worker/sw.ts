// Keeps every file of one release, and serves the app from them.
import { PrecacheController, type PrecacheEntry } from "workbox-precaching";
import { TAKE_OVER } from "../take-over.ts";

declare const self: ServiceWorkerGlobalScope & { readonly __WB_MANIFEST: PrecacheEntry[] };

const FOLDER = self.registration.scope;
const PAGE = `${FOLDER}index.html`;

const files = new PrecacheController();
files.addToCacheList(self.__WB_MANIFEST);

self.addEventListener("install", (event) => void files.install(event));

self.addEventListener("message", ({ data }) => {
  if (data === TAKE_OVER) void self.skipWaiting();
});

self.addEventListener("activate", (event) => event.waitUntil(activate(event)));

self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(FOLDER)) event.respondWith(answer(event.request));
});

async function activate(event: ExtendableEvent): Promise<void> {
  await self.clients.claim();
  // The tab that took the offer reloads. Any other still runs an older release, and may yet ask for its files.
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.length <= 1) await files.activate(event);
}

async function answer(request: Request): Promise<Response> {
  const [address] = request.url.split(/[?#]/);
  // An older release's assets are not in the list, but lie in the same cache under their hashed names.
  const key = files.getCacheKeyForURL(address === FOLDER ? PAGE : address) ?? address;
  return (await caches.match(key, { cacheName: files.strategy.cacheName })) ?? fetch(request);
}

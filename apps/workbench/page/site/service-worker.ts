/** Keeps the site's code for use offline. The page itself keeps the model, since it must show that download. */
import { crc32 } from "@phrasemill/runtime/zlib";
import type { OfflineFiles } from "../../src/site/description.js";

/** TypeScript cannot give one project the types of a page and of a service worker. */
interface LifeEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: LifeEvent) => void): void;
};
declare const OFFLINE_FILES: OfflineFiles;

const PAGE = "index.html";
const { scope } = self.registration;
const PREFIX = `phrasemill-site ${new URL(scope).pathname} `;
const CACHE = PREFIX + OFFLINE_FILES.version;

/** A host may cut a file short, or answer for a missing one with some page, and that must not be kept for good. */
async function checkedFile(name: string): Promise<Response> {
  for (const cache of ["default", "reload"] as const) {
    const response = await fetch(name, { cache });
    const bytes = new Uint8Array(await response.arrayBuffer());
    const type = response.headers.get("content-type");
    if (response.ok && isAsExported(name, bytes))
      return new Response(bytes, { headers: type ? { "content-type": type } : {} });
  }
  throw new Error(`${name} is not as it was exported`);
}

function isAsExported(name: string, bytes: Uint8Array): boolean {
  if (name !== PAGE) return crc32(bytes) === OFFLINE_FILES.checksums[name];
  // Some hosts add to a page.
  const page = new TextDecoder().decode(bytes);
  return page.includes(OFFLINE_FILES.script) && page.includes("</html>");
}

async function install(): Promise<void> {
  const names = Object.keys(OFFLINE_FILES.checksums);
  const responses = await Promise.all(names.map(checkedFile));
  const cache = await caches.open(CACHE);
  try {
    for (const [at, name] of names.entries()) await cache.put(name, responses[at]);
  } catch (error) {
    // Half a site is of no use, and corrections need the room. A deleted cache keeps its entries while it is open.
    for (const name of names) await cache.delete(name);
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** A page that is still open may yet load a part of the version before, so that one stays. */
async function activate(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(name: string, request: Request): Promise<Response> {
  return (await caches.match(name, { cacheName: CACHE })) ?? (await caches.match(name)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (event.request.method !== "GET" || !address.startsWith(scope)) return;
  const name = address.slice(scope.length) || PAGE;
  if (Object.hasOwn(OFFLINE_FILES.checksums, name) || /^[\w-]+\.js$/.test(name))
    event.respondWith(answer(name, event.request));
});

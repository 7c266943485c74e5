import { OFFLINE_SCRIPT } from "./trusted-scripts.js";

/** Has the service worker keep the site's code. Resolves to why the page will not open offline, if it will not. */
export async function keepCodeOffline(): Promise<string | undefined> {
  if (!window.isSecureContext) return "the site is not served over HTTPS";
  try {
    const registration = await navigator.serviceWorker.register(OFFLINE_SCRIPT);
    const worker = registration.active ?? registration.waiting ?? registration.installing;
    while (worker && worker.state !== "activated" && worker.state !== "redundant")
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    return registration.active
      ? undefined
      : "its files did not all arrive, or this browser's storage is full";
  } catch {
    return navigator.serviceWorker?.controller ? undefined : "this browser does not keep its files";
  }
}

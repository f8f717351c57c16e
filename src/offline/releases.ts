import { TAKE_OVER } from "./take-over.ts";

const CHECK_MILLISECONDS = 60 * 60 * 1000;

/**
 * Has the app cached for use offline. Whenever a newer release is ready, `offer` gets a function that reloads into it.
 * Does nothing where there are no service workers, as over plain HTTP.
 */
export async function watchReleases(offer: (accept: () => void) => void): Promise<void> {
  if (!("serviceWorker" in navigator)) return;
  await firstRunEnded();
  const registration = await navigator.serviceWorker.register("./sw.js");

  function follow(worker: ServiceWorker | null): void {
    // The very first release replaces nothing.
    if (!worker || !registration.active) return;
    const offerIfReady = (): void => {
      if (worker.state === "installed") offer(() => reloadInto(registration.waiting));
    };
    offerIfReady();
    worker.addEventListener("statechange", offerIfReady);
  }

  follow(registration.waiting);
  follow(registration.installing);
  registration.addEventListener("updatefound", () => follow(registration.installing));

  // With no network a check fails, and there is nothing to offer.
  const check = (): void => void registration.update().catch(() => undefined);
  setInterval(check, CHECK_MILLISECONDS);
  addEventListener("online", check);
}

/** Nothing waits where another tab has taken the offer already. */
function reloadInto(waiting: ServiceWorker | null): void {
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => {
    if (waiting.state === "activated" || waiting.state === "redundant") location.reload();
  });
  waiting.postMessage(TAKE_OVER);
}

/** Caching fetches megabytes, which must not compete with the first picture. */
function firstRunEnded(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check(): void {
      if (document.querySelector('[data-run="running"]')) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document.body, { subtree: true, attributeFilter: ["data-run"] });
    check();
  });
}

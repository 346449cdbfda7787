import { downloadStore } from "../../playground/browser/downloads";
import { siteUrl } from "../../playground/ui/site-url";

/** Long enough for the playground to have started its next download. */
const QUIET_MS = 1000;

/** Whenever nothing is loading, tells the service worker what this visit has used. Returns a function that stops it. */
export function keepOffline(pathname: string): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const keep = async (): Promise<void> => {
    const used = performance.getEntriesByType("resource").map(({ name }) => name);
    await navigator.serviceWorker.register(siteUrl("service-worker.js"));
    const { active } = await navigator.serviceWorker.ready;
    active?.postMessage([new URL(siteUrl(pathname.slice(1)), location.href).href, ...used]);
  };
  const whenQuiet = (): void => {
    clearTimeout(timer);
    // Without service workers the site works as ever, only not offline.
    if (import.meta.env.PROD && downloadStore.list().every(({ failed }) => failed))
      timer = setTimeout(() => keep().catch(() => undefined), QUIET_MS);
  };
  whenQuiet();
  const unsubscribe = downloadStore.subscribe(whenQuiet);
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

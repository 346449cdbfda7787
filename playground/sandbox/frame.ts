/** The frame has no origin, and this policy leaves it and its workers no way to make a request. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** A worker starts empty, so that the first can start before the runner has been downloaded. */
const WORKER = `onmessage = ({ data, ports }) => { onmessage = null; Function(data + ";return runner")().serve(ports[0]); }`;

// For `srcdoc`, because a sandboxed frame loaded by `src` bypasses the service worker and fails offline.
// Classic workers, because a module worker does not start from a blob without an origin.
const FRAME_DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
const workers = new Map();
const script = URL.createObjectURL(new Blob([${JSON.stringify(WORKER)}], { type: "text/javascript" }));
let first = new Worker(script);
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  if (data.start) { workers.set(data.start, first ?? new Worker(script)).get(data.start).postMessage(data.runner, ports); first = undefined; }
  if (data.stop) { workers.get(data.stop)?.terminate(); workers.delete(data.stop); }
};
</script>`;

export type LoadingFrame = { element: HTMLIFrameElement; loaded: Promise<void> };

export function createFrame(): LoadingFrame {
  const element = document.createElement("iframe");
  element.sandbox.add("allow-scripts");
  Object.assign(element, { srcdoc: FRAME_DOCUMENT, title: "Sandbox", hidden: true });
  const loaded = new Promise<void>((resolve) => element.addEventListener("load", () => resolve(), { once: true }));
  document.body.append(element);
  return { element, loaded };
}

/** The frame has no origin, and this policy leaves it and its workers no way to make a request. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// `srcdoc`, because a sandboxed frame loaded by `src` bypasses the service worker and fails offline.
// Classic workers, because a module worker does not start from a blob without an origin.
const DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
const workers = new Map();
let script;
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  if (data.script) script = URL.createObjectURL(new Blob([data.script], { type: "text/javascript" }));
  if (data.start) workers.set(data.start, new Worker(script)).get(data.start).postMessage(null, ports);
  if (data.stop) { workers.get(data.stop)?.terminate(); workers.delete(data.stop); }
};
</script>`;

type Frame = { element: HTMLIFrameElement; loaded: Promise<void>; threads: Set<number>; hasScript?: boolean };

function send({ element }: Frame, message: object, ports: MessagePort[] = []): void {
  element.contentWindow?.postMessage(message, "*", ports);
}

function createFrame(): Frame {
  const element = document.createElement("iframe");
  element.sandbox.add("allow-scripts");
  element.srcdoc = DOCUMENT;
  element.title = "Sandbox";
  element.hidden = true;
  const frame: Frame = {
    element,
    threads: new Set(),
    loaded: new Promise((resolve) => element.addEventListener("load", () => resolve(), { once: true })),
  };
  document.body.append(element);
  return frame;
}

/** Starts and stops sandboxed workers. Each talks over a private port, so the page listens to none of them. */
export class FramePool {
  private current: Frame | undefined;
  private readonly frames = new Map<number, Frame>();
  private lastId = 0;

  constructor(private readonly runnerScript: () => Promise<string>) {}

  private frame(): Frame {
    if (!this.current?.element.isConnected) this.current = createFrame();
    return this.current;
  }

  async start(port: MessagePort): Promise<number> {
    // A frame is a process of its own, which can start during the download.
    this.frame();
    const runner = await this.runnerScript();
    const frame = this.frame();
    const id = ++this.lastId;
    frame.threads.add(id);
    this.frames.set(id, frame);
    await frame.loaded;
    if (!frame.hasScript)
      send(frame, {
        script: `(() => { ${runner}\nonmessage = ({ ports }) => { onmessage = null; runner.serve(ports[0], true); }; })()`,
      });
    frame.hasScript = true;
    send(frame, { start: id }, [port]);
    return id;
  }

  /** A frame that ran out of memory dies without an event, so an unresponsive thread retires its frame. */
  stop(id: number, unresponsive: boolean): void {
    const frame = this.frames.get(id);
    if (!frame) return;
    send(frame, { stop: id });
    this.frames.delete(id);
    frame.threads.delete(id);
    if (unresponsive && frame === this.current) this.current = undefined;
    if (frame !== this.current && frame.threads.size === 0) frame.element.remove();
  }
}

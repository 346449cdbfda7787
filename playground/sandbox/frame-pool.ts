import { createFrame, type LoadingFrame } from "./frame";

type Frame = LoadingFrame & { threads: Set<number> };

function send({ element }: Frame, message: object, ports: MessagePort[] = []): void {
  element.contentWindow?.postMessage(message, "*", ports);
}

/** Starts and stops sandboxed workers. Each talks over a private port, so the page listens to none of them. */
export class FramePool {
  private current: Frame | undefined;
  private readonly frames = new Map<number, Frame>();
  private lastId = 0;

  /** `first` is a frame that the page has created already. */
  constructor(
    private readonly runnerScript: () => Promise<string>,
    first?: LoadingFrame,
  ) {
    this.current = first && { ...first, threads: new Set() };
  }

  private frame(): Frame {
    if (!this.current?.element.isConnected) this.current = { ...createFrame(), threads: new Set() };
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
    send(frame, { start: id, runner }, [port]);
    return id;
  }

  stopAll(): void {
    for (const id of this.frames.keys()) this.stop(id, false);
  }

  /** A frame that ran out of memory dies without an event, so an unresponsive thread retires its frame. */
  stop(id: number, unresponsive: boolean): void {
    const frame = this.frames.get(id);
    if (!frame) return;
    send(frame, { stop: id });
    this.frames.delete(id);
    frame.threads.delete(id);
    if (unresponsive && frame === this.current) this.release();
    if (frame !== this.current && frame.threads.size === 0) frame.element.remove();
  }

  /** The frame goes with its last thread. It has a process of its own, which takes 120 MB even when empty. */
  release(): void {
    if (this.current?.threads.size === 0) this.current.element.remove();
    this.current = undefined;
  }
}

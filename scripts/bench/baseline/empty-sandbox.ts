import { FramePool } from "../../../playground/sandbox/frame-pool";

/** Stands in for the runner. It compiles and parses nothing, and answers with the lengths of the two texts. */
const RUNNER = `const runner = { serve(port) {
  port.onmessage = ({ data }) => port.postMessage(data.map((text) => text.length).join());
} }`;

/** A port straight into Zodlab's own sandbox. No playground that keeps this sandbox can answer sooner. */
export function openEmptySandbox(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  void new FramePool(async () => RUNNER).start(port2);
  return port1;
}

import { messageOf } from "../../text/words";
import type { FromRunner, ToRunner } from "../protocol";
import { RealmSupply } from "./realm-supply";
import { Runner } from "./runner";

/** The entry point of a sandbox thread. The port stays in this closure, out of reach of user code. */
export function serve(port: MessagePort): void {
  const reply: (message: FromRunner) => void = port.postMessage.bind(port);
  let supply: RealmSupply | undefined;
  let runner: Runner | undefined;
  port.onmessage = async ({ data: message }: MessageEvent<ToRunner>) => {
    if (message.kind === "start") {
      supply = new RealmSupply(message.version, message.zodBundle);
      supply.warmUp();
    } else if (message.kind === "load") {
      runner = supply && new Runner(message.program, supply);
    } else {
      try {
        reply({ id: message.id, reply: await runner?.[message.kind](message.request as never) });
      } catch (error) {
        reply({ id: message.id, failure: messageOf(error) });
      }
    }
  };
}

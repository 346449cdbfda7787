import { messageOf } from "../../text/words";
import type { FromRunner, ToRunner } from "../protocol";
import { BuiltIns } from "./built-ins";
import { firstZodPaths, RealmSupply } from "./realm-supply";
import { Runner } from "./runner";

/** The entry point of a sandbox thread. The port stays in this closure, out of reach of user code. */
export function serve(port: MessagePort): void {
  const reply: (message: FromRunner) => void = port.postMessage.bind(port);
  let supply: RealmSupply;
  let builtIns: BuiltIns | undefined;
  let runner: Runner;
  port.onmessage = async ({ data: message }: MessageEvent<ToRunner>) => {
    if (message.kind === "start") {
      supply = new RealmSupply(message.version, message.zodBundle);
      if (message.reusable) builtIns = new BuiltIns();
      supply.prepare(["zod"]);
      reply({ id: 0 });
    } else if (message.kind === "load") {
      runner = new Runner(message.program, supply);
      for (const { undeclared, tested, code } of message.program.modules)
        builtIns?.note([...undeclared, ...tested], code);
    } else if (message.kind === "rest") {
      reply({ id: message.id, reply: builtIns?.areAsNew() });
      runner.forget();
      supply.prepare(firstZodPaths(runner.program));
    } else {
      const { request } = message;
      if ("input" in request && request.input.kind === "code") builtIns?.note(request.input.names, request.input.code);
      try {
        reply({ id: message.id, reply: await runner[message.kind](request as never) });
      } catch (error) {
        reply({ id: message.id, failure: messageOf(error) });
      }
    }
  };
}

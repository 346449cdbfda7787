import { readOne } from "../../playground/engine/read-input";
import { chooseReading } from "../../playground/input/choose-reading";
import { nodeHost } from "../../playground/node/host";
import { runSnippet } from "../../playground/node/run";
import { snippetOf } from "./snippets";

/** The report for one schema file and one input, from the engine in Node. */
export async function run(code, input, extra = {}) {
  return (await runSnippet({ ...snippetOf(code, input), ...extra }))[0];
}

/** Reads a text with no schema to go by. */
export async function readInput(text, format) {
  return chooseReading(await readOne(nodeHost, { text, format }), { format }).reading;
}

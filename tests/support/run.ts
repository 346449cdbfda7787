import { readOne } from "../../playground/engine/read-input";
import { chooseReading } from "../../playground/input/choose-reading";
import { recyclingHost } from "../../playground/node/recycling-host";
import { runSnippet } from "../../playground/node/run";
import { snippetOf } from "./snippets";

/** It reuses threads as the page does, which is several times as fast as starting one for each run. */
export const host = recyclingHost();

/** The report for one schema file and one input, from the engine in Node. */
export async function run(code, input, extra = {}) {
  return (await runSnippet({ ...snippetOf(code, input), ...extra }, host))[0];
}

/** Reads a text with no schema to go by. */
export async function readInput(text, format) {
  return chooseReading(await readOne(host, { text, format }), { format }).reading;
}

import { runSnippet } from "../../playground/node/run";
import { snippetOf } from "./snippets";

/** The report for one schema file and one input, from the engine in Node. */
export async function run(code, input, extra = {}) {
  return (await runSnippet({ ...snippetOf(code, input), ...extra }))[0];
}

export function caseOf(snippet) {
  return { snippet, version: snippet.zod, input: snippet.inputs[0] };
}

import type { InputProgram } from "../../input/reading";
import { inScope } from "./evaluate";
import { describeThrown, Unavailable } from "./failure";
import { isGlobal } from "./globals";
import { readVariable } from "./imports";
import type { ModuleState } from "./module-state";
import type { Realm } from "./realm";
import { loadBuffer } from "./run-module";

/** Other lower-case globals (`name`, `location`, `origin`) in an input are a string that lost its quotes. */
const USEFUL_GLOBALS =
  /^([A-Z]|(undefined|globalThis|parseInt|parseFloat|isNaN|isFinite|crypto|structuredClone|atob|btoa|(set|clear)Timeout|fetch|(en|de)codeURI(Component)?)$)/;

function hasName({ module }: ModuleState, name: string): boolean {
  const isProvided = name === "process" || (name === "z" && module.implicitZod);
  return isProvided || module.declares.includes(name) || module.imports.some(({ local }) => local === name);
}

function readName(realm: Realm, state: ModuleState, name: string): unknown {
  const isInScope = realm.options.stepwise || !state.module.declares.includes(name);
  return isInScope ? state.scope[name] : readVariable(realm, { state, name });
}

/** The value is boxed so that an input which is a promise stays one. Throws `Unavailable` if it cannot be had. */
export async function inputValue(input: InputProgram, realm: Realm): Promise<[unknown]> {
  if (input.kind === "json") return [JSON.parse(input.text)];
  if (input.kind === "data") return [structuredClone(input.value)];
  // The entry file's names win over those of the files it imports.
  const states = [...realm.states.values()].filter(({ module }) => !module.library);
  const scope: object = Object.create(null);
  for (const name of input.names) {
    const owner = states.find((state) => hasName(state, name));
    if (owner) Object.defineProperty(scope, name, { get: () => readName(realm, owner, name) });
    else if (name === "Buffer") Object.defineProperty(scope, name, { value: loadBuffer(realm) });
    else if (name === "console") Object.defineProperty(scope, name, { value: realm.recorder.console });
    else if (!USEFUL_GLOBALS.test(name) || !isGlobal(name)) {
      throw new Unavailable({
        status: "unreadable",
        message: `${name} is not defined. If it is text, put it in quotes.`,
        unknownName: name,
      });
    }
  }
  try {
    const box = (await inScope(input.code, "zodlab-input", ['"use strict"; return (async () => {', "})();"])(
      scope,
    )) as [unknown];
    const touched = realm.takeTouched();
    if (touched) throw new Unavailable(touched);
    return box;
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    throw new Unavailable({ status: "unreadable", message: `The input threw ${describeThrown(error, [])}` });
  }
}

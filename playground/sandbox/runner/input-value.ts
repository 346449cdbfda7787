import type { InputProgram } from "../../input/reading";
import { inScope } from "./evaluate";
import { describeThrown, Unavailable } from "./failure";
import { isGlobal } from "./globals";
import { readVariable } from "./imports";
import type { ModuleState } from "./module-state";
import { nodeModule } from "./node-modules";
import type { Realm } from "./realm";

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

/** The names that a piece of the user's code may use. `unknown` gives the error for one that nothing defines. */
function scopeFor(realm: Realm, names: string[], unknown: (name: string) => never, own?: string): object {
  // The entry file's names win over those of the files it imports.
  const states = [...realm.states.values()].filter(({ module }) => !module.library);
  const scope: object = Object.create(null);
  for (const name of names) {
    const owner = name !== own && states.find((state) => hasName(state, name));
    const provided = name !== own && realm.provided.get(name);
    if (owner) Object.defineProperty(scope, name, { get: () => readName(realm, owner, name) });
    else if (provided) Object.defineProperty(scope, name, { get: provided });
    else if (name === "Buffer") Object.defineProperty(scope, name, { value: nodeModule(realm, "buffer").Buffer });
    else if (name === "console") Object.defineProperty(scope, name, { value: realm.recorder.console });
    else if (!USEFUL_GLOBALS.test(name) || !isGlobal(name)) unknown(name);
  }
  return scope;
}

/** Each provided value is worked out when it is first read, by which time the names that it uses exist. */
export function offerProvided(realm: Realm): void {
  for (const [name, { code, names }] of Object.entries(realm.program.provided ?? {})) {
    const unknown = (other: string): never =>
      realm.refuse({
        status: "blocked",
        message: `The value provided for ${name} uses ${other}, which is not defined. If it is text, put it in quotes.`,
        providable: [name],
      });
    const work = (): unknown =>
      inScope(code, "zodlab-provided", ['"use strict";', ""])(scopeFor(realm, names, unknown, name));
    let made: [unknown] | undefined;
    realm.provided.set(name, (which) => {
      if (which === "new") return work();
      made ??= [work()];
      return made[0];
    });
  }
}

/** The value is boxed so that an input which is a promise stays one. Throws `Unavailable` if it cannot be had. */
export async function inputValue(input: InputProgram, realm: Realm): Promise<[unknown]> {
  if (input.kind === "json") return [JSON.parse(input.text)];
  if (input.kind === "data") return [structuredClone(input.value)];
  const scope = scopeFor(realm, input.names, (name) => {
    const message = `${name} is not defined. If it is text, put it in quotes.`;
    throw new Unavailable({ status: "unreadable", message, unknownName: name });
  });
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

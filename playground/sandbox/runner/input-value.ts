import type { InputProgram } from "../../input/reading";
import { inScope } from "./evaluate";
import { describeThrown, Unavailable } from "./failure";
import { isGlobal } from "./globals";
import type { Realm } from "./realm";

/** Other lower-case globals (`name`, `location`, `origin`) in an input are a string that lost its quotes. */
const USEFUL_GLOBALS =
  /^([A-Z]|(undefined|globalThis|parseInt|parseFloat|isNaN|isFinite|crypto|structuredClone|atob|btoa|(set|clear)Timeout|fetch|(en|de)codeURI(Component)?)$)/;

/** The value is boxed so that an input which is a promise stays one. Throws `Unavailable` if it cannot be had. */
export async function inputValue(input: InputProgram, realm: Realm): Promise<[unknown]> {
  if (input.kind === "json") return [JSON.parse(input.text)];
  if (input.kind === "data") return [structuredClone(input.value)];
  // The entry file's names win over those of the files it imports.
  const instances = [...realm.instances.values()];
  const scope: object = Object.create(null);
  for (const name of input.names) {
    const owner = instances.find((instance) => name in instance.scope && !instance.module.undeclared.includes(name));
    if (owner) Object.defineProperty(scope, name, { get: () => owner.scope[name] });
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
    const box = (await inScope(`return (async () => { ${input.code}\n})();`, "zodlab-input")(scope)) as [unknown];
    const touched = realm.takeTouched();
    if (touched) throw new Unavailable(touched);
    return box;
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    throw new Unavailable({ status: "unreadable", message: `The input threw ${describeThrown(error, [])}` });
  }
}

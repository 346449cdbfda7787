import type { Module, ModuleStep } from "../../compile/program";
import { inScope, type Script } from "./evaluate";
import { scriptName } from "./failure";

// One compiled text gives both ways of running a module. Line numbers stay as they are.

const wholeScripts = new WeakMap<Module, Script>();
const stepScripts = new WeakMap<Module, Script>();

function declare(names: string[]): string {
  return `__zl.declare({ ${names.map((name) => `["${name}"]: { get: () => ${name}, set: (__zl_new) => ${name} = __zl_new }`).join(", ")} });`;
}

/**
 * The module in one scope, as written, so that hoisting and merging are the language's own. It is a generator that
 * stops before its first statement: by then its functions exist, as they must for a circular import.
 */
function wholeScript(module: Module, name: string): Script {
  const code = module.library
    ? module.code
    : module.code.replace(/__zl_(begin|end)\(\d+\);/g, (marker) => ";".padEnd(marker.length));
  const head = `return ${module.awaits ? "async " : ""}function* () { ${module.strict ? '"use strict";' : ""}${declare(module.declares)} yield;`;
  // A package's CommonJS file may use `yield` as a name, and has nothing to hoist.
  return inScope(
    code,
    name,
    module.library && module.format !== "module" ? ["return function () {", "}"] : [head, "}"],
  );
}

/** Each step as a function of its own, which first hands over access to its variables. */
function stepScript(module: Module, name: string): Script {
  const declaredEarlier = new Set<string>();
  const begin = (_: string, index: string): string => {
    const { declares, variables, awaits } = module.steps[Number(index)] as ModuleStep;
    // A namespace that adds to a function or a class declares nothing new.
    const own = declares.filter((declared) => variables.includes(declared) || !declaredEarlier.has(declared));
    for (const declared of declares) declaredEarlier.add(declared);
    const carried = variables.map((variable) => `var ${variable} = __zl.carry("${variable}");`).join("");
    return `__zl.step(${index}, ${awaits ? "async " : ""}() => { ${carried}${declare(own)}`;
  };
  const code = module.code.replace(/__zl_begin\((\d+)\);/g, begin).replace(/__zl_end\(\d+\);/g, "});");
  return inScope(code, name, [`return function () { ${module.strict ? '"use strict";' : ""}`, "}"]);
}

export function scriptOf(module: Module, index: number, stepwise: boolean): Script {
  const [known, make] = stepwise ? [stepScripts, stepScript] : [wholeScripts, wholeScript];
  const script = known.get(module) ?? make(module, scriptName(index));
  known.set(module, script);
  return script;
}

import type { ModuleStep } from "../../compile/program";
import type { Problem } from "../../report/verdict/replies";
import { findMember } from "./find-export";
import { isReference, objectsIn, valueAt } from "./heap";
import type { Binding, ModuleState, Taint } from "./module-state";
import { type Changes, possibleChanges, type Reached } from "./possible-changes";
import type { FinishedStep, Realm } from "./realm";

// Taint tracking: marks what a statement that could not run may have changed, so that a schema which reads it gives
// no verdict.

const ZOD_SET_UP = /^(config|setErrorMap|globalRegistry)$/;

function taint({ state, name }: Binding, found: Taint): void {
  if (!state.tainted.get(name)?.written) state.tainted.set(name, found);
}

/** Undefined if the value holds none of the objects; otherwise whether one of them is written to. */
function exposure(value: unknown, { objects }: Changes): boolean | undefined {
  const held = [...objectsIn(value)].flatMap((object) => objects.get(object) ?? []);
  return held.length > 0 ? held.includes(true) : undefined;
}

/** Whether a statement that has already run may have kept hold of an object that would now have changed. */
function keptHold(realm: Realm, { state, step, reads }: FinishedStep, changes: Changes, keepers: Binding[]): boolean {
  const same = (a: Binding, b: Binding): boolean => a.state === b.state && a.name === b.name;
  const mentioned = step.mentions.flatMap(({ name, path, use, deferred }) => {
    const [source, rest] = findMember(realm, state, name, path);
    return source.kind === "variable" && !deferred ? [{ source, rest, use }] : [];
  });
  return reads.some((binding) => {
    if (keepers.some((keeper) => same(keeper, binding))) return true;
    const value = binding.state.peek(binding.name);
    if (!binding.state.tainted.has(binding.name) || exposure(value, changes) === undefined) return false;
    const uses = mentioned.filter(({ source }) => same(source, binding));
    // With no mention of its own, a function that it called read the variable, and did who knows what with it.
    return (
      uses.length === 0 ||
      uses.some(({ rest, use }) => {
        const held = valueAt(value, rest);
        const written = exposure(held, changes);
        if (use === "members" || (Array.isArray(held) && use === "call"))
          return [...objectsIn(held)].slice(1).some((object) => changes.objects.has(object));
        // Handing a shape to a missing function after Zod has it is as harmless as handing over the schema.
        return use === "zod" ? written === true : use !== "read" && written !== undefined;
      })
    );
  });
}

/** Makes one property block whoever reads it. Returns false where that would get in our own way. */
function trap(realm: Realm, owner: unknown, key: string | undefined, found: Taint, mayExist: boolean): boolean {
  if (!isReference(owner) || key === undefined || (!mayExist && key in owner)) return false;
  const before = Reflect.get(owner, key);
  return Reflect.defineProperty(owner, key, {
    configurable: true,
    enumerable: mayExist && owner !== globalThis,
    get() {
      realm.meet(found);
      return before;
    },
    set: (value) => Reflect.defineProperty(owner, key, { value, configurable: true, enumerable: true, writable: true }),
  });
}

function taintOutside(realm: Realm, { state, source, name, path, rest, key, use }: Reached, found: Taint): void {
  const follow = (root: unknown, keys: string[]): unknown =>
    keys.reduce((owner, next) => (owner as Record<string, unknown>)?.[next], root);
  if (source.kind === "zod" || (name === "z" && state.module.implicitZod)) {
    const owner = path.includes("prototype") && follow(state.scope[name], path);
    if (owner && !trap(realm, owner, key, found, false)) realm.generalTaint ??= found;
  } else if (name === "module" || name === "exports") {
    const isMember = name === "exports" || path.length > 0;
    if (!isMember || !trap(realm, state.commonJs.exports, key, found, true)) taint({ state, name: "module" }, found);
  } else if (name === "process") {
    if (path[0] === "env" && !trap(realm, realm.env, key, found, true)) realm.generalTaint ??= found;
  } else if (use === "assign") trap(realm, globalThis, name, found, true);
  else if (/^(globalThis|global|self)$/.test(name) || state.module.declares.includes(name)) {
    const [global = key] = rest;
    const isNew = global !== undefined && (!(global in globalThis) || Object.keys(globalThis).includes(global));
    if (!isNew || !trap(realm, globalThis, global, found, true)) realm.generalTaint ??= found;
  } else if (
    name !== "console" &&
    name in globalThis &&
    !trap(realm, follow(globalThis, [name, ...path]), key, found, false)
  ) {
    realm.generalTaint ??= found;
  }
}

/** Whether the statement looks meant to configure Zod or the program, which changes messages more often than verdicts. */
function isSetUp(realm: Realm, step: ModuleStep, { reached }: Changes, cause: Problem): boolean {
  const configures = ({ source, name, path, key, use, deferred, receiver = "" }: Reached): boolean => {
    if (deferred || !(source.kind === "zod" || name === "z")) return false;
    const isAddOn = /openapi/i.test(receiver) && realm.program.modules.every(({ library }) => !library);
    return (
      [source.kind === "zod" ? source.name : "", ...path, key ?? ""].some((word) => ZOD_SET_UP.test(word)) ||
      (use === "pass" && path.length === 0 && !isAddOn)
    );
  };
  // `setUpMessages();` or `require("./setup");`
  const [only, ...others] = step.mentions;
  const isBareCall = step.isAction && others.length === 0 && only?.use === "call" && cause.missing !== undefined;
  const callsMissing =
    isBareCall &&
    (only.name === "require" ||
      (cause.missing?.name === only.name && /^$|init|set|config|regist|install|load|use/i.test(only.key ?? "")));
  return callsMissing || reached.some(configures);
}

export function taintReachable(realm: Realm, state: ModuleState, step: ModuleStep, cause: Problem): void {
  const file = state.module.name;
  const changes = possibleChanges(realm, state, step);
  const reason = cause.avoidable
    ? `It depends on line ${cause.line} of ${cause.file}, which did not run either.`
    : cause.message;
  const line = `Line ${step.line} of ${file} did not run`;
  const problem: Problem = cause.avoidable
    ? cause
    : {
        status: "blocked",
        message: `${line}, and it may change what the schema uses. ${reason}`,
        file,
        line: step.line,
        missing: cause.missing,
        providable: cause.providable,
        avoidable: true,
      };
  if (isSetUp(realm, step, changes, cause))
    realm.note("assumption", `${line}, so what it sets up, such as error messages, is missing. ${reason}`);
  for (const binding of changes.variables) taint(binding, { problem, written: true });
  for (const item of changes.outside) taintOutside(realm, item, { problem, written: true });
  if (changes.objects.size === 0) return;
  for (const owner of realm.states.values()) {
    if (owner.module.library) continue;
    for (const name of [...owner.variables.keys(), "module"]) {
      const written = exposure(name === "module" ? owner.commonJs.exports : owner.peek(name), changes);
      if (written !== undefined) taint({ state: owner, name }, { problem, written });
    }
  }
  const keepers: Binding[] = [];
  for (const finished of realm.finished) {
    if (!keptHold(realm, finished, changes, keepers)) continue;
    const changed = finished.step.mentions.filter(
      ({ use, deferred }) => !deferred && (use === "assign" || use === "write"),
    );
    for (const name of [...finished.step.declares, ...changed.map((mention) => mention.name)]) {
      const [source] = findMember(realm, finished.state, name, []);
      if (source.kind === "variable") keepers.push(source);
    }
  }
  for (const keeper of keepers)
    taint(keeper, { problem, written: keeper.state.tainted.get(keeper.name)?.written ?? true });
}

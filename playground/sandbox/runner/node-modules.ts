import { builtInName } from "../../source/node-built-ins";
import type { Realm } from "./realm";

// Node's built-in modules. What changes nothing outside the run comes from Node itself or from a port. All else can be
// imported and passed around, and blocks the run when it is called.

/** Keys that code probes for on any object. */
export const PROBED_KEYS: ReadonlySet<string> = new Set(["then", "default", "__esModule", "_zod", "_def", "toJSON"]);
/** Members that are data. A stand-in for one could be compared or listed, and give a wrong verdict. */
const DATA =
  /^([A-Z][A-Z\d_]+|constants|builtinModules|devNull|sep|delimiter|is(Main|Primary|Master|Worker)\w*|threadId|workerData|parentPort)$/;

/** Taken before the user's code can replace it. */
const compile = Function;

function refuse(realm: Realm, what: string, specifier: string): never {
  const where = realm.natives ? "which is not run here" : "which is not available in a browser";
  return realm.refuse({
    status: "blocked",
    message: `This needs ${what} from Node's built-in module "${specifier}", ${where}.`,
  });
}

/** An object to inherit from, which has a stand-in for every name. */
function standIns(realm: Realm, specifier: string, prefix = ""): object {
  const made = new Map<string, unknown>();
  return new Proxy(
    {},
    {
      get(plain, key) {
        if (typeof key === "symbol" || key in plain || PROBED_KEYS.has(key)) return Reflect.get(plain, key);
        if (DATA.test(key)) refuse(realm, prefix + key, specifier);
        if (!made.has(key)) made.set(key, standIn(realm, specifier, prefix + key));
        return made.get(key);
      },
    },
  );
}

function standIn(realm: Realm, specifier: string, name: string): object {
  const block = (): never => refuse(realm, name || "the default export", specifier);
  // Not an arrow function, so that a class can extend it.
  function blocked(): never {
    return block();
  }
  const { call, apply, bind } = Function.prototype;
  Object.assign(blocked, { call, apply, bind, [Symbol.toPrimitive]: block });
  Object.defineProperty(blocked, "name", { value: name.replace(/^.*\./, "") });
  return Object.setPrototypeOf(blocked, standIns(realm, specifier, name && `${name}.`));
}

function runPort(realm: Realm, name: string): object | undefined {
  const code = realm.program.ports?.[name];
  if (code === undefined) return undefined;
  const module: { exports: { default?: object } } = { exports: {} };
  const process = { env: {}, cwd: () => currentFolder(realm), nextTick };
  compile(
    "module",
    "require",
    "process",
    "unavailable",
    code,
  )(...[module, (other: string) => nodeModule(realm, other), process], (what: string) =>
    refuse(realm, what, `node:${name}`),
  );
  return module.exports.default;
}

export function nextTick(work: (...args: unknown[]) => void, ...args: unknown[]): void {
  queueMicrotask(() => work(...args));
}

export function currentFolder(realm: Realm): string {
  const process = realm.natives?.("process") as { cwd(): string } | undefined;
  if (!process) realm.note("assumption", 'A browser has no current folder, so process.cwd() is taken to be "/".');
  return process?.cwd() ?? "/";
}

/** What `require` gives for a built-in module. Each run gets its own object, so that none sees another's changes. */
export function nodeModule(realm: Realm, specifier: string): Record<string, unknown> {
  const name = builtInName(specifier).replace(/^path\/posix$/, realm.natives ? "$&" : "path");
  if (!realm.nodeModules.has(name)) {
    const available = realm.natives?.(name) ?? runPort(realm, name);
    const made =
      typeof available === "object"
        ? Object.create(standIns(realm, specifier), Object.getOwnPropertyDescriptors(available))
        : (available ?? standIn(realm, specifier, ""));
    // Compiled code copies a module's own keys unless it has these two, and would lose the stand-ins.
    if (made !== available) Object.defineProperties(made, { __esModule: { value: true }, default: { value: made } });
    realm.nodeModules.set(name, made);
  }
  return realm.nodeModules.get(name) as Record<string, unknown>;
}

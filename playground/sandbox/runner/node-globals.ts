import type { Module } from "../../compile/program";
import { isGlobal } from "./globals";
import { currentFolder, nextTick, nodeModule } from "./node-modules";
import type { Realm } from "./realm";

// User code sees Node's globals, as far as a browser can be true to them. The rest block the run, even inside try and catch.

/** What a browser's worker has and Node does too, apart from the language's own objects. */
const SHARED =
  /^(Abort(Controller|Signal)|Blob|File|FormData|Headers|Request|Response|URL(SearchParams)?|Text(En|De)coder(Stream)?|(Readable|Writable|Transform|Compression|Decompression)Stream|Message(Channel|Port|Event)|BroadcastChannel|(Custom)?Event|EventTarget|DOMException|(Subtle)?Crypto|CryptoKey|WebAssembly|crypto|fetch|performance|console|structuredClone|queueMicrotask|atob|btoa|(set|clear)(Timeout|Interval))$/;
const LANGUAGE =
  /^(globalThis|undefined|NaN|Infinity|eval|is(NaN|Finite)|parse(Int|Float)|(en|de)codeURI(Component)?|(un)?escape|Object|Function|Boolean|Symbol|Number|BigInt|Math|Date|String|RegExp|(Big)?(Int|Uint|Float)\d+(Clamped)?Array|Array|(Weak)?(Map|Set)|WeakRef|FinalizationRegistry|(Shared)?ArrayBuffer|DataView|Atomics|JSON|Promise|Reflect|Proxy|Intl|Iterator|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error)$/;

const OWN_GLOBALS = new Set([...Object.getOwnPropertyNames(globalThis), "self"]);
const INHERITED = Object.getPrototypeOf(globalThis);

function refuse(realm: Realm, what: string): never {
  return realm.refuse({ status: "blocked", message: `This needs ${what}, which only a real Node process has.` });
}

/** An object with the `known` members, which blocks on any other. */
function partialObject(realm: Realm, name: string, known: Record<string, unknown>): object {
  const isOpen = (key: string | symbol): boolean => typeof key === "symbol" || key in known;
  return new Proxy(known, {
    get: (_, key) => (isOpen(key) ? Reflect.get(known, key) : refuse(realm, `${name}.${String(key)}`)),
    has: (_, key) => (isOpen(key) ? key in known : refuse(realm, `${name}.${String(key)}`)),
  });
}

function locationOf(realm: Realm, { location, name, library }: Module): { path: string; url: string; folder: string } {
  const { path, url } = location ?? { path: `/${name}`, url: new URL(name, "file:///").href };
  if (!location && !library)
    realm.note("assumption", `${name} has no place on a disk here, so it is taken to be ${path}.`);
  return { path, url, folder: path.replace(/(?<=.)[\\/][^\\/]*$|(?<=^\/)[^/]*$/, "") };
}

export function importMeta(realm: Realm, module: Module): object {
  const known = {
    ...{ env: realm.env, hot: undefined, vitest: undefined },
    get url(): string {
      return locationOf(realm, module).url;
    },
    get filename(): string {
      return locationOf(realm, module).path;
    },
    get dirname(): string {
      return locationOf(realm, module).folder;
    },
  };
  return module.library ? known : partialObject(realm, "import.meta", known);
}

/** Getters for what Node adds to every module. A package asks about its platform in order to adapt, so it is told the truth. */
export function nodeGlobals(realm: Realm, module: Module): Record<string, () => unknown> {
  const known = {
    ...realm.natives?.("process"),
    env: realm.env,
    nextTick,
    cwd: () => currentFolder(realm),
    browser: undefined,
  };
  const process = module.library ? { ...known, versions: {} } : partialObject(realm, "process", known);
  const setImmediate = (work: () => void, ...args: unknown[]): unknown => setTimeout(work, 0, ...args);
  return {
    console: () => realm.recorder.console,
    process: () => process,
    Buffer: () => nodeModule(realm, "buffer").Buffer,
    global: () => globalThis,
    setImmediate: () => setImmediate,
    clearImmediate: () => clearTimeout,
    __dirname: () => locationOf(realm, module).folder,
    __filename: () => locationOf(realm, module).path,
  };
}

/** `typeof` a global as Node would answer: `self`, `FileList` and the like do not exist there. */
export function typeOfGlobal(name: string): string {
  const isBrowsers = (OWN_GLOBALS.has(name) || name in INHERITED) && !SHARED.test(name) && !LANGUAGE.test(name);
  return isBrowsers || !isGlobal(name) ? "undefined" : typeof Reflect.get(globalThis, name);
}

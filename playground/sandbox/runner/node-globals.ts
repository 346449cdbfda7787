import { isGlobal } from "./globals";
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
export function partialObject(realm: Realm, name: string, known: Record<string, unknown>): object {
  const isOpen = (key: string | symbol): boolean => typeof key === "symbol" || key in known;
  return new Proxy(known, {
    get: (_, key) => (isOpen(key) ? Reflect.get(known, key) : refuse(realm, `${name}.${String(key)}`)),
    has: (_, key) => (isOpen(key) ? key in known : refuse(realm, `${name}.${String(key)}`)),
  });
}

/** Getters for what Node adds to every module. A package asks about its platform in order to adapt, so it is told the truth. */
export function nodeGlobals(
  realm: Realm,
  isLibrary: boolean,
  loadBuffer: () => unknown,
): Record<string, () => unknown> {
  const nextTick = (work: (...args: unknown[]) => void, ...args: unknown[]): void =>
    queueMicrotask(() => work(...args));
  const known = { env: realm.env, nextTick, browser: undefined };
  const process = isLibrary ? { ...known, versions: {} } : partialObject(realm, "process", known);
  const setImmediate = (work: () => void, ...args: unknown[]): unknown => setTimeout(work, 0, ...args);
  return {
    console: () => realm.recorder.console,
    process: () => process,
    Buffer: loadBuffer,
    global: () => globalThis,
    setImmediate: () => setImmediate,
    clearImmediate: () => clearTimeout,
    __dirname: () => refuse(realm, "__dirname"),
    __filename: () => refuse(realm, "__filename"),
  };
}

/** `typeof` a global as Node would answer: `self`, `FileList` and the like do not exist there. */
export function typeOfGlobal(name: string): string {
  const isBrowsers = (OWN_GLOBALS.has(name) || name in INHERITED) && !SHARED.test(name) && !LANGUAGE.test(name);
  return isBrowsers || !isGlobal(name) ? "undefined" : typeof Reflect.get(globalThis, name);
}

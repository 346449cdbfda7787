/** Everything in it. */
const ALL = ".";

/**
 * Node's modules that user code gets, each with a pattern for its members. None of these can write a file, open a socket
 * or start a process. Any other member blocks the run when it is called.
 */
const HARMLESS: Record<string, string> = {
  ...Object.fromEntries(
    "assert assert/strict buffer events path path/posix path/win32 querystring stream string_decoder url util util/types zlib"
      .split(" ")
      .map((name) => [name, ALL]),
  ),
  async_hooks: "^Async(LocalStorage|Resource)$",
  // An engine is a native library that it would load.
  crypto: "^(?!setEngine$|setFips$|fips$)",
  net: "^(isIP|BlockList$|SocketAddress$)",
  os: "^(EOL|arch|platform|type|homedir|tmpdir|hostname|cpus|availableParallelism|endianness)$",
  perf_hooks: "^performance$",
  process: "^(cwd|platform|arch)$",
};

/** What follows the runner's script in a worker thread. It also takes away the globals that lead to the other modules. */
export const BOOTSTRAP: string = `
const load = require;
const harmless = new Map(Object.entries(${JSON.stringify(HARMLESS)}));
const natives = (name) => {
  if (!harmless.has(name)) return undefined;
  const [whole, pattern] = [load("node:" + name), new RegExp(harmless.get(name))];
  if (typeof whole === "function") return whole;
  const keys = Object.keys(whole).filter((key) => pattern.test(key));
  return Object.fromEntries(keys.map((key) => [key, whole[key]]));
};
process.on("unhandledRejection", () => {}).on("uncaughtException", () => {});
for (const name of ["getBuiltinModule", "binding", "_linkedBinding", "dlopen", "kill", "report"]) delete process[name];
for (const name of ["require", "module", "exports", "WebSocket", "EventSource"]) delete globalThis[name];
globalThis.self = globalThis;
runner.serve(load("node:worker_threads").parentPort, natives);`;

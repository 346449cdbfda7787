import { Buffer } from "buffer/";

// The source of `Buffer` in the sandbox: the `buffer` package, plus the base64url encoding that it lacks.

const isUrlSafe = (encoding: unknown): boolean => String(encoding).toLowerCase() === "base64url";
// Its base64 decoder accepts the URL-safe letters already.
const known = (argument: unknown, index: number): unknown => (index > 0 && isUrlSafe(argument) ? "base64" : argument);

for (const [owner, name] of [
  [Buffer, "from"],
  [Buffer, "byteLength"],
  [Buffer.prototype, "write"],
] as const) {
  const original = Reflect.get(owner, name);
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]): unknown {
    return original.apply(this, args.map(known));
  });
}

const { isEncoding } = Buffer;
const { toString: decode } = Buffer.prototype;
Buffer.isEncoding = (encoding) => isUrlSafe(encoding) || isEncoding(encoding);
Buffer.prototype.toString = function (encoding, ...range) {
  if (!isUrlSafe(encoding)) return decode.call(this, encoding, ...range);
  return decode
    .call(this, "base64", ...range)
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replace(/=+$/, "");
};

const { Blob, File, atob, btoa } = globalThis;

export default { Buffer, Blob, File, atob, btoa };

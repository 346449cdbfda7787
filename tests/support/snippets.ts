import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { deflateRawSync, inflateRawSync } from "node:zlib";

export function snippetOf(code, ...inputs) {
  return { zod: "4.6.7", files: [{ name: "schema.ts", text: code }], inputs: inputs.map((text) => ({ text })) };
}

// These two follow the documented format with Node's zlib, so they check our codec rather than repeat it.
export function linkTo(snippet) {
  return `playground/#v1=${deflateRawSync(JSON.stringify(snippet)).toString("base64url")}`;
}

export function snippetIn(link) {
  return JSON.parse(inflateRawSync(Buffer.from(link.split("#v1=")[1], "base64url")).toString());
}

export function casesIn(name) {
  return JSON.parse(readFileSync(`tests/cases/${name}.json`, "utf8"));
}

export const ALL_CASES = ["behaviour", "pastes", "inputs"].flatMap((name) =>
  casesIn(name).map((item) => ({ ...item, id: `${name}: ${item.id}` })),
);

export function evaluate(expression) {
  return runInThisContext(`(${expression})`);
}

import type { InputFormat } from "./snippet";

export function isCodeFile(name: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(name);
}

/** The format that a file's name settles; the rest are detected from their text. */
export function formatOfFile(name: string): InputFormat | undefined {
  if (/\.ya?ml$/i.test(name)) return "yaml";
  if (/\.[ct]sv$/i.test(name)) return "csv";
  if (/\.toml$/i.test(name)) return "toml";
  if (/\.(jsonl|ndjson)$/i.test(name)) return "jsonl";
  if (/\.json[c5]?$/i.test(name)) return "js";
  return /(^|[/\\])\.env(\.|$)|\.env$/i.test(name) ? "env" : undefined;
}

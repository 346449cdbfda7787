import { once, type Reading, type Span } from "../reading";

// What the formats made of `key=value` pairs have in common.

export function pairSpan(start: number, keyLength: number, valueStart: number, end: number): Span {
  const key = { start, end: start + keyLength };
  return { key, range: end > valueStart ? { start: valueStart, end } : key };
}

export function pairsReading(
  about: Pick<Reading, "label" | "format" | "variant" | "notices">,
  text: string,
  values: Map<string, unknown>,
  spans: Map<string, Span>,
): Reading {
  const root = once((): Span => ({ range: { start: 0, end: text.trimEnd().length }, children: () => spans }));
  return {
    ...about,
    kind: "object",
    program: { kind: "json", text: JSON.stringify(Object.fromEntries(values)) },
    root,
  };
}

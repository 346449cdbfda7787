import { once, type Reading, type Spot } from "../reading";

// What the formats made of `key=value` pairs have in common.

export function pairSpot(start: number, keyLength: number, valueStart: number, end: number): Spot {
  const key = { start, end: start + keyLength };
  return { key, range: end > valueStart ? { start: valueStart, end } : key };
}

export function pairsReading(
  about: Pick<Reading, "label" | "format" | "variant" | "notices">,
  text: string,
  values: Map<string, unknown>,
  spots: Map<string, Spot>,
): Reading {
  const root = once((): Spot => ({ range: { start: 0, end: text.trimEnd().length }, children: () => spots }));
  return {
    ...about,
    kind: "object",
    program: { kind: "json", text: JSON.stringify(Object.fromEntries(values)) },
    root,
  };
}

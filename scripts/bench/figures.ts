export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function print(measure: string, text: string): void {
  console.log(`${measure.padEnd(60)}${text}`);
}

/** Prints the medians of our times and the baseline's, and their ratio. */
export function compare(measure: string, own: number[], base: number[]): void {
  const [ours, theirs] = [median(own), median(base)];
  print(measure, `${ours.toFixed(0)} ms, baseline ${theirs.toFixed(0)} ms, ratio ${(ours / theirs).toFixed(2)}`);
}

/** An explanation is an extra: if one part cannot be worked out, the rest still is. */
export function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The first issues of every cause and the first `overall` of all, in Zod's order. */
export function sampleOfIssues(groups: number[][], perCause: number, overall: number): number[] {
  return groups
    .flatMap((group) => group.filter((position, index) => index < perCause || position < overall))
    .sort((a, b) => a - b);
}

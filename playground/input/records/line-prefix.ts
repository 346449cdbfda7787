import { prefixPattern } from "../prefix-pattern";

// Docker, Kubernetes and CI put a name or a time before every line, also inside a value that is printed over several.

const MOST_LENGTH = 300;
/** How a line ends that a printed value goes on from. */
const GOES_ON = /[{[,]\s*$/;
/** What follows the prefix on the second line of a value. */
const INSIDE_VALUE = /^([ \t]+\S|"[^"]*":|[}\]][\s,]*$)/;

const wordsOf = (line: string): string[] => line.slice(0, MOST_LENGTH).match(/\d+|\D/g) ?? [];
const isNumber = (word: string | undefined): boolean => /^\d/.test(word ?? "");

/** The pattern of what both lines start with, if the second goes on with a value that the first opens. Digits may differ. */
export function sharedPrefix(first: string, second: string): RegExp | undefined {
  if (!GOES_ON.test(first.slice(-20))) return undefined;
  const [own, other] = [wordsOf(first), wordsOf(second)];
  const end = own.findIndex(
    (word, index) =>
      word === "{" || word === '"' || (word !== other[index] && !(isNumber(word) && isNumber(other[index]))),
  );
  const shared = own.slice(0, end < 0 ? own.length : end).join("");
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a prefix may end in a colour code
  if (!/\S.*([ \t]|\u001b\[\d*m)$/.test(shared)) return undefined;
  const pattern = new RegExp(`^${prefixPattern(shared)}`);
  return INSIDE_VALUE.test(second.replace(pattern, "")) ? pattern : undefined;
}

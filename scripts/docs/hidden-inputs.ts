import ts from "typescript";
import type { Input } from "../../playground/snippet/snippet";

/** The numbers and strings in a solution's code. Its boundaries lie at these. */
type Landmarks = { numbers: number[]; words: string[] };

/** Longer strings and lists would not fit in the message that shows the input. */
const MAX_LENGTH = 40;

function nodesOf(text: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  ts.createSourceFile("text.ts", text, ts.ScriptTarget.Latest, true).forEachChild(visit);
  return nodes;
}

function numbersIn(nodes: ts.Node[]): number[] {
  return nodes.filter(ts.isNumericLiteral).map(({ text }) => Number(text));
}

function around(numbers: number[]): number[] {
  return numbers.flatMap((number) => [number - 1, number, number + 1]);
}

function nearStrings(text: string, { numbers, words }: Landmarks): string[] {
  const lengths = around(numbers).filter((length) => length > 0 && length <= MAX_LENGTH);
  return [
    ...["", text.slice(0, -1), text + text.slice(-1), `x${text}`, ` ${text} `, text.toUpperCase(), text.toLowerCase()],
    ...words,
    ...lengths.map((length) => text.padEnd(length, "x").slice(0, length)),
    // An address with nothing after its @, which a check for the @ alone lets through.
    text.replace(/@.*/, "@"),
    // A short run of digits is a number within the text, such as a seat or an hour.
    ...[...around(numbers), 1.5, 99].map((number) => text.replace(/(?<![\d-])\d{1,2}(?![\d-])/, String(number))),
  ];
}

/** The texts that may stand in for one part of an input. */
function replacements(node: ts.Node, landmarks: Landmarks, ownNumbers: number[]): string[] {
  const without = (items: readonly ts.Node[]): string[] =>
    items.map((left) => items.flatMap((item) => (item === left ? [] : item.getText())).join(", "));
  if (ts.isNumericLiteral(node)) {
    const near = [...around([...landmarks.numbers, ...ownNumbers]), 0, -1, Number(node.text) - 0.5];
    return [...near.map(String), `"${node.text}"`, "null"];
  }
  if (ts.isStringLiteral(node))
    return [...nearStrings(node.text, landmarks).map((text) => JSON.stringify(text)), "7", "null"];
  if (ts.isObjectLiteralExpression(node)) return without(node.properties).map((rest) => `{ ${rest} }`);
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((item) => item.getText());
    return ["", ...without(node.elements), [...items, ...items.slice(0, 1)].join(", ")].map((rest) => `[${rest}]`);
  }
  return /^(true|false|null)$/.test(node.getText()) ? ["true", "false", "null", "1", '"true"'] : [];
}

/**
 * An exercise's inputs, and inputs that differ from a passing one in one place. Failing inputs are not varied,
 * because most changes to them fail for the old reason and test nothing.
 */
export function hiddenInputs(inputs: Input[], solution: string): Input[] {
  const code = nodesOf(solution).filter((node) => !ts.findAncestor(node, ts.isImportDeclaration));
  const landmarks: Landmarks = {
    numbers: numbersIn(code),
    // A text with a space in it is a message, not a value.
    words: code.flatMap((node) => (ts.isStringLiteral(node) && !node.text.includes(" ") ? node.text : [])),
  };
  const near = inputs
    .filter(({ expect, format = "js" }) => expect === "valid" && format === "js")
    .flatMap(({ text, direction }) => {
      const wrapped = `(${text})`;
      const nodes = nodesOf(wrapped).filter(
        (node) => !(ts.isPropertyAssignment(node.parent) && node.parent.name === node),
      );
      return nodes.flatMap((node) =>
        replacements(node, landmarks, numbersIn(nodes)).map(
          (part): Input => ({
            text: wrapped.slice(1, node.getStart()) + part + wrapped.slice(node.end, -1),
            direction,
            format: "js",
          }),
        ),
      );
    });
  const all = [...inputs, ...near];
  return all.filter(
    (input, index) =>
      all.findIndex(({ text, direction }) => text === input.text && direction === input.direction) === index,
  );
}

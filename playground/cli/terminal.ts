import { styleText } from "node:util";

/** Control characters in a key or a message would otherwise drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON itself escapes only the control characters below a space. */
export function renderJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]/g, printable);
}

export type Style = "red" | "green" | "yellow" | "cyan" | "bold" | "dim";

/** A piece of a line: plain text, or text with its style. */
export type Piece = string | [Style, string];

export type Line = Piece[];

/** Text that goes to a pipe or a file is never coloured, since scripts read it. */
const isColoured = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";

/** Every piece is made printable first, so that the only escape codes in the text are ours. */
export function render(lines: Line[]): string {
  const renderPiece = (piece: Piece): string => {
    if (typeof piece === "string") return printable(piece);
    const [style, text] = piece;
    return isColoured ? styleText(style, printable(text), { validateStream: false }) : printable(text);
  };
  return lines.map((line) => line.map(renderPiece).join("")).join("\n");
}

/** An indented line that begins with what it is, as in `  hint: …`. */
export function labelled(label: string, style: Style, ...rest: Piece[]): Line {
  return ["  ", [style, `${label}:`], " ", ...rest];
}

/** A heading, and under it a text of several lines. */
export function block(heading: Line, text: string): Line[] {
  return [heading, ...text.split("\n").map((line) => [`    ${line}`])];
}

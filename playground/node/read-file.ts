import { readFileSync } from "node:fs";
import { decodeText } from "../text/decode";
import { messageOf } from "../text/words";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

/** Kept, since it can be read only once and `--watch` runs again. */
let standardInput: Buffer | undefined;

/** The text of a file that the user named, or of standard input for "-", and what was assumed about its encoding. */
export function readNamedFile(path: string): { text: string; notice?: string } {
  if (/^https?:\/\/|#v\d+=/.test(path))
    throw new Error("A link is not a local file. Code from a link runs only in the browser's sandbox.");
  try {
    if (path === "-") standardInput ??= readFileSync(0);
    const { text, encoding } = decodeText(path === "-" && standardInput ? standardInput : readFileSync(path));
    return {
      text,
      notice: encoding === "Windows-1252" ? `${path} is not UTF-8, so it was read as Windows-1252.` : undefined,
    };
  } catch (error) {
    throw new Error(
      `Cannot read ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`,
    );
  }
}

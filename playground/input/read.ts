import { LIMITS, sizeRefusal } from "../snippet/limits";
import type { InputFormat } from "../snippet/snippet";
import { blankFence } from "../text/blank";
import { isStackOverflow } from "../text/overflow";
import { messageOf } from "../text/words";
import { withAdvice } from "./advice";
import { readJs } from "./js";
import { isJsonText, looksLikeJsonLines, readJson, readJsonLines } from "./json";
import { loadReader } from "./load-reader";
import { readEnv, readQuery } from "./pairs";
import { InputError, type Reading } from "./reading";
import { tooDeep } from "./warnings";

/** Text that starts like JSON or JavaScript is never anything else, so broken JSON stays broken. */
function detect(text: string): InputFormat {
  if (looksLikeJsonLines(text)) return "jsonl";
  const body = text.replace(/^(?:\s*#.*)*\s*/, "").trimEnd();
  const [first = ""] = body.split(/[\r\n]/, 1);
  const isOneLine = first === body;
  const isShouted = /^(export\s|[A-Z_][A-Z\d_]*\s*=)/.test(first);
  if (
    isOneLine &&
    !isShouted &&
    /^(\?\S|(https?:\/\/|\/\w)[^\s?]*\?[^\s=]+=|[^\s=&"'{[(]+=[^\s>"']*&[^\s=&]+=)/.test(first)
  )
    return "query";
  if (/^(export\s+)?[A-Za-z_][\w.-]*\s*=(?![=>])/.test(first)) {
    if (!(isShouted ? /\s=\s+[{[]/ : /=\s*[{[]/).test(first))
      return isOneLine && !isShouted && !/[\s"']/.test(first) ? "query" : "env";
  }
  // Fields copied without their braces end in commas, which YAML would take into the values.
  if (/,\s*$/.test(first) && !/:\s+\[[^\]]*$/.test(first)) return "js";
  return /^(---|%YAML|-(\s|$)|[\p{L}\p{N}_$][\p{L}\p{N}_$./ -]*:(\s|$))/u.test(first) &&
    !/^(const|let|var|export|type)\s/.test(first)
    ? "yaml"
    : "js";
}

async function read(text: string, chosen: InputFormat | undefined): Promise<Reading> {
  if ((chosen ?? "js") === "js" && isJsonText(text)) return { ...readJson(text), format: "js" };
  const format = chosen ?? detect(text);
  return { ...(await readAs(text, format)), format };
}

async function readAs(text: string, format: InputFormat): Promise<Reading> {
  switch (format) {
    case "jsonl":
      return readJsonLines(text);
    case "env":
      return readEnv(text);
    case "query":
      return readQuery(text);
    case "yaml":
      return (await loadReader("YAML", import("./yaml"))).readYaml(text);
    default:
      return readJs(text).catch((error: unknown) => {
        throw error instanceof InputError ? withAdvice(error, text) : error;
      });
  }
}

/** Reads input text without running it. Returns, rather than throws, the reason it cannot. */
export async function readInput(typed: string, format?: InputFormat): Promise<Reading | InputError> {
  const refusal = sizeRefusal("This input", typed, LIMITS.inputBytes);
  if (refusal) return new InputError(refusal);
  // A line break takes the mark's place: a space would count as indentation in YAML.
  const text = blankFence(typed.replace(/^\ufeff/, "\n"));
  if (text.trim() === "" && format !== "env" && format !== "query")
    return new InputError("The input is empty. Type a value, or undefined to test that.");
  try {
    return await read(text, format);
  } catch (error) {
    if (error instanceof InputError) return error;
    if (isStackOverflow(error)) return tooDeep();
    if (error instanceof SyntaxError) return new InputError(messageOf(error));
    throw error;
  }
}

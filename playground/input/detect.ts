import { FORMATS, type InputFormat } from "./formats";
import { readShellWords } from "./formats/env";
import { looksLikeJsonLines } from "./formats/json";
import { readAfterPrefix, readFields, readKeywords, valueStarts } from "./formats/printed-lines";
import { ADDRESS } from "./formats/query";
import type { Reading } from "./reading";

/** One way to read a text. It throws if it cannot account for all of it. `isQuiet`: its error would only mislead. */
export type Reader = {
  format: InputFormat;
  read(): Promise<Reading[] | Reading | undefined> | Reading[] | Reading | undefined;
  isQuiet?: boolean;
};

/** Only the start of a text is looked at to decide which readers to try. */
const HEAD_LENGTH = 4000;
const STARTS_AS_CODE =
  /^([{["'`(]|\/[/*]|(const|let|var|export (default|const|let)|import|type|interface|enum|return|class|new|await|async|function)\s+[^\s=:]|[\w$.]+\s*(=\s*[{[]|=>|\(|\s\{))/;
const FIELD = /^("[^"\n]*"|'[^'\n]*'|[\w$]+)\s*:/;
const YAML_START =
  /^(%(YAML|TAG)|---|\.\.\.|[-?:](\s|$)|[&!*]\S|! |[|>][-+\d]*\s*(#.*)?$|("([^"\\]|\\.)*"|'[^']*'|[^\s{["'].*?|[{[].*[}\]])\s*:(\s|$))/;
/** Where YAML would take JavaScript for words. */
const NOT_YAML =
  /^[^#\n]*:\s*[{[][^#\n]*(\bundefined\b|=>|\bnew [A-Z]|\[(Object|Array)\]|\bArray\(\d|…|\b(None|True|False)\b.*'|'.*\b(None|True|False)\b)/m;

export function readerFor(format: InputFormat, text: string, isChosen = false): Reader {
  return { format, read: () => FORMATS[format].read(text, isChosen) };
}

function pairReaders(text: string, body: string, first: string): Reader[] {
  const plain = (format: InputFormat): Reader => readerFor(format, text);
  const quiet = (format: InputFormat): Reader => ({ ...plain(format), isQuiet: true });
  const isOneLine = first === body;
  const isShouted = /^(export\s|[A-Z_][A-Z\d_]*\s*=)/.test(first);
  if (isOneLine && ADDRESS.test(first) && /\?[^\s=]+=|^\?\S/.test(first)) return [plain("query")];
  if (/^\[\[?\s*[\w"'. -]+\]\]?\s*(#.*)?$/.test(first) && /^\s*[\w"'. -]+=/m.test(body)) return [plain("toml")];
  if (isOneLine && /^[\w.%-]+(\[[^\]=]*\]|%5B)[^=\s]*=/i.test(first)) return [plain("query")];
  if (!/^(export\s+)?[\w.-]+\s*=(?![=>])|^[A-Z][A-Z_]*=|^("[^"]*"|'[^']*')\s*=(?!>)/.test(first))
    return isOneLine && /^[^\s=&"'{[(]+(&[^\s=&]+)*=\S*&\S/.test(first) ? [plain("query")] : [];
  if (!isOneLine || /^[^=]*\s=/.test(first)) {
    const looksLikeToml = /^[^=\n]*\s=\s|^\s*\[[\w[]/m.test(body);
    if (!looksLikeToml) return [plain("env")];
    return isShouted && !/^\s*\[|=\s+[{[]/m.test(body) ? [plain("env"), quiet("toml")] : [plain("toml"), quiet("env")];
  }
  if (/\s\w+=/.test(first.replace(/^export\s+/, "")) && !/&\w+=/.test(first)) {
    const words: Reader = { format: "env", read: () => readShellWords(text) };
    const keywords: Reader = { format: "js", read: () => readKeywords(text), isQuiet: true };
    return isShouted ? [words, plain("env")] : [keywords, words, plain("env")];
  }
  const holdsAddress = /^[^&]*(:\/\/[^&]*\?|=["'])/.test(first);
  const isQuery = /&[^\s=&]+=/.test(first) ? !holdsAddress : !isShouted && !/[\s"']|:\/\//.test(first);
  return isQuery
    ? [plain("query"), plain("env")]
    : first.includes("&") && !/^[^&]*=["']/.test(first)
      ? [plain("env"), plain("query")]
      : [plain("env")];
}

/** The readers that may suit a text, likeliest first. Text that starts like JSON is never YAML, so broken JSON stays broken. */
export function likelyReaders(text: string): Reader[] {
  if (looksLikeJsonLines(text)) return [readerFor("jsonl", text)];
  const body = text
    .slice(0, HEAD_LENGTH)
    .replace(/^(?:\s*#.*)*\s*/, "")
    .trimEnd();
  const [first = ""] = body.split(/[\r\n]/, 1);
  const js = readerFor("js", text);
  const logged = valueStarts(text).map(
    (start): Reader => ({ format: "js", read: () => readAfterPrefix(text, start), isQuiet: true }),
  );
  const csv: Reader[] = first === body ? [] : [{ ...readerFor("csv", text), isQuiet: !/[,;\t]/.test(first) }];
  const isAssignment =
    /^[\w$.]+\s*=\s*[{[]/.test(first) &&
    !/^[A-Z_\d]+=/.test(first) &&
    !/^[\w.-]+\s*=|^\[\w/m.test(body.slice(first.length));
  const pairs = pairReaders(text, body, first);
  if (isAssignment) return [js, { ...readerFor("toml", text), isQuiet: true }];
  if (pairs.length > 0) return /^sep=.$/.test(first) ? csv : pairs;

  const isField = FIELD.test(first);
  const fields: Reader = { format: "js", read: () => readFields(text) };
  // Fields copied without their braces end in commas, which YAML would take into the values.
  const hasCommas =
    (/[\w"'`\]})],\s*$/.test(first) && !/:\s+[[{][^\]}]*$/.test(first)) ||
    /^\S+\s*:\s*("[^"]*"|'[^']*'|[\w.]+),\s*("\w+"|\w+):/.test(first);
  if (isField && (hasCommas || NOT_YAML.test(body) || /^"[^"]*":(\S|\s*[{[]$)/.test(first))) return [fields, ...logged];
  const isYaml =
    YAML_START.test(first) &&
    !/^[{[]\s*"/.test(first) &&
    (!STARTS_AS_CODE.test(first) || /^["']|^[{[].*[}\]]\s*:(\s|$)(?!.*[}\]],?$)/.test(first));
  if (isYaml) {
    const yaml = readerFor("yaml", text);
    // `info: saved {"id":1}` is YAML too, but hardly meant as such.
    const isLogLine =
      logged.length > 0 && !/^[^{[]*:\s*[{[]/.test(body.replace(/^(\[[^\]]*\]\s*)+/, "")) && !/^(- |---)/.test(first);
    const table = /[\t;]|,\S/.test(body) ? csv.map((reader) => ({ ...reader, isQuiet: true })) : [];
    return isLogLine
      ? [...logged, yaml]
      : [
          yaml,
          ...(first === body || /[{[]$/.test(first) ? logged : []),
          ...(isField ? [{ ...fields, isQuiet: true }] : []),
          ...table,
        ];
  }
  // Comments, anchors and tags are signs of YAML that no broken JSON has.
  const hasYamlSigns =
    /^\s*#|[\s[{,](&\w|!!\w|\? )|\s#\s|^---/m.test(text.slice(0, HEAD_LENGTH).replace(/"[^"\n]*"/g, "")) &&
    !/^\{\s*"/.test(body);
  const yaml: Reader[] = hasYamlSigns ? [{ ...readerFor("yaml", text), isQuiet: true }] : [];
  const asYaml = (about: (reading: Reading) => Partial<Reading>): Reader => ({
    ...{ format: "yaml", isQuiet: true },
    read: async () =>
      [(await readerFor("yaml", text).read()) ?? []].flat().map((reading) => ({ ...reading, ...about(reading) })),
  });
  if (/^("[^"]*\n[^"]*"|'[^']*(''|\n)[^']*')$/.test(body))
    return [
      js,
      asYaml(({ notices }) => ({
        notices: ["Read as a YAML string, in which a single line break is a space.", ...notices],
      })),
    ];
  // `{ id: userId }` is as likely a piece of code as it is YAML, so that reading is only offered.
  const hasBareWords =
    /^[{[]/.test(body) &&
    text.length < HEAD_LENGTH &&
    /[:,[]\s*(?!true|false|null|undefined)[A-Za-z][\w ]*[,\]}\n]/.test(body.replace(/"[^"]*"|'[^']*'/g, "0"));
  const offered = hasBareWords && yaml.length === 0 ? [asYaml(() => ({ isOnlyOffered: true }))] : [];
  if (STARTS_AS_CODE.test(first) && !/^"[^"]*"[,;\t]/.test(first)) return [js, ...logged, ...yaml, ...offered];
  return /[,;\t]/.test(body) && csv.length > 0 ? [...logged, ...csv, js, ...yaml] : [js, ...logged, ...yaml, ...csv];
}

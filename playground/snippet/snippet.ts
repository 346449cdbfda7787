import type { LargeFile } from "./large-file";

export const JSON_SCHEMA_TARGETS = ["draft-2020-12", "draft-07", "draft-04", "openapi-3.0", "draft-2019-09"] as const;
export type JsonSchemaTarget = (typeof JSON_SCHEMA_TARGETS)[number];

export const PROVIDERS = ["openai", "anthropic", "gemini", "mcp"] as const;
export type Provider = (typeof PROVIDERS)[number];

const COMPILER_OPTIONS = ["experimentalDecorators", "useDefineForClassFields", "verbatimModuleSyntax"] as const;
export type CompilerOptions = Partial<Record<(typeof COMPILER_OPTIONS)[number], boolean>>;

export type SourceFile = {
  name: string;
  text: string;
  /** The file that an import means, where its path alone does not say: an alias, or a workspace package. */
  imports?: Record<string, string>;
  /** What was assumed in taking this file from a project. It is shown as a notice. */
  note?: string;
  /** The settings of its project's tsconfig that change what this file does. */
  compilerOptions?: CompilerOptions;
  /** Its project's framework imports names by itself, so a name that is not declared may still exist there. */
  autoImports?: boolean;
};

export type Input = {
  text: string;
  name?: string;
  /** A format's id, such as "yaml". "js" includes JSON. Absent or unknown: detect. */
  format?: string;
  /** Which of the format's readings is meant, where it has more than one. */
  variant?: string;
  expect?: "valid" | "invalid";
  /** Run the schema backwards, as `z.encode` does. */
  direction?: "encode";
  /** Check each record by itself, or with false, the text as one value. Absent: by what the schema describes. */
  each?: boolean;
  /** The payload's path inside each record, such as "req.body". Empty: the record itself. Absent: it is looked for. */
  at?: string;
  /** @internal The file of which `text` is only the first lines. Such an input is run, but never stored or shared. */
  large?: LargeFile;
};

/** What a snippet remembers of the folder that it was taken from. It is kept in drafts, and left out of links. */
export type FolderOrigin = {
  /** The entry file's path inside the folder. */
  entry: string;
  /** The versions that the project asks for, of packages that it has not installed. */
  wanted?: Record<string, string>;
  /** The packages whose code was read from the folder's node_modules, with their versions. */
  installed?: Record<string, string>;
};

/** Everything the user has typed or chosen. This is the link format, so fields are only ever added. */
export type Snippet = {
  title?: string;
  /** An exact version. Absent: the default, or Zod 3 if the code runs only there. */
  zod?: string;
  /** The first is the entry. */
  files: SourceFile[];
  /** A top-level name, or "@12" for the first inline schema that starts on line 12. */
  schema?: string;
  inputs: Input[];
  /** The position of the input that it opens on. Absent: the first. */
  active?: number;
  /** npm packages by name, each with its exact version. */
  packages?: Record<string, string>;
  /** A key of `z.locales`. */
  locale?: string;
  /** The JSON Schema dialect. */
  target?: JsonSchemaTarget;
  /** The side the JSON Schema describes. Absent: input. */
  io?: "input" | "output";
  /** The language-model provider whose rules the JSON Schema is checked against. */
  provider?: Provider;
  /** Give a verdict even if a statement that could not run may have changed the schema. */
  setAside?: "ignore";
  /** What `process.env` holds. */
  env?: Record<string, string>;
  /** For a missing name or a function's parameter, the expression that stands for it. */
  provide?: Record<string, string>;
  /** The entry file's path inside the project that it came from, so that a saved test can import the real schema. */
  origin?: string;
  folder?: FolderOrigin;
};

export function inputLabel(input: Input, index: number): string {
  return input.name?.trim() || `Input ${index + 1}`;
}

export function textLength({ files, inputs }: Snippet): number {
  return [...files, ...inputs].reduce((length, { text }) => length + text.length, 0);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function optionalText<Key extends string, Value extends string = string>(
  source: Record<string, unknown>,
  key: Key,
  allowed?: readonly Value[],
): Partial<Record<Key, Value>> {
  const value = source[key];
  if (typeof value !== "string" || (allowed && !allowed.includes(value as Value))) return {};
  return { [key]: value } as Record<Key, Value>;
}

function optionalTable<Key extends string>(
  source: Record<string, unknown>,
  key: Key,
): Partial<Record<Key, Record<string, string>>> {
  const table = source[key];
  const entries = Object.entries(isRecord(table) ? table : {}).filter(([, value]) => typeof value === "string");
  return entries.length > 0 ? ({ [key]: Object.fromEntries(entries) } as Record<Key, Record<string, string>>) : {};
}

/** Checks data from a link, a file or storage. Unknown fields are ignored; a wrong shape throws. */
export function toSnippet(data: unknown): Snippet {
  if (!isRecord(data) || !Array.isArray(data.files) || data.files.length === 0) throw new Error("it holds no files");
  const files = data.files.map((file: unknown): SourceFile => {
    if (!isRecord(file) || typeof file.name !== "string" || typeof file.text !== "string") {
      throw new Error("a file has no name or no text");
    }
    const options = isRecord(file.compilerOptions) ? file.compilerOptions : {};
    const known = COMPILER_OPTIONS.filter((name) => typeof options[name] === "boolean");
    return {
      ...{ name: file.name, text: file.text, ...optionalTable(file, "imports"), ...optionalText(file, "note") },
      ...(known.length > 0 && { compilerOptions: Object.fromEntries(known.map((name) => [name, options[name]])) }),
      ...(file.autoImports === true && { autoImports: true }),
    };
  });
  const listed = data.inputs ?? [];
  if (!Array.isArray(listed)) throw new Error("its inputs are not a list");
  const inputs = listed.map((input: unknown): Input => {
    if (!isRecord(input) || typeof input.text !== "string") throw new Error("an input has no text");
    return {
      text: input.text,
      ...optionalText(input, "name"),
      ...optionalText(input, "format"),
      ...optionalText(input, "variant"),
      ...optionalText(input, "expect", ["valid", "invalid"] as const),
      ...optionalText(input, "direction", ["encode"] as const),
      ...(typeof input.each === "boolean" && { each: input.each }),
      ...optionalText(input, "at"),
    };
  });
  const { active, folder } = data;
  return {
    ...optionalText(data, "title"),
    ...optionalText(data, "zod"),
    files,
    ...optionalText(data, "schema"),
    inputs: inputs.length > 0 ? inputs : [{ text: "" }],
    ...(typeof active === "number" && active > 0 && active in inputs && { active }),
    ...optionalTable(data, "packages"),
    ...optionalText(data, "locale"),
    ...optionalText(data, "target", JSON_SCHEMA_TARGETS),
    ...optionalText(data, "io", ["input", "output"] as const),
    ...optionalText(data, "provider", PROVIDERS),
    ...optionalText(data, "setAside", ["ignore"] as const),
    ...optionalTable(data, "env"),
    ...optionalTable(data, "provide"),
    ...optionalText(data, "origin"),
    ...(isRecord(folder) &&
      typeof folder.entry === "string" && {
        folder: { entry: folder.entry, ...optionalTable(folder, "wanted"), ...optionalTable(folder, "installed") },
      }),
  };
}

import { askEngine } from "../../browser/engine-client";
import { caseOf, type Generated } from "../../engine";
import { withNewFile } from "../../snippet/edit";
import { LIMITS, sizeRefusal } from "../../snippet/limits";
import type { Input, Snippet } from "../../snippet/snippet";
import { plural } from "../../text/words";
import { formatter } from "../state/actions";
import type { PlaygroundState } from "../state/use-playground-state";
import type { Source } from "./sources";

/** The snippet's new code and inputs, and what to tell the user. */
export type Converted = {
  changes: Pick<Snippet, "files" | "inputs" | "schema">;
  /** The input to show. Absent: the large file stays on show. */
  shown?: number;
  generated: Generated;
  message: string;
};

const NAMES = { types: "types", openapi: "OpenAPI document", "json-schema": "JSON Schema" };

const hasText = ({ text }: Input): boolean => text.trim() !== "";

/** `part` names one part of a document. Nothing in the snippet is changed yet. */
export async function convert(
  { snippet, subject: { version }, activeInput, largeFile, isFileShown }: PlaygroundState,
  source: Source,
  part?: string,
): Promise<Converted> {
  const { kind, text, input } = source;
  const formatting = formatter();
  const [entry = { name: "schema.ts", text: "" }, ...others] = snippet.files;
  const filesWith = async ({ code }: Generated): Promise<Snippet["files"]> => {
    const formatted = await (await formatting).formatCode(code);
    const refusal = sizeRefusal("The module", formatted, LIMITS.fileBytes);
    if (refusal) throw new Error(`${refusal} Convert a part, or run zodlab generate.`);
    const files = [{ name: entry.name, text: formatted }, ...others];
    // Other code may stand beside the types, and the comments speak of their lines.
    return kind === "types" ? withNewFile({ ...snippet, files }, { name: "types.ts", text }).files : files;
  };
  const said = (from: string, { proof, notes }: Generated): string =>
    `The schema was written from ${from}. ${proof.text}${notes.length > 0 ? ` ${plural(notes.length, "comment")} in the code ${notes.length > 1 ? "say" : "says"} what it leaves out or assumes.` : ""}`;
  if (kind === "samples") {
    // Data that was pasted in the place of the schema becomes an input.
    const inputs = input === undefined ? [...snippet.inputs.filter(hasText), { text }] : snippet.inputs;
    const file = input !== undefined && isFileShown ? largeFile : undefined;
    const samples = file ? [file.input] : input === undefined ? inputs.slice(-1) : inputs;
    const generated = await askEngine((engine) => engine.fromSamples(samples, version));
    // A record that is a list would otherwise have the schema taken for one of the whole input.
    const isOfList = /^export const Schema = z\s*\.(array|tuple)/m.test(generated.code);
    const withRecords = isOfList ? generated.withRecords.map((index) => samples[index]) : [];
    return {
      generated,
      message: said(file?.input.name ?? (samples.length > 1 ? "the inputs" : "the input"), generated),
      shown: file ? undefined : input === undefined ? inputs.length - 1 : activeInput,
      changes: {
        files: await filesWith(generated),
        schema: generated.main,
        inputs: inputs.map((one) => (withRecords.includes(one) ? { ...one, each: true } : one)),
      },
    };
  }
  const generated = await askEngine((engine) =>
    kind === "types"
      ? engine.fromTypes([{ ...entry, text }, ...others], version)
      : engine.fromDocument(text, version, part),
  );
  const [files, schema] = [await filesWith(generated), generated.main];
  // A document stays as an input, from which another part can be converted.
  const document = kind === "types" ? [] : [{ name: NAMES[kind], ...snippet.inputs[input ?? -1], text }];
  const kept = [...snippet.inputs.filter((one, index) => index !== input && hasText(one)), ...document];
  const sample = async (): Promise<Input[]> => {
    const subject = { ...caseOf({ files, schema, inputs: [] }), version };
    const found = await askEngine((engine) => engine.sampleInput(subject, 0)).catch(() => undefined);
    return found === undefined ? [] : [{ name: "Sample", text: found }];
  };
  const added = generated.inputs.length > 0 ? generated.inputs : await sample();
  const inputs = [...kept, ...added.filter((one) => !kept.some((old) => old.text === one.text))].slice(
    0,
    Math.max(kept.length, LIMITS.inputs),
  );
  return {
    ...{ generated, message: said(`the ${NAMES[kind]}`, generated) },
    changes: { files, schema, inputs: inputs.length > 0 ? inputs : [{ text: "" }] },
    shown: Math.max(
      0,
      inputs.findIndex((one) => one.text === added[0]?.text),
    ),
  };
}

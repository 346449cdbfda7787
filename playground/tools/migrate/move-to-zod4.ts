import type { Case } from "../../engine/case";
import { difference } from "../../engine/compare-results";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, plansOf, withSandbox } from "../../engine/run-case";
import type { InputResult } from "../../engine/run-report";
import { edited } from "../../hints/edits/edits";
import { inputLabel, type Snippet } from "../../snippet/snippet";
import { DEFAULT_VERSION, LAST_ZOD_3 } from "../../zod/versions";
import { migrateFile, type Remark } from "./migrate-file";

export type Move = {
  snippet: Snippet;
  done: (Remark & { file: string })[];
  left: (Remark & { file: string })[];
  /** `change` says what differs between the old code on Zod 3 and the new code on Zod 4. */
  inputs: { label: string; before: InputResult; after: InputResult; change?: string }[];
};

export function moveToZod4(host: EngineHost, subject: Case): Promise<Move> {
  return withSandbox(host, async (sandbox) => {
    const old = subject.snippet;
    const migrations = plansOf(old).map((plan) => plan && migrateFile(plan));
    const files = old.files.map((file, index) => ({
      ...file,
      text: edited(file.text, migrations[index]?.edits ?? []),
    }));
    const isOnZod3 = subject.version.startsWith("3.");
    const snippet = { ...old, files, zod: isOnZod3 ? DEFAULT_VERSION : subject.version };
    const runAll = async (on: Snippet, version: string): Promise<InputResult[]> => {
      const evaluation = await evaluationOf(host, sandbox, { ...subject, snippet: on, version });
      const results: InputResult[] = [];
      for (const input of on.inputs) results.push(await evaluation.parse(await readOne(host, input)));
      return results;
    };
    const [befores, afters] = [
      await runAll(old, isOnZod3 ? subject.version : LAST_ZOD_3),
      await runAll(snippet, snippet.zod),
    ];
    const remarks = (kind: "done" | "left"): Move["done"] =>
      old.files.flatMap(
        ({ name }, index) => migrations[index]?.[kind].map((remark) => ({ ...remark, file: name })) ?? [],
      );
    const inputs = old.inputs.map((input, index) => {
      const [before, after] = [befores[index], afters[index]] as [InputResult, InputResult];
      return { label: inputLabel(input, index), before, after, change: difference(before, after, false) };
    });
    return { snippet, done: remarks("done"), left: remarks("left"), inputs };
  });
}

import { parseExpression } from "@babel/parser";
import type { Case } from "../../engine/case";
import type { Evaluation } from "../../engine/evaluation";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import type { Status } from "../../report/verdict/replies";
import type { Input } from "../../snippet/snippet";

export type Outcome = { status: Status; output?: string };

/** An input with what an exercise's model solution makes of it. */
export type Trial = Pick<Input, "text" | "direction" | "format"> & Outcome;

export type Mistake = { wanted: Trial; got: Outcome };

const POSITIONS = new Set(["start", "end", "loc", "extra"]);

/** A printed value in a form that ignores the order of keys, which follows the order in which a schema lists them. */
function canonical(output = ""): string {
  const tidy = (key: string, value: unknown): unknown => {
    if (POSITIONS.has(key)) return undefined;
    if (typeof value === "bigint") return `${value}n`;
    return key === "properties" && Array.isArray(value)
      ? value.map((property) => JSON.stringify(property, tidy)).sort()
      : value;
  };
  try {
    return JSON.stringify(parseExpression(output), tidy);
  } catch {
    return output;
  }
}

async function outcomeOf(host: EngineHost, evaluation: Evaluation, input: Input): Promise<Outcome> {
  const { status, output } = await evaluation.parse(await readOne(host, input));
  return { status, output };
}

/** Runs the model solution. Inputs that get no verdict from it cannot be asked of a learner, and are dropped. */
export function trialsOf(host: EngineHost, solution: Case, inputs: Input[]): Promise<Trial[]> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, solution);
    const trials: Trial[] = [];
    for (const input of inputs) {
      const { text, direction, format } = input;
      trials.push({ text, direction, format, ...(await outcomeOf(host, evaluation, input)) });
    }
    return trials.filter(({ status }) => status === "valid" || status === "invalid");
  });
}

/** The first input on which an answer's verdict or output is not the model solution's, or null if there is none. */
export function findMistake(host: EngineHost, answer: Case, trials: Trial[]): Promise<Mistake | null> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, answer);
    for (const wanted of trials) {
      const got = await outcomeOf(host, evaluation, wanted);
      if (got.status !== wanted.status || canonical(got.output) !== canonical(wanted.output)) return { wanted, got };
    }
    return null;
  });
}

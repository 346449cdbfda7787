import { type Case, caseOf, type Trial, toolsOn } from "../../playground/engine";
import type { SourceFile } from "../../playground/snippet/snippet";
import { docsHost } from "./docs-host";
import { PageError, type VariantSpec, type WrongAnswer } from "./example-syntax";
import { hiddenInputs } from "./hidden-inputs";

/** The inputs that an exercise is graded on. Throws a `PageError` if one of its wrong answers would pass them. */
export async function gradeExercise({ snippet }: VariantSpec, wrongAnswers: WrongAnswer[]): Promise<Trial[]> {
  const solution = snippet.files[0] as SourceFile;
  const answer = (text: string): Case => caseOf({ ...snippet, files: snippet.files.with(0, { ...solution, text }) });
  const { trialsOf, findMistake } = toolsOn(docsHost);
  const trials = await trialsOf(answer(solution.text), hiddenInputs(snippet.inputs, solution.text));
  for (const { from, to, line } of wrongAnswers) {
    if (!solution.text.includes(from)) throw new PageError(`The solution does not contain ${from}`, line);
    const mistake = await findMistake(answer(solution.text.replace(from, () => to)), trials);
    if (!mistake)
      throw new PageError("This wrong answer would be marked as solved. Add an input that it gets wrong.", line);
    if (mistake.got.status === "error") throw new PageError("This wrong answer does not compile.", line);
  }
  return trials;
}

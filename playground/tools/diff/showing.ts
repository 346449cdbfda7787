import { samePath } from "../../report/explain/walk-schema";
import { formatPath, type Path } from "../../text/path";
import { shorten } from "../../text/words";
import { type Difference, KINDS, type Oddity, type OwnResult, type Result } from "./difference";
import type { Outcome, Probe, Seed, Shown } from "./sandbox/messages";
import { sentenceFor } from "./sentences";
import { shrinkWitness } from "./shrink-witness";
import { onBoth, type Pair, type Side } from "./side";
import { isAboutCustom, type Symptom, symptomsOf } from "./symptoms";
import type { Witness } from "./witnesses";

// Nothing is shown on the word of the search, whose inputs share one run of the code. Each is run again by itself.

/** Which changes of a message count: all, those of the user's own messages with or without one of Zod's, or none. */
export type Messages = "all" | "customAndOne" | "custom" | "none";

/** `mayRemember`: the schemas have callbacks, which may keep what earlier inputs gave them. */
export type Stage = { sides: Pair<Side>; places: ReadonlySet<string>; messages: Messages; mayRemember: boolean };

const HUNG: Shown = { status: "timeout", facts: [], input: "", text: "It did not finish.", random: [] };
/** Showing a difference may run all the code again, so after this long no more are shown than the first few. */
const SHOWING = { ms: 2000, least: 5 };

/** The unusual sort that all the values which show a difference are of, if there is one. */
function oddityOf({ symptom: { kind, before, after }, probe, values }: Witness): Oddity | undefined {
  const are = (pattern: RegExp): boolean => values.length > 0 && values.every((value) => pattern.test(value));
  if (kind === "output" || kind === "throws") return undefined;
  if (are(/^"?-?Infinity"?$/)) return "infinity";
  if (are(/^"?-?(\d{16,}|1e\+39)"?$/)) return "unsafeInteger";
  const isEmoji = probe.isRare && probe.variations.at(-1)?.value?.startsWith('"🎉');
  return isEmoji && [before?.reason, after?.reason].includes("limit") ? "emoji" : undefined;
}

const bySeriousness = (a: Symptom, b: Symptom): number => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);

function isCounted(symptom: Symptom, { messages, sides }: Stage): boolean {
  // The old schema needed `parseAsync` too. This input only failed before it came to that step.
  if (symptom.because === "async" && sides[0].hasWaited) return false;
  return (
    symptom.kind !== "message" ||
    messages === "all" ||
    messages === "customAndOne" ||
    (messages === "custom" && isAboutCustom(symptom))
  );
}

function resultOf({ status, text }: Shown): Result {
  return { status, text: shorten(text, 2000) };
}

function isChance({ kind, path }: Symptom, shown: Pair<Shown>): boolean {
  return kind === "output" && shown.every(({ random }) => random.some((other) => samePath(other, path)));
}

async function showOnBoth(
  stage: Stage,
  probe: Probe,
  path: Path = [],
  varied?: Path,
): Promise<{ shown: Pair<Shown>; symptoms: Symptom[] }> {
  const { sides, places, mayRemember } = stage;
  const shown = await onBoth(
    sides,
    async (side) => (await side.tryTo("show", { probe, path, isFresh: mayRemember })) ?? HUNG,
  );
  const symptoms = symptomsOf(shown, places, varied).filter(
    (found) => !isChance(found, shown) && isCounted(found, stage),
  );
  return { shown, symptoms };
}

function differenceOf(
  symptom: Symptom,
  [before, after]: Pair<Shown>,
  seed: Seed,
  values: string[],
  oddity?: Oddity,
): Difference {
  const text = sentenceFor(symptom, values, oddity) + (seed.encode ? " This is when encoding." : "");
  return {
    ...{ kind: symptom.kind, path: symptom.path, text, values, oddity },
    input: before.input || after.input,
    encodes: seed.encode || undefined,
    before: resultOf(before),
    after: resultOf(after),
    reason: (symptom.after ?? symptom.before)?.reason,
    isCustom: isAboutCustom(symptom),
    places: { before: before.place, after: after.place },
  };
}

/** What becomes of each of the user's inputs, and the most serious difference of each that has one. */
export async function showOwn(
  stage: Stage,
  seeds: (Seed | undefined)[],
): Promise<{ inputs: OwnResult[]; differences: Difference[] }> {
  const [inputs, differences]: [OwnResult[], Difference[]] = [[], []];
  for (const [own, seed] of seeds.entries()) {
    const { shown, symptoms = [] } = seed ? await showOnBoth(stage, { seed, variations: [] }) : {};
    const [symptom] = symptoms.toSorted(bySeriousness);
    inputs.push(shown ? { before: resultOf(shown[0]), after: resultOf(shown[1]), kind: symptom?.kind } : {});
    const values = [(symptom?.after ?? symptom?.before)?.given || []].flat();
    if (seed && shown && symptom) differences.push({ ...differenceOf(symptom, shown, seed, values), own });
  }
  return { inputs, differences };
}

/** That a record now needs an asynchronous parse, if it does. */
export async function showWaiting(stage: Stage, seed: Seed): Promise<Difference[]> {
  const { shown, symptoms } = await showOnBoth(stage, { seed, variations: [] });
  return symptoms.flatMap((symptom) => (symptom.because === "async" ? differenceOf(symptom, shown, seed, []) : []));
}

/** Of an outcome in the shared run only the facts are known: the issues, or where the output is not the input. */
function asItWas(outcome: Outcome, alone: Shown): Shown {
  const lines = ({ status, facts }: Outcome): string =>
    facts.map(({ path, text }) => (status === "threw" ? text : `${formatPath(path)}: ${text || "dropped"}`)).join("\n");
  if (outcome.status === alone.status && lines(outcome) === lines(alone)) return alone;
  return { ...alone, ...outcome, text: lines(outcome) || alone.input, place: undefined };
}

/**
 * A record's difference of a known kind. If that does not come again when the record runs by itself, it is shown from
 * `inOrder`, the outcomes that the record had after those before it, and without them it is dropped.
 */
export async function showRecord(
  stage: Stage,
  symptom: Symptom,
  seed: Seed,
  values: string[],
  inOrder?: Pair<Outcome>,
): Promise<Difference | undefined> {
  const { shown, symptoms } = await showOnBoth(stage, { seed, variations: [] }, symptom.path);
  const again = symptoms.find(({ key }) => key === symptom.key);
  if (again) return differenceOf(again, shown, seed, values);
  if (!inOrder || isChance(symptom, shown) || !isCounted(symptom, stage)) return undefined;
  const found = differenceOf(symptom, [asItWas(inOrder[0], shown[0]), asItWas(inOrder[1], shown[1])], seed, values);
  return { ...found, text: `${found.text} This depends on the records before it.` };
}

/** Shrinks and shows the most serious witnesses. One whose symptom does not come again is dropped. */
export async function showWitnesses(
  stage: Stage,
  witnesses: Witness[],
  most: number,
): Promise<{ differences: Difference[]; unlisted: number }> {
  const isZods = ({ symptom }: Witness): boolean => symptom.kind === "message" && !isAboutCustom(symptom);
  const example = witnesses.find(isZods);
  const ordered = witnesses
    .filter(({ symptom }) => isCounted(symptom, stage))
    .filter((witness) => stage.messages !== "customAndOne" || !isZods(witness) || witness === example)
    .sort((a, b) => bySeriousness(a.symptom, b.symptom) || Number(a.probe.isRare) - Number(b.probe.isRare));
  const deadline = performance.now() + SHOWING.ms;
  const differences: Difference[] = [];
  for (const [index, witness] of ordered.entries()) {
    const isLate = differences.length >= SHOWING.least && performance.now() > deadline && most !== Infinity;
    if (differences.length >= most || isLate) return { differences, unlisted: ordered.length - index };
    const { seed, variations } = witness.probe;
    const probe =
      witness.symptom.because === "timeout"
        ? { seed, variations }
        : await shrinkWitness(stage.sides, witness, stage.places);
    const { shown, symptoms } = await showOnBoth(stage, probe, witness.symptom.path, variations.at(-1)?.path);
    const symptom = symptoms.find(({ key }) => key === witness.symptom.key);
    if (symptom) differences.push(differenceOf(symptom, shown, seed, witness.values, oddityOf(witness)));
  }
  return { differences, unlisted: 0 };
}

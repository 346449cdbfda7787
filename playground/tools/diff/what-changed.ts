import type { EngineHost } from "../../engine/host";
import type { ListedSchema } from "../../report/verdict/replies";
import type { Input } from "../../snippet/snippet";
import type { Comparison } from "./difference";
import { type Loaded, type Program, Programs } from "./programs";
import type { Pair } from "./side";

/** `schemas` are the labels of the two that were compared, and `versions` those of their Zods. */
export type Changes = Comparison & { schemas: (string | undefined)[]; versions: string[] };

/** The same schema on the other side. One without a name goes by where it is used, since its line may have moved. */
function counterpart({ id, label }: ListedSchema, own: Loaded, other: Loaded): ListedSchema | undefined {
  if (!id.includes("@")) return other.schemas.find((schema) => schema.id === id);
  const [ownAlike = [], otherAlike = []] = [own, other].map(({ schemas }) =>
    schemas.filter((schema) => schema.label === label),
  );
  return (
    otherAlike[ownAlike.findIndex((schema) => schema.id === id)] ?? other.schemas.find((schema) => schema.id === id)
  );
}

/** The newer side's choice leads. Where a side lacks the other's schema, as after a rename, each keeps its own. */
function pairToCompare([before, after]: Pair<Loaded>, wanted: (string | undefined)[]): (ListedSchema | undefined)[] {
  const [old, now] = [before, after].map(
    ({ schemas, selected }, side) =>
      schemas.find(({ id }) => id === wanted[side]) ?? schemas.find(({ id }) => id === selected),
  );
  const [oldOfNew, newOfOld] = [now && counterpart(now, after, before), old && counterpart(old, before, after)];
  if (oldOfNew && (wanted[1] !== undefined || wanted[0] === undefined || !newOfOld)) return [oldOfNew, now];
  return [old, wanted[1] === undefined ? (newOfOld ?? now) : now];
}

/** Compares one schema of two programs. `progress` gets the share of the inputs that have been tried. */
export function whatChanged(
  host: EngineHost,
  programs: Pair<Program>,
  inputs: Input[],
  progress?: (share: number) => unknown,
): Promise<Changes> {
  const unchosen = programs.map((program) => ({ ...program, snippet: { ...program.snippet, schema: undefined } }));
  return Programs.open([host, host], unchosen as Pair<Program>, async (opened) => {
    const [old, now] = pairToCompare(
      opened.sides,
      programs.map(({ snippet }) => snippet.schema),
    );
    const seeds = await opened.read(inputs, 1, now?.id);
    const { accepted, raised, notes, ...comparison } = await opened.compare(
      seeds,
      { progress, traffic: await opened.trafficIn(inputs, now?.id) },
      old && now && [old.id, now.id],
    );
    const versions = opened.sides.map(({ version }) => version);
    return { ...comparison, schemas: [old?.label, now?.label], versions, notes: [...notes, ...opened.notices] };
  });
}

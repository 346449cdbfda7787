import { type ListedSchema, listSchemas } from "../node/list";
import { listOf } from "../text/words";
import type { Flags } from "./flags";
import { type Line, render, renderJson } from "./terminal";

function lineOf({ file, line, schema, label }: ListedSchema): Line {
  return [["dim", `${file}:${line}:`], " ", ["bold", schema], label === schema ? "" : `  ${label}`];
}

export async function list(paths: string[], { json }: Flags): Promise<number> {
  const starts = paths.length > 0 ? paths : ["."];
  const found = await Promise.all(starts.map(listSchemas));
  for (const { note } of found) if (note) console.error(render([[note]]));
  const schemas = found.flatMap((listing) => listing.schemas);
  if (json) console.log(renderJson(schemas));
  else if (schemas.length > 0) console.log(render(schemas.map(lineOf)));
  else console.error(render([[`No Zod schema was found in ${listOf(starts, "or")}.`]]));
  return 0;
}

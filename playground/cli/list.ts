import { existsSync } from "node:fs";
import { diskAround } from "../node/disk";
import { Files } from "../project/file-system";
import { listProjectSchemas } from "../project/list-schemas";
import { skippedNote } from "../project/skipped-note";
import { printable } from "./printable";

/** Prints the schemas in a file or under a folder. */
export async function list(start: string, asJson: boolean): Promise<void> {
  if (!existsSync(start)) throw new Error(`Cannot read ${start}: there is no such file or folder.`);
  const disk = diskAround(start);
  const found = await listProjectSchemas(new Files(disk), disk.pathOf(start));
  const note = skippedNote(found.skipped.map((folder) => disk.shown(folder)));
  if (note) console.error(printable(note));
  const schemas = found.schemas.map(({ path, line, id, label }) => ({
    file: disk.shown(path),
    line,
    schema: id,
    label,
  }));
  if (asJson) console.log(JSON.stringify(schemas, null, 2));
  else if (schemas.length === 0) console.error(`No Zod schema was found in ${start}.`);
  else
    console.log(
      schemas
        .map(({ file, line, schema, label }) =>
          printable(`${file}:${line}: ${schema}${label === schema ? "" : `  ${label}`}`),
        )
        .join("\n"),
    );
}

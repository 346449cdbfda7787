import { existsSync } from "node:fs";
import { Files } from "../project/file-system";
import { listProjectSchemas } from "../project/list-schemas";
import { skippedNote } from "../project/skipped-note";
import { diskAround } from "./disk";

export type ListedSchema = { file: string; line: number; schema: string; label: string };

/** The schemas in a file or under a folder, and a note on the folders that were skipped. Nothing is run. */
export async function listSchemas(start: string): Promise<{ schemas: ListedSchema[]; note?: string }> {
  if (!existsSync(start)) throw new Error(`Cannot read ${start}: there is no such file or folder.`);
  const disk = diskAround(start);
  const { schemas, skipped } = await listProjectSchemas(new Files(disk), disk.pathOf(start));
  return {
    schemas: schemas.map(({ path, line, id, label }) => ({ file: disk.shown(path), line, schema: id, label })),
    note: skippedNote(skipped.map((folder) => disk.shown(folder))),
  };
}

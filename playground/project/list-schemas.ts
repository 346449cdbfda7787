import { isCodeFile } from "../snippet/file-kinds";
import { SourceError } from "../source/parse";
import { createPlanner } from "../source/plan";
import type { Files } from "./file-system";
import { sourceFiles } from "./source-files";

export type FoundSchema = { path: string; line: number; id: string; label: string };

/** `skipped` are the folders that were taken for build output, and not searched. */
export type Listing = { schemas: FoundSchema[]; skipped: string[] };

/** The schemas in a file or under a folder, going by their text. No code is run. */
export async function listProjectSchemas(files: Files, start: string): Promise<Listing> {
  const { paths, skipped } = (await files.isFile(start))
    ? { paths: [start], skipped: [] }
    : await sourceFiles(files, start);
  const found: FoundSchema[] = [];
  for (const path of paths.filter((name) => isCodeFile(name) && !/\.d\.[cm]?ts$/.test(name))) {
    const text = (await files.read(path)) ?? "";
    const [plan] = /zod["'/-]|\bz\s*\.\s*\w+\(|Schema\s*[=:]/.test(text) ? createPlanner()([{ name: path, text }]) : [];
    if (!plan || plan instanceof SourceError) continue;
    for (const { likely, holder, inline, rank, line, id, label } of plan.candidates) {
      const isAboutZod = plan.steps.some(({ uses }) => [...plan.zodNames].some((name) => uses.has(name))) || !inline;
      const isFactory = inline?.needs !== undefined && !inline.within;
      if (
        likely &&
        (isAboutZod || inline?.isUncertain) &&
        !holder &&
        (!inline?.minor || inline.environment || isFactory) &&
        rank > 0
      )
        found.push({ path, line, id, label });
    }
  }
  return { schemas: found, skipped };
}

import { formatNamed, formatOfFile } from "../input/formats";
import { isInstalledPath } from "../project/find-package";
import { projectZod } from "../project/project-zod";
import { resolveImport } from "../project/resolver";
import { type Convertible, describesSchemas } from "../snippet/convertible";
import { LIMITS } from "../snippet/limits";
import type { SourceFile } from "../snippet/snippet";
import { formatCode } from "../text/format-code";
import type { Generated } from "../tools/generate/generated";
import { type Tools, toolsOn } from "../tools/registry";
import { nearestVersion } from "../zod/versions";
import type { GenerateOptions, GenerateResult, Progress } from "./api";
import { type Disk, diskAround, filesOn } from "./disk";
import { withHost } from "./host";
import { type Opened, openInput } from "./open-input";
import { checkedGenerateOptions, OptionError } from "./options";

const TYPESCRIPT = /\.[cm]?tsx?$/;

/** The files with all that they import from the project, types too. A package's types are not read. */
async function withImports(disk: Disk, given: SourceFile[]): Promise<SourceFile[]> {
  const project = filesOn(disk);
  const byPath = new Map(
    given.map((file) => [disk.pathOf(file.name), { ...file, name: file.name === "-" ? "-.ts" : file.name }]),
  );
  for (const [path, file] of byPath) {
    for (const [, specifier = ""] of file.text.matchAll(/\b(?:from|import *\() *["']([^"'\n]+)["']/g)) {
      const candidates = [specifier, `${specifier.replace(/\.js$/, "")}.d.ts`].map((one) =>
        resolveImport(project, one, path),
      );
      const target = (await Promise.all(candidates)).find((found) => TYPESCRIPT.test(found.path ?? ""))?.path;
      if (!target || isInstalledPath(target) || (!byPath.has(target) && byPath.size >= LIMITS.projectModules)) continue;
      if (!byPath.has(target))
        byPath.set(target, { name: disk.shown(target), text: (await project.read(target)) ?? "" });
      file.imports = { ...file.imports, [specifier]: byPath.get(target)?.name ?? "" };
    }
  }
  return [...byPath.values()];
}

function kindOf(files: SourceFile[]): Convertible {
  const kinds = files.map(({ name, text }) =>
    TYPESCRIPT.test(name) ? "types" : (describesSchemas(text) ?? "samples"),
  );
  const other = kinds.findIndex((kind) => kind !== kinds[0]);
  if (other < 0) return kinds[0] as Convertible;
  throw new Error(
    `${files[0]?.name} looks like ${kinds[0]}, but ${files[other]?.name} like ${kinds[other]}. Convert them apart, or pass --from.`,
  );
}

async function convert(
  tools: Tools,
  files: (SourceFile & Opened)[],
  from: Convertible,
  zod: string,
  { schema, format, each, at }: GenerateOptions,
  progress: Progress,
): Promise<Generated> {
  const [first] = files as [SourceFile & Opened];
  const refusal = from !== "samples" && files.find(({ large }) => large)?.large?.refusal;
  if (refusal) throw new Error(refusal);
  if (from === "openapi" || from === "json-schema") {
    if (files.length > 1)
      throw new Error("Documents are converted one at a time, since a reference never leaves its own.");
    return tools.fromDocument(first.text, zod, schema);
  }
  if (schema !== undefined)
    throw new OptionError("schema", "picks a part of an OpenAPI document or a JSON Schema, and this is neither.");
  if (from === "types") return tools.fromTypes(await withImports(diskAround(first.name), files), zod, files.length);
  const inputs = files.map(({ name, text, large }) => ({
    name,
    text,
    large,
    format: formatNamed(format) ?? formatOfFile(name),
    each,
    at,
  }));
  return tools.fromSamples(inputs, zod, (share) =>
    progress(`Trying the schema on every record: ${Math.floor(share * 100)}%`),
  );
}

export async function runGenerate(given: unknown, progress: Progress = () => undefined): Promise<GenerateResult> {
  const options = checkedGenerateOptions(given);
  const files: (SourceFile & Opened)[] = [];
  for (const name of new Set(options.files)) files.push({ name, ...(await openInput(name, true)) });
  const [first] = files as [SourceFile & Opened];
  const from = options.from ?? (options.each || options.at !== undefined ? "samples" : kindOf(files));
  const disk = diskAround(first.name);
  const projects = await projectZod(filesOn(disk), disk.pathOf(first.name));
  const zod = nearestVersion(options.zod ?? projects?.exact);
  const { code, names, notes, proof } = await withHost((host) =>
    convert(toolsOn(host), files, from, zod, options, progress),
  );
  return {
    ...{ code: await formatCode(code), schemas: names, zod, from, proof },
    notes: notes.map(({ file = first.name, line, text }) => ({ file, line, text })),
  };
}

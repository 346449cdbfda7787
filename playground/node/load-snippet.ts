import type { EngineHost } from "../engine/host";
import { formatNamed, formatOfFile } from "../input/formats";
import { installedSupply, type PackageSupply } from "../packages/package-supply";
import { type Files, folderOf, joinPath } from "../project/file-system";
import { type Import, loadProject } from "../project/load-project";
import { installedPackage, packageAt } from "../project/manifest";
import { LIMITS } from "../snippet/limits";
import { type Input, inputLabel, type Snippet } from "../snippet/snippet";
import type { CheckInput, CheckOptions, CheckSettings } from "./api";
import { type Disk, diskAround, filesOn } from "./disk";
import { type Opened, openInput } from "./open-input";
import { isZodFolder } from "./options";
import { readNamedFile } from "./read-file";
import { installedZod, localZod, type ZodCopy } from "./zod-copy";

/** A snippet with the part of the disk that it runs against. */
export type Loaded = {
  snippet: Snippet;
  /** False if the snippet's one input only stands in, because none was given. */
  hasInputs: boolean;
  /** It was collected from a project, rather than given whole. */
  isProject: boolean;
  project: Files;
  /** The packages that its code imports, Zod among them. */
  imports: Import[];
  supply: PackageSupply;
  /** The snippet's file names as paths that the user would write. */
  paths: Map<string, string>;
  /** What was assumed in reading files. One without `input` is about the schema's file. */
  notices: { text: string; input?: number }[];
  /** Where the snippet's version of Zod comes from, as a clause. */
  zodSource?: string;
  isZodInstalled?: boolean;
  locate?: EngineHost["locate"];
  zodCopy?: ZodCopy;
  patchedZod?: string;
  /** The files that have been read from the disk so far. */
  readFiles: Set<string>;
};

/** `isReadAgain`: a large input will be read more than once, even if it is a stream. */
type LoadSettings = CheckSettings & { isReadAgain?: boolean };

/** `zod` is the copy on the disk that the snippet's version stands for. */
function supplyOf(
  disk: Disk,
  entry: string,
  imports: Iterable<Import>,
  pathOf: (name: string) => string,
  zod: ZodCopy | undefined,
  version = zod?.manifest.version,
): Pick<Loaded, "imports" | "supply" | "zodCopy" | "patchedZod" | "readFiles"> {
  const installation = { files: filesOn(disk), pathOf, wanted: new Set(new Map(imports).keys()), zod: { version } };
  return {
    imports: [["zod", zod?.folder ?? folderOf(entry)], ...imports],
    supply: installedSupply(installation, zod),
    zodCopy: zod,
    patchedZod: zod?.patchedIn && zod.manifest.version,
    readFiles: disk.readFiles,
  };
}

/** `notice` says what was assumed in reading it. */
type NamedInput = { input: Input; notice?: string };

async function readInput(given: CheckInput, settings: LoadSettings): Promise<NamedInput> {
  const { file, text = "", name = "-" } = given as { file?: string; text?: string; name?: string };
  const { notice, ...opened }: Opened = file === undefined ? { text } : await openInput(file, settings.isReadAgain);
  const format = formatNamed(given.format ?? settings.format) ?? formatOfFile(file ?? name);
  const { each = settings.each, at = settings.at } = given;
  return { notice, input: { name: file ?? name, ...opened, format, each, at } };
}

/** `texts` stand for files that need not exist, by their paths on the disk. The first is the entry. */
export async function fromProject(
  disk: Disk,
  texts: Map<string, string>,
  inputs: Input[],
  { schema, provide = {}, zod: asked }: CheckSettings,
): Promise<Loaded> {
  const [entry = ""] = texts.keys();
  const { files, paths, packages, project, zod } = await loadProject(filesOn(disk), {
    ...{ entry, schema, texts },
    inputs: [...inputs, ...Object.values(provide).map((text) => ({ text }))],
  });
  const sources = { installed: "installed in", lockfile: "locked by", range: `asked for as ${zod?.version} by` };
  const installed = zod?.source === "installed" ? await packageAt(project, zod.path) : undefined;
  const copy = isZodFolder(asked)
    ? await localZod(disk, asked)
    : installed && (await installedZod(disk, installed, entry));
  return {
    ...supplyOf(disk, entry, packages, (name) => paths.get(name) ?? entry, copy, zod?.exact),
    snippet: { zod: zod?.exact, files, inputs: inputs.length > 0 ? inputs : [{ text: "" }] },
    ...{ project, hasInputs: inputs.length > 0, isProject: true, notices: [] },
    isZodInstalled: installed !== undefined,
    locate: ({ name, library }) => disk.locate(library ? name : (paths.get(name) ?? entry)),
    paths: new Map([...paths].map(([name, path]) => [name, disk.shown(path)])),
    zodSource: zod && `${sources[zod.source]} ${disk.shown(zod.path)}${copy?.patchedIn ? ", and patched" : ""}`,
  };
}

async function fromFile(file: string, given: CheckInput[], settings: LoadSettings, other?: Disk): Promise<Loaded> {
  if (file === "-" && given.some((input) => "file" in input && input.file === "-"))
    throw new Error("Standard input can hold the schema or an input, but not both.");
  const source = other
    ? { text: (await other.read(other.pathOf(file))) ?? "", notice: undefined }
    : readNamedFile(file, LIMITS.fileBytes);
  const read: NamedInput[] = [];
  for (const input of given) read.push(await readInput(input, settings));
  const disk = other ?? diskAround(file);
  const entry = disk.pathOf(file);
  const loaded = await fromProject(
    disk,
    new Map([[entry, source.text]]),
    read.map(({ input }) => input),
    settings,
  );
  return {
    ...loaded,
    paths: new Map([...loaded.paths].map(([name, path]) => [name, path === disk.shown(entry) ? file : path])),
    notices: [
      ...(source.notice ? [{ text: source.notice }] : []),
      ...read.flatMap(({ notice }, input) => (notice ? { text: notice, input } : [])),
    ],
  };
}

/** Nothing is downloaded: the packages that a snippet names are looked for from `from`. */
export async function fromSnippet(
  snippet: Snippet,
  { format, each, at, zod: asked }: CheckSettings,
  disk: Disk = diskAround("."),
  from = ".",
): Promise<Loaded> {
  const folder = disk.pathOf(from);
  const imports = Object.keys(snippet.packages ?? {}).map((name): Import => [name, folder]);
  const inputs = snippet.inputs.map((input, index) => ({
    ...input,
    name: inputLabel(input, index),
    format: input.format ?? format,
    ...(each !== undefined && { each }),
    ...(at !== undefined && { at }),
  }));
  const [project, entry] = [filesOn(disk), joinPath(folder, "schema.ts")];
  const installed = await installedPackage(project, "zod", folder);
  // A snippet names a published version, whatever the folder has made of it.
  const copy = isZodFolder(asked) ? await localZod(disk, asked) : installed && { ...installed, files: project };
  return {
    ...supplyOf(disk, entry, imports, () => entry, copy),
    snippet: { ...snippet, inputs: inputs.length > 0 ? inputs : [{ text: "" }] },
    ...{ project, hasInputs: inputs.length > 0, isProject: false, notices: [] },
    paths: new Map(snippet.files.map(({ name }) => [name, name])),
    zodSource: snippet.zod && "named by the snippet",
  };
}

/** A setting takes the place of the project's or the snippet's own. */
export function withSettings(loaded: Loaded, settings: CheckSettings): Loaded {
  const { snippet, zodCopy } = loaded;
  const { schema = snippet.schema, provider = snippet.provider, zod: asked, runWithout } = settings;
  const zod = isZodFolder(asked) ? zodCopy?.manifest.version : (asked ?? snippet.zod);
  const setAside = (runWithout ?? snippet.setAside) ? "ignore" : undefined;
  const joined = (key: "env" | "provide"): Record<string, string> | undefined =>
    settings[key] ? { ...snippet[key], ...settings[key] } : snippet[key];
  return {
    ...loaded,
    snippet: { ...snippet, schema, zod, provider, setAside, env: joined("env"), provide: joined("provide") },
    zodSource: isZodFolder(asked) ? `the build in ${asked}` : asked ? "chosen with --zod" : loaded.zodSource,
  };
}

/** Reads what the options name, the code from `disk` if one is given. */
export async function loadSnippet(options: CheckOptions & LoadSettings, disk?: Disk): Promise<Loaded> {
  const loaded = await ("snippet" in options
    ? fromSnippet(options.snippet, options)
    : fromFile(options.file, options.inputs ?? [], options, disk));
  return withSettings(loaded, options);
}

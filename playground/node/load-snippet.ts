import { formatNamed, formatOfFile } from "../input/formats";
import { installedSupply, type PackageSupply } from "../packages/package-supply";
import { Files, folderOf, joinPath } from "../project/file-system";
import { type Import, loadProject } from "../project/load-project";
import { installedPackage } from "../project/manifest";
import { type Input, inputLabel, type Snippet } from "../snippet/snippet";
import type { CheckInput, CheckOptions, CheckSettings } from "./api";
import { diskAround } from "./disk";
import { readNamedFile } from "./read-file";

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
  /** The files that have been read from the disk so far. */
  readFiles: Set<string>;
};

async function supplyOf(
  project: Files,
  folder: string,
  imports: Iterable<Import>,
  pathOf: (name: string) => string,
): Promise<Pick<Loaded, "project" | "imports" | "supply">> {
  const zod = await installedPackage(project, "zod", folder);
  const installation = { files: project, pathOf, wanted: new Set(new Map(imports).keys()) };
  return {
    project,
    imports: [["zod", folder], ...imports],
    supply: installedSupply(installation, zod && { ...zod, files: project }),
  };
}

function readInput(given: CheckInput, format: string | undefined): { input: Input; notice?: string } {
  const { file, text, name = "-" } = given as { file?: string; text?: string; name?: string };
  const read = file === undefined ? { text: text ?? "" } : readNamedFile(file);
  const chosen = formatNamed(given.format ?? format) ?? formatOfFile(file ?? name);
  return {
    input: { name: file ?? name, text: read.text, format: chosen },
    notice: "notice" in read ? read.notice : undefined,
  };
}

async function fromFile(file: string, given: CheckInput[], { schema, format }: CheckSettings): Promise<Loaded> {
  const source = readNamedFile(file);
  const read = given.map((input) => readInput(input, format));
  const inputs = read.map(({ input }) => input);
  const disk = diskAround(file);
  const entry = disk.pathOf(file);
  const { files, paths, packages, project, zod } = await loadProject(disk, {
    ...{ entry, schema, inputs },
    texts: new Map([[entry, source.text]]),
  });
  const sources = { installed: "installed in", lockfile: "locked by", range: `asked for as ${zod?.version} by` };
  return {
    ...(await supplyOf(project, folderOf(entry), packages, (name) => paths.get(name) ?? entry)),
    snippet: { zod: zod?.exact, files, inputs: inputs.length > 0 ? inputs : [{ text: "" }] },
    hasInputs: inputs.length > 0,
    isProject: true,
    paths: new Map([...paths].map(([name, path]) => [name, path === entry ? file : disk.shown(path)])),
    notices: [
      ...(source.notice ? [{ text: source.notice }] : []),
      ...read.flatMap(({ notice }, input) => (notice ? { text: notice, input } : [])),
    ],
    zodSource: zod && `${sources[zod.source]} ${disk.shown(zod.path)}`,
    readFiles: disk.readFiles,
  };
}

/** Nothing is downloaded: the packages that a snippet names are looked for from the current folder. */
async function fromSnippet(snippet: Snippet, { format }: CheckSettings): Promise<Loaded> {
  const disk = diskAround(".");
  const folder = disk.pathOf(".");
  const imports = Object.keys(snippet.packages ?? {}).map((name): Import => [name, folder]);
  const inputs = snippet.inputs.map((input, index) => ({
    ...input,
    name: inputLabel(input, index),
    format: input.format ?? format,
  }));
  return {
    ...(await supplyOf(new Files(disk), folder, imports, () => joinPath(folder, "schema.ts"))),
    snippet: { ...snippet, inputs: inputs.length > 0 ? inputs : [{ text: "" }] },
    ...{ hasInputs: inputs.length > 0, isProject: false, notices: [], readFiles: disk.readFiles },
    paths: new Map(snippet.files.map(({ name }) => [name, name])),
    zodSource: snippet.zod && "named by the snippet",
  };
}

/** Reads what the options name. A setting among them takes the place of the project's or the snippet's own. */
export async function loadSnippet(options: CheckOptions): Promise<Loaded> {
  const loaded = await ("snippet" in options
    ? fromSnippet(options.snippet, options)
    : fromFile(options.file, options.inputs ?? [], options));
  const { snippet } = loaded;
  const { schema = snippet.schema, zod = snippet.zod, provider = snippet.provider, runWithout } = options;
  const setAside = (runWithout ?? snippet.setAside) ? "ignore" : undefined;
  return {
    ...loaded,
    snippet: { ...snippet, schema, zod, provider, setAside },
    zodSource: options.zod ? "chosen with --zod" : loaded.zodSource,
  };
}

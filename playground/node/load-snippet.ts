import { readFileSync } from "node:fs";
import type { EngineHost } from "../engine/host";
import { formatOfFile } from "../input/formats";
import { installedSupply } from "../packages/package-supply";
import { collectFiles } from "../project/collect-files";
import { Files, folderOf } from "../project/file-system";
import { projectVersion } from "../project/locked-version";
import { installedPackage } from "../project/manifest";
import { projectZod } from "../project/project-zod";
import type { Input, Snippet } from "../snippet/snippet";
import { decodeText } from "../text/decode";
import { messageOf } from "../text/words";
import { diskAround } from "./disk";
import { nodeHost } from "./host";

/** A schema file with what it needs from its project. */
export type Loaded = {
  snippet: Snippet;
  host: EngineHost;
  /** The snippet's file names as paths that the user would write. */
  paths: Map<string, string>;
  notices: string[];
  /** Where the snippet's version of Zod comes from, as a clause. */
  zodSource?: string;
  /** The versions that the lockfile gives for packages that are needed and not installed. */
  lockedPackages(): Promise<Record<string, string>>;
  /** Every file that the result depends on, once it has been run. */
  watched(): string[];
};

export type LoadOptions = Pick<Snippet, "schema" | "zod" | "setAside" | "provider"> & { format?: Input["format"] };

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};
/** A longer input is data, and does not use names from the schema file. */
const MAX_CODE_INPUT = 20_000;

let standardInput: Buffer | undefined;

function readText(path: string, notices: string[]): string {
  if (/^https?:\/\/|#v\d+=/.test(path))
    throw new Error("A link is not a local file. Code from a link runs only in the browser's sandbox.");
  try {
    if (path === "-") standardInput ??= readFileSync(0);
    const { text, encoding } = decodeText(path === "-" && standardInput ? standardInput : readFileSync(path));
    if (encoding === "Windows-1252") notices.push(`${path} is not UTF-8, so it was read as Windows-1252.`);
    return text;
  } catch (error) {
    throw new Error(
      `Cannot read ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`,
    );
  }
}

export async function loadSnippet(
  schemaPath: string,
  inputPaths: string[],
  { format, ...settings }: LoadOptions,
): Promise<Loaded> {
  const notices: string[] = [];
  const entryText = readText(schemaPath, notices);
  const inputs = inputPaths.map(
    (path): Input => ({ name: path, text: readText(path, notices), format: format ?? formatOfFile(path) }),
  );
  const disk = diskAround(schemaPath);
  const entry = disk.pathOf(schemaPath);
  const folder = folderOf(entry);
  // The schema may come from standard input, which no folder lists.
  const files = new Files({
    ...disk,
    read: async (path) => (path === entry ? entryText : disk.read(path)),
    list: async (path) =>
      path === folder ? (await disk.list(path)).set(entry.slice(entry.lastIndexOf("/") + 1), false) : disk.list(path),
  });
  const words = inputs.flatMap(
    ({ text }) => (text.length < MAX_CODE_INPUT && text.replace(/"[^"]*"/g, "").match(/[A-Za-z_$][\w$]*/g)) || [],
  );
  const collected = await collectFiles(files, entry, settings.schema, words);
  const [own, installed] = [await projectZod(files, folder), await installedPackage(files, "zod", folder)];
  const sources = { installed: "installed in", lockfile: "locked by", range: `asked for as ${own?.version} by` };
  const installation = {
    files,
    pathOf: (name: string) => collected.paths.get(name) ?? entry,
    wanted: new Set(collected.packages.keys()),
  };
  const supply = installedSupply(installation, installed && { ...installed, files });
  return {
    snippet: {
      ...settings,
      zod: settings.zod ?? own?.exact,
      files: collected.files,
      inputs: inputs.length > 0 ? inputs : [{ text: "" }],
    },
    host: { ...nodeHost, isProject: true, trustsReplies: true, packages: async () => supply },
    paths: new Map([...collected.paths].map(([name, path]) => [name, path === entry ? schemaPath : disk.shown(path)])),
    notices,
    zodSource: settings.zod ? "chosen with --zod" : own && `${sources[own.source]} ${disk.shown(own.path)}`,
    async lockedPackages() {
      const found = await Promise.all(
        [...collected.packages].map(async ([name, from]) => [name, await projectVersion(files, name, from)] as const),
      );
      return Object.fromEntries(
        found.flatMap(([name, version]) => (version?.source === "lockfile" ? [[name, version.version]] : [])),
      );
    },
    watched: () =>
      [schemaPath, ...inputPaths, ...disk.readFiles].filter((path) => path !== "-" && !path.includes("node_modules")),
  };
}

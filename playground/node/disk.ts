import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, parse, relative, resolve, sep } from "node:path";
import type { FileSystem } from "../project/file-system";
import { decodeText } from "../text/decode";

/** The drive that holds a file, as the resolver sees it. */
export type Disk = FileSystem & {
  /** The resolver's path for one that the user wrote. */
  pathOf(written: string): string;
  /** A path as the user would write it. */
  shown(path: string): string;
  /** Every file that has been read, for `--watch`. */
  readFiles: Set<string>;
};

function unlessMissing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// Synchronous calls, since a command has nothing else to do and they are several times quicker.
export function diskAround(file: string): Disk {
  const { root } = parse(resolve(file));
  const pathOf = (written: string): string => relative(root, resolve(written)).split(sep).join("/");
  const readFiles = new Set<string>();
  return {
    pathOf,
    readFiles,
    shown: (path) => relative(".", join(root, path)) || ".",
    async read(path) {
      readFiles.add(join(root, path));
      return unlessMissing(() => decodeText(readFileSync(join(root, path))).text);
    },
    async list(folder) {
      const entries = unlessMissing(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? [];
      const isLinkedFolder = (name: string): boolean =>
        unlessMissing(() => statSync(join(root, folder, name)).isDirectory()) === true;
      return new Map(
        entries.map((entry) => [entry.name, entry.isSymbolicLink() ? isLinkedFolder(entry.name) : entry.isDirectory()]),
      );
    },
    realPath: async (path) => pathOf(realpathSync(join(root, path))),
  };
}

import { type ParseError, parse } from "jsonc-parser";
import { normalise } from "../source/resolve";

/** The disk, a folder opened in the browser, or unpacked packages. Paths use slashes and start at the root, which is "". */
export type FileSystem = {
  read(path: string): Promise<string | undefined>;
  /** A folder's entries, each with whether it is a folder. Empty if there is no such folder. */
  list(folder: string): Promise<Map<string, boolean>>;
  /** Follows symbolic links, where there are any. */
  realPath?(path: string): Promise<string>;
};

const NODE_MODULES = /(^|\/)node_modules$/;

export function joinPath(...parts: string[]): string {
  return normalise(parts.join("/"));
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** A folder and those above it, nearest first. */
export function upFrom(folder: string): string[] {
  return folder === "" ? [""] : [folder, ...upFrom(folderOf(folder))];
}

export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder.split("/").filter(Boolean), path.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

/** A file system over files that are all known up front. */
export function fileSystemOf(files: Map<string, () => Promise<string> | string>): FileSystem {
  const folders = new Map<string, Map<string, boolean>>();
  for (const file of files.keys()) {
    for (let path = file; path !== ""; path = folderOf(path)) {
      const entries = folders.get(folderOf(path)) ?? new Map();
      folders.set(folderOf(path), entries.set(path.slice(path.lastIndexOf("/") + 1), path !== file));
    }
  }
  return { read: async (path) => files.get(path)?.(), list: async (folder) => folders.get(folder) ?? new Map() };
}

/** Asks a file system each thing once. */
export class Files {
  private readonly answers = new Map<string, Promise<unknown>>();

  constructor(private readonly system: FileSystem) {}

  once<Answer>(question: string, ask: () => Promise<Answer>): Promise<Answer> {
    const answer = this.answers.get(question) ?? ask();
    this.answers.set(question, answer);
    return answer as Promise<Answer>;
  }

  list(folder: string): Promise<Map<string, boolean>> {
    return this.once(`list ${folder}`, () => this.system.list(folder));
  }

  private async entry(path: string): Promise<boolean | undefined> {
    return (await this.list(folderOf(path))).get(path.slice(path.lastIndexOf("/") + 1));
  }

  async isFile(path: string): Promise<boolean> {
    return (await this.entry(path)) === false;
  }

  async isFolder(path: string): Promise<boolean> {
    return (await this.entry(path)) === true;
  }

  read(path: string): Promise<string | undefined> {
    return this.once(`read ${path}`, async () => ((await this.isFile(path)) ? this.system.read(path) : undefined));
  }

  /** Comments and trailing commas are allowed, as in a tsconfig. */
  readJson<Value>(path: string): Promise<Value | undefined> {
    return this.once(`json ${path}`, async () => {
      const text = (await this.read(path))?.replace(/^\ufeff/, "");
      try {
        return text === undefined ? undefined : JSON.parse(text);
      } catch {
        return parse(text ?? "", [] as ParseError[], { allowTrailingComma: true });
      }
    });
  }

  async realPath(path: string): Promise<string> {
    return (await this.system.realPath?.(path)) ?? path;
  }

  /**
   * The files under a folder, in order. A folder that `isLeftOut` picks is passed over, and without it node_modules is.
   * A folder that symbolic links lead to is entered once, so that a loop of them ends.
   */
  async under(
    start: string,
    isLeftOut: (path: string) => Promise<boolean> | boolean = (path) => NODE_MODULES.test(path),
  ): Promise<string[]> {
    const root = await this.realPath(start);
    const entered = new Set([root]);
    const isEnteredElsewhere = async (path: string): Promise<boolean> => {
      const real = await this.realPath(path);
      const isLinked = real !== joinPath(root, path.slice(start.length));
      const isAroundOrInside = [`${real}/`.startsWith(root && `${root}/`), `${root}/`.startsWith(real && `${real}/`)];
      return isLinked && (isAroundOrInside.includes(true) || entered.size === entered.add(real).size);
    };
    const filesIn = async (folder: string): Promise<string[]> => {
      const entries = [...(await this.list(folder))].sort(([a], [b]) => (a < b ? -1 : 1));
      const found = entries.map(async ([name, isFolder]) => {
        const path = joinPath(folder, name);
        if (!isFolder) return [path];
        return (await isLeftOut(path)) || (await isEnteredElsewhere(path)) ? [] : filesIn(path);
      });
      return (await Promise.all(found)).flat();
    };
    return filesIn(start);
  }
}

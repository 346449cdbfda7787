import { isSame } from "./same";
import type { FolderOrigin, Snippet, SourceFile } from "./snippet";

/** What one schema needs from its folder. File names are relative to the snippet's entry. */
export type FolderParts = { files: SourceFile[]; folder: FolderOrigin };

/** An empty name says only that the file was not needed at the time, so it never replaces a real one. */
function withImports(file: SourceFile, more: SourceFile["imports"] = {}): SourceFile {
  const known = Object.entries(file.imports ?? {}).filter(
    ([specifier, name]) => name || !Object.hasOwn(more, specifier),
  );
  const imports = { ...more, ...Object.fromEntries(known) };
  return isSame(imports, file.imports ?? {}) ? file : { ...file, imports };
}

/** Adds what the snippet lacks, and keeps the user's edits to the files that it has. */
export function withFolderParts(snippet: Snippet, { files, folder }: FolderParts): Snippet {
  const isNew = ({ name }: SourceFile): boolean => !snippet.files.some((known) => known.name === name);
  const packages = { ...snippet.packages, ...folder.installed };
  const next: Snippet = {
    ...snippet,
    files: [
      ...snippet.files.map((file) => withImports(file, files.find(({ name }) => name === file.name)?.imports)),
      ...files.filter(isNew),
    ],
    packages: Object.keys(packages).length > 0 ? packages : undefined,
    folder: {
      entry: folder.entry,
      wanted: { ...snippet.folder?.wanted, ...folder.wanted },
      installed: { ...snippet.folder?.installed, ...folder.installed },
    },
  };
  return isSame(next, snippet) ? snippet : next;
}

/**
 * For a snippet that comes back from storage, without its folder. A package that was read from there may be private, so
 * it must not be asked of the registry. It is missing until the folder is opened again or the user presses Install.
 */
export function withoutFolderPackages(snippet: Snippet): Snippet {
  const { entry = "", wanted, installed = {} } = snippet.folder ?? {};
  if (Object.keys(installed).length === 0) return snippet;
  const kept = Object.entries(snippet.packages ?? {}).filter(([name]) => !Object.hasOwn(installed, name));
  return {
    ...snippet,
    packages: kept.length > 0 ? Object.fromEntries(kept) : undefined,
    folder: { entry, wanted: { ...wanted, ...installed } },
  };
}

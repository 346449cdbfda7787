import type { FolderFile } from "../../browser/package-tools";

// Turns a chosen or dropped folder into a list of files. Only names are read here, and nothing leaves the browser.

const USEFUL = /\.([cm]?[jt]sx?|vue|svelte|astro|jsonc?|ya?ml|lock|prisma|txt|patch)$/;
const SKIPPED = /(^|\/)\.(git|next|cache|turbo|bin)(\/|$)/;

/** The files that `<input webkitdirectory>` gives. */
function chosenFolder(files: File[]): FolderFile[] {
  return files.flatMap((file): FolderFile[] => {
    const path = file.webkitRelativePath.replace(/^[^/]*\//, "");
    return USEFUL.test(path) && !SKIPPED.test(path) ? [[path, file]] : [];
  });
}

/** Chromium's folder chooser leaves out every folder that a symbolic link points to, as an installed workspace's links do. */
async function mayLackLinkedFolders(chosen: FolderFile[]): Promise<boolean> {
  if (!navigator.userAgent.includes("Chrome/") || !chosen.some(([path]) => path.includes("node_modules/")))
    return false;
  const files = new Map(chosen);
  return files.has("pnpm-workspace.yaml") || /"workspaces"/.test((await files.get("package.json")?.text()) ?? "");
}

/** Shows the browser's folder chooser. `onChosen` is not called if the user cancels. */
export function askForFolder(onChosen: (files: FolderFile[], mayBePartial: boolean) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true, hidden: true });
  input.addEventListener("change", async () => {
    const files = chosenFolder([...(input.files ?? [])]);
    onChosen(files, await mayLackLinkedFolders(files).catch(() => false));
  });
  for (const event of ["change", "cancel"]) input.addEventListener(event, () => input.remove());
  document.body.appendChild(input).click();
}

/** The folder among the dropped items. It must be asked for during the event. */
export function droppedFolder({ items }: DataTransfer): FileSystemDirectoryEntry | undefined {
  return [...items].map((item) => item.webkitGetAsEntry?.()).find((entry) => entry?.isDirectory) as
    | FileSystemDirectoryEntry
    | undefined;
}

export async function filesInFolder(folder: FileSystemDirectoryEntry, prefix = ""): Promise<FolderFile[]> {
  const reader = folder.createReader();
  const found: Promise<FolderFile[]>[] = [];
  // The reader gives its entries a batch at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) return (await Promise.all(found)).flat();
    for (const entry of batch) {
      const path = prefix + entry.name;
      if (SKIPPED.test(path)) continue;
      if (entry.isDirectory) found.push(filesInFolder(entry as FileSystemDirectoryEntry, `${path}/`));
      else if (USEFUL.test(path))
        found.push(
          new Promise((resolve) =>
            (entry as FileSystemFileEntry).file(
              (file) => resolve([[path, file]]),
              () => resolve([]),
            ),
          ),
        );
    }
  }
}

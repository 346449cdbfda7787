import { pinSnippet } from "../engine/pin";
import type { Report } from "../engine/run-report";
import { folderOf, relativePath } from "../project/file-system";
import { projectVersion } from "../project/locked-version";
import { packagesAround, withAlias } from "../project/manifest";
import { LIMITS, pageRefusal } from "../snippet/limits";
import { snippetInLink } from "../snippet/open-link";
import { encodeFragment } from "../snippet/share-link";
import type { Snippet } from "../snippet/snippet";
import { messageOf } from "../text/words";
import { toolsOn } from "../tools/registry";
import type { Shared, ShareOptions } from "../tools/share/prepare-share";
import { diskAround } from "./disk";
import { type Loaded, loadSnippet } from "./load-snippet";
import { checkedOptions, checkedSnippet, isZodFolder, OptionError } from "./options";
import { runSnippet, withHostFor } from "./run";

export const DEFAULT_PORT = 4173;

function refuseIf(refusal: string | undefined): void {
  if (refusal) throw new Error(`The playground could not open such a link. ${refusal}`);
}

/** The address of the playground with this snippet open. */
export function linkTo(
  given: unknown,
  site: unknown = process.env.ZODLAB_SITE ?? `http://127.0.0.1:${DEFAULT_PORT}/`,
): string {
  if (typeof site !== "string" || !/^https?:[^?#]*$/.test(site) || !URL.canParse(site))
    throw new OptionError("site", `takes an address such as https://example.com/, not ${JSON.stringify(site)}.`);
  // Paths on the sender's disk are of no use to a reader.
  const { folder: _, ...snippet } = checkedSnippet(given);
  refuseIf(pageRefusal(snippet));
  return `${site.replace(/\/?$/, "/")}playground/${encodeFragment(snippet)}`;
}

export function snippetIn(link: unknown): Snippet {
  if (typeof link !== "string") throw new TypeError("readLink takes a link as a string.");
  try {
    // Only what follows the path matters, so a link may come without its site.
    const snippet = snippetInLink(new URL(link.trim(), "https://site.invalid/").href);
    if (snippet) return snippet;
  } catch (error) {
    throw new Error(`This link cannot be opened: ${messageOf(error)}.`);
  }
  throw new Error("This link cannot be opened: it holds no snippet. A playground link has #v1= after its address.");
}

/** The versions that the lockfile gives for packages that are needed and not installed. */
async function lockedPackages({ project, imports }: Loaded): Promise<Record<string, string>> {
  const locked: Record<string, string> = {};
  for (const [name, from] of imports.filter(([name]) => name !== "zod")) {
    const found = await projectVersion(project, name, from);
    if (found?.source === "lockfile") locked[name] = withAlias(name, found.realName, found.version);
  }
  return locked;
}

/** The entry's path inside its package. A path above that would give away the sender's disk. */
async function originOf({ project, paths }: Loaded): Promise<string | undefined> {
  const [file = "-"] = paths.values();
  if (file === "-") return undefined;
  const entry = diskAround(file).pathOf(file);
  const [own] = await packagesAround(project, folderOf(entry));
  return relativePath(own?.folder ?? folderOf(entry), entry);
}

/** A schema file and its inputs as a snippet that names its version, schema, formats and packages. A run finds those out. */
export async function pinFiles(options: unknown): Promise<Loaded> {
  const checked = checkedOptions(options);
  if (isZodFolder(checked.zod))
    throw new OptionError("zod", "takes a version here, since a link cannot hold a local build.");
  const loaded = await loadSnippet(checked);
  const { snippet } = loaded;
  if (snippet.files.length > LIMITS.files)
    throw new Error(
      `The schemas need ${snippet.files.length} files, and a link holds ${LIMITS.files}. Choose one schema with --schema.`,
    );
  refuseIf(loaded.snippet.inputs.find(({ large }) => large)?.large?.refusal ?? pageRefusal(snippet));
  const reports = await withHostFor(loaded, (host) =>
    runSnippet(snippet, host, { brief: "issues", unexplained: true }),
  );
  const [first] = reports as [Report];
  const packages = { ...(await lockedPackages(loaded)), ...first.packages };
  const formats = reports.map((report, index) => report.formats[index]);
  const { problem } = first.result;
  const patched = loaded.patchedZod
    ? [{ text: "The project's Zod is patched, but a link runs the published one." }]
    : [];
  return {
    ...loaded,
    notices: [...loaded.notices, ...patched, ...(problem?.status === "error" ? [{ text: problem.message }] : [])],
    snippet: pinSnippet({ ...snippet, origin: await originOf(loaded) }, { ...first, packages, formats }),
  };
}

/** What to send for files that `pinFiles` has loaded. */
export function shareOf(loaded: Loaded, options: ShareOptions): Promise<Shared> {
  return withHostFor(loaded, (host) => toolsOn(host).prepareShare(loaded.snippet, options));
}

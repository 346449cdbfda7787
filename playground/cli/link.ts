import { pinSnippet } from "../engine/pin";
import type { Report } from "../engine/run-report";
import type { Loaded } from "../node/load-snippet";
import { runSnippet } from "../node/run";
import { LIMITS } from "../snippet/limits";
import { encodeFragment } from "../snippet/share-link";
import { plural } from "../text/words";

export type Link = { address: string; reveals: string };

/** A link names its version, schema, formats and packages, and a run finds out what they are. */
export async function linkTo(site: string, { snippet, host, paths, lockedPackages }: Loaded): Promise<Link> {
  if (!URL.canParse(site)) throw new Error(`--site takes an address such as https://example.com/, not "${site}".`);
  if (snippet.files.length > LIMITS.files)
    throw new Error(
      `The schemas need ${snippet.files.length} files, and a link holds ${LIMITS.files}. Choose one schema with --schema.`,
    );
  const reports = await runSnippet(snippet, host);
  const [first] = reports as [Report];
  const packages = { ...(await lockedPackages()), ...first.packages };
  const pinned = pinSnippet(snippet, {
    ...first,
    packages,
    formats: reports.map(({ formats }, index) => formats[index]),
  });
  const list = (noun: string, names: string[]): string[] =>
    names.length > 0 ? [`  ${plural(names.length, noun)}: ${names.join(", ")}`] : [];
  return {
    address: `${site.replace(/\/?$/, "/")}playground/${encodeFragment(pinned)}`,
    reveals: [
      "Anyone who has this link can read all of:",
      ...list(
        "file",
        snippet.files.map(({ name }) => paths.get(name) ?? name),
      ),
      ...list(
        "input",
        snippet.inputs.flatMap(({ name }) => name ?? []),
      ),
      ...list(
        "package name",
        Object.entries(packages).map((pin) => pin.join("@")),
      ),
    ].join("\n"),
  };
}

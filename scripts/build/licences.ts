import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

// Each bundler records the packages that went into its output, and the build ends by gathering their licences.

export const LICENCES_FILE = "third-party-licences.txt";

/** Kept with the generated files, since a bundle that is up to date is not made again. */
const RECORDS = ".generated/bundled";
const NOTICE_FILE = /^(licen[sc]e|copying|notice|third-?party-?notice)/i;

/** Notes the packages that these files belong to, as those of the named bundle. */
export function recordBundled(bundle: string, files: string[]): void {
  const folders = files.flatMap((file) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  mkdirSync(RECORDS, { recursive: true });
  writeFileSync(join(RECORDS, `${bundle}.json`), JSON.stringify([...new Set(folders)]));
}

/** For the site's own build, and for that of each worker. */
export function recordViteBundle(): Plugin {
  return {
    name: "record-bundled-packages",
    applyToEnvironment: ({ name }) => name === "client",
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const [entry] = chunks.flatMap(({ isEntry, name }) => (isEntry ? name : [])).sort();
      recordBundled(
        `site-${entry}`,
        chunks.flatMap(({ moduleIds }) => moduleIds),
      );
    },
  };
}

type Notice = { title: string; text: string };

function noticeOf(folder: string): Notice {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").replaceAll("\r\n", "\n").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const stated = `This package has no licence file. Its manifest gives the licence ${license}${author ? ` and the author ${author.name ?? author}` : ""}.`;
  return { title: `${name} ${version}${license ? ` (${license})` : ""}`, text: texts.join("\n\n") || stated };
}

/** Packages whose notices have the same text share one section. */
export function licenceNotices(): string {
  const folders = readdirSync(RECORDS).flatMap((name): string[] =>
    JSON.parse(readFileSync(join(RECORDS, name), "utf8")),
  );
  const titles = new Map<string, Set<string>>();
  for (const { title, text } of [...new Set(folders)].filter(existsSync).sort().map(noticeOf))
    titles.set(text, (titles.get(text) ?? new Set<string>()).add(title));
  const rule = "=".repeat(80);
  const sections = [...titles].map(([text, names]) => [rule, ...names, rule, "", text].join("\n"));
  return `Zodlab's site, command and library include code from these packages.\n\n${sections.join("\n\n")}\n`;
}

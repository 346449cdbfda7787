import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import open from "open";
import { pinSnippet } from "../../playground/engine/pin";
import type { Report } from "../../playground/engine/run-report";
import { encodeFragment } from "../../playground/snippet/share-link";
import type { Snippet } from "../../playground/snippet/snippet";
import { messageOf } from "../../playground/text/words";
import { DEFAULT_VERSION } from "../../playground/zod/versions";
import { PACKAGE_ROOT } from "../node/package-root";
import { runSnippet } from "../node/run";
import { serveSite } from "../node/serve";
import { check } from "./check";
import { DEFAULT_PORT, HELP } from "./help";
import { type Loaded, loadSnippet } from "./load-snippet";

const OPTIONS = {
  schema: { type: "string" },
  zod: { type: "string" },
  json: { type: "boolean" },
  "run-without": { type: "boolean" },
  site: { type: "string" },
  port: { type: "string" },
  "no-open": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

function load(
  [schemaPath = "", ...inputPaths]: string[],
  { schema, zod, "run-without": runsWithout }: Options,
): Loaded {
  if (zod !== undefined && !/^\d+(\.\d+){0,2}$/.test(zod))
    throw new Error(`--zod takes a version such as ${DEFAULT_VERSION}, not "${zod}".`);
  const loaded = loadSnippet(schemaPath, inputPaths);
  for (const notice of loaded.notices) console.error(`note: ${notice}`);
  return { ...loaded, snippet: { ...loaded.snippet, schema, zod, setAside: runsWithout ? "ignore" : undefined } };
}

/** A link names its version, its schema and its formats, and a run finds out what they are. */
async function linkTo(site: string, snippet: Snippet): Promise<string> {
  if (!URL.canParse(site)) throw new Error(`--site takes an address such as https://example.com/, not "${site}".`);
  const reports = await runSnippet(snippet);
  const pinned = pinSnippet(snippet, {
    ...(reports[0] as Report),
    formats: reports.map(({ formats }, index) => formats[index]),
  });
  return `${site.replace(/\/?$/, "/")}playground/${encodeFragment({ ...pinned, zod: snippet.zod ?? pinned.zod })}`;
}

async function serve(paths: string[], options: Options): Promise<void> {
  const snippet = paths.length > 0 ? load(paths, options).snippet : undefined;
  const directory = join(PACKAGE_ROOT, "dist");
  const [, base] = /href="([^"]*)favicon\.svg"/.exec(readFileSync(join(directory, "index.html"), "utf8")) ?? [];
  const asked = options.port ?? process.env.PORT;
  if (asked !== undefined && !/^\d{1,5}$/.test(asked)) throw new Error(`The port must be a number, not "${asked}".`);
  const { url } = await serveSite(directory, { base, port: Number(asked ?? DEFAULT_PORT) }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE") throw error;
      if (asked !== undefined) throw new Error(`Port ${asked} is in use. Choose another with --port.`);
      return serveSite(directory, { base, port: 0 });
    },
  );
  const address = snippet ? await linkTo(url, snippet) : url;
  console.log(`Zodlab is at ${url}${snippet ? `\nYour files: ${address}` : ""}\nPress Ctrl+C to stop.`);
  // Without a desktop there is nothing to open, and the address is already printed.
  if (!options["no-open"] && process.stdout.isTTY)
    await open(address).then(
      (child) => child.on("error", () => undefined),
      () => undefined,
    );
}

async function main(): Promise<number> {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (options.help) console.log(HELP);
  else if (command === "check") {
    if (paths.length < 2)
      throw new Error("check needs a schema file and at least one input: zodlab check schema.ts input.json");
    return check(load(paths, options), options.json === true);
  } else if (command === "link") {
    if (paths.length < 1) throw new Error("link needs a schema file: zodlab link schema.ts");
    console.log(
      await linkTo(
        options.site ?? process.env.ZODLAB_SITE ?? `http://127.0.0.1:${DEFAULT_PORT}/`,
        load(paths, options).snippet,
      ),
    );
  } else await serve(positionals, options);
  return 0;
}

process.exitCode = await main().catch((error: unknown) => {
  console.error(`zodlab: ${messageOf(error)}\nSee zodlab --help.`);
  return 2;
});

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { FORMAT_IDS } from "../input/formats";
import { type Loaded, loadSnippet } from "../node/load-snippet";
import { PACKAGE_ROOT } from "../node/package-root";
import { LIMITS } from "../snippet/limits";
import { PROVIDERS } from "../snippet/snippet";
import { messageOf } from "../text/words";
import { DEFAULT_VERSION } from "../zod/versions";
import { check } from "./check";
import { DEFAULT_PORT, HELP } from "./help";
import { linkTo } from "./link";
import { list } from "./list";
import { watch } from "./watch";

const OPTIONS = {
  schema: { type: "string" },
  zod: { type: "string" },
  format: { type: "string" },
  timeout: { type: "string" },
  provider: { type: "string" },
  json: { type: "boolean" },
  watch: { type: "boolean" },
  "run-without": { type: "boolean" },
  site: { type: "string" },
  port: { type: "string" },
  "no-open": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

async function load([schemaPath = "", ...inputPaths]: string[], options: Options): Promise<Loaded> {
  const { schema, zod } = options;
  if (zod !== undefined && !/^\d+(\.\d+){0,2}$/.test(zod))
    throw new Error(`--zod takes a version such as ${DEFAULT_VERSION}, not "${zod}".`);
  const format = FORMAT_IDS.find((known) => known === (options.format === "json" ? "js" : options.format));
  if (options.format !== undefined && !format)
    throw new Error(`--format takes json, ${FORMAT_IDS.join(", ")}; not "${options.format}".`);
  const provider = PROVIDERS.find((known) => known === options.provider);
  if (options.provider !== undefined && !provider)
    throw new Error(`--provider takes ${PROVIDERS.join(", ")}; not "${options.provider}".`);
  const loaded = await loadSnippet(schemaPath, inputPaths, {
    provider,
    format,
    schema,
    zod,
    setAside: options["run-without"] ? "ignore" : undefined,
  });
  for (const notice of loaded.notices) console.error(`note: ${notice}`);
  return loaded;
}

async function serve(paths: string[], options: Options): Promise<void> {
  const loaded = paths.length > 0 ? await load(paths, options) : undefined;
  const directory = join(PACKAGE_ROOT, "dist");
  const [, base] = /href="([^"]*)favicon\.svg"/.exec(readFileSync(join(directory, "index.html"), "utf8")) ?? [];
  const asked = options.port ?? process.env.PORT;
  if (asked !== undefined && !/^\d{1,5}$/.test(asked)) throw new Error(`The port must be a number, not "${asked}".`);
  const { serveSite } = await import("../node/serve");
  const settings = { base, registry: process.env.ZODLAB_REGISTRY };
  const { url } = await serveSite(directory, { ...settings, port: Number(asked ?? DEFAULT_PORT) }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE") throw error;
      if (asked !== undefined) throw new Error(`Port ${asked} is in use. Choose another with --port.`);
      return serveSite(directory, { ...settings, port: 0 });
    },
  );
  const link = loaded && (await linkTo(url, loaded));
  console.log(
    `Zodlab is at ${url}${link ? `\nYour files: ${link.address}\n${link.reveals}` : ""}\nPress Ctrl+C to stop.`,
  );
  // Without a desktop there is nothing to open, and the address is already printed.
  if (!options["no-open"] && process.stdout.isTTY)
    await (await import("open")).default(link?.address ?? url).then(
      (child) => child.on("error", () => undefined),
      () => undefined,
    );
}

async function checkFiles(paths: string[], options: Options): Promise<number> {
  if (paths.length < (options.provider ? 1 : 2))
    throw new Error("check needs a schema file and at least one input: zodlab check schema.ts input.json");
  const seconds = Number(options.timeout ?? LIMITS.runMs / 1000);
  if (!(seconds > 0 && seconds <= 86_400))
    throw new Error(`--timeout takes a number of seconds, not "${options.timeout}".`);
  const settings = { asJson: options.json === true, limitMs: seconds * 1000 };
  if (!options.watch) return check(await load(paths, options), settings);
  return watch(paths, async () => {
    const loaded = await load(paths, options);
    const blocked = (await check(loaded, settings)) === 2;
    // A missing file may be about to appear beside those that import it.
    return [...loaded.watched(), ...(blocked ? [...loaded.paths.values()].map((path) => dirname(path)) : [])];
  });
}

async function main(): Promise<number> {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (options.help) console.log(HELP);
  else if (command === "check") return checkFiles(paths, options);
  else if (command === "list") await list(paths[0] ?? ".", options.json === true);
  else if (command === "link") {
    if (paths.length < 1) throw new Error("link needs a schema file: zodlab link schema.ts");
    const site = options.site ?? process.env.ZODLAB_SITE ?? `http://127.0.0.1:${DEFAULT_PORT}/`;
    const { address, reveals } = await linkTo(site, await load(paths, options));
    console.error(reveals);
    console.log(address);
  } else await serve(positionals, options);
  return 0;
}

process.exitCode = await main().catch((error: unknown) => {
  console.error(`zodlab: ${messageOf(error)}\nSee zodlab --help.`);
  return 2;
});

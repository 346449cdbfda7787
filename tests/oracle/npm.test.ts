import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { runSnippet } from "../../playground/node/run";
import { install } from "../../playground/packages/assemble";
import { PackageStore } from "../../playground/packages/package-store";
import { registrySupply } from "../../playground/packages/package-supply";
import { Registry } from "../../playground/packages/registry";
import { writeProject } from "../support/project";
import { made, startRegistry } from "../support/registry";
import { host } from "../support/run";
import { evaluate, snippetOf } from "../support/snippets";

// Install is held to `npm install`, on generated packages from a registry on loopback.

const seed = Number(process.env.ZODLAB_SEED ?? 23);
const numRuns = Number(process.env.ZODLAB_RUNS ?? 8);

const NAMES = ["a", "b", "c", "d"];
const VERSIONS = ["1.0.0", "1.1.0", "2.0.0", "3.0.0-beta.1"];

const dependency = fc.record({
  range: fc.constantFrom("^1.0.0", "1.0.0", "^2.0.0", ">=1", "*", "next", "latest"),
  form: fc.constantFrom("plain", "plain", "plain", "alias", "optional", "absent", "bundled", "none"),
});
const release = fc.record({
  deprecated: fc.constantFrom(undefined, undefined, "old"),
  needs: fc.array(dependency, { minLength: 3, maxLength: 3 }),
});
const published = fc.record({
  releases: fc.tuple(...VERSIONS.map(() => release)),
  tags: fc.record(
    { latest: fc.constantFrom("1.1.0", "2.0.0"), next: fc.constantFrom("3.0.0-beta.1", "1.0.0") },
    { noNullPrototype: true },
  ),
});

/** A package that depends on later ones, and exports its version with theirs. */
function tarball(name, version, { deprecated, needs }) {
  const manifest = { version, deprecated, dependencies: {}, optionalDependencies: {}, bundleDependencies: [] };
  const files = {};
  const loads = NAMES.slice(NAMES.indexOf(name) + 1).flatMap((other, index) => {
    const { range, form } = needs[index];
    if (form === "none") return [];
    const local = { alias: `${other}-alias`, absent: `${other}-unpublished` }[form] ?? other;
    manifest[/optional|absent/.test(form) ? "optionalDependencies" : "dependencies"][local] =
      form === "alias" ? `npm:${other}@${range}` : form === "bundled" ? "9.0.0" : range;
    if (form === "bundled") {
      manifest.bundleDependencies.push(other);
      files[`package/node_modules/${other}/package.json`] = JSON.stringify({ name: other, version: "9.0.0" });
      files[`package/node_modules/${other}/index.js`] = 'module.exports = "bundled";';
    }
    return `(() => { try { return require("${local}"); } catch { return "absent"; } })()`;
  });
  return made(name, { ...files, "package/index.js": `module.exports = ["${name}@${version}", ${loads}];` }, manifest);
}

async function registryOf(extra) {
  const registry = await startRegistry(extra);
  onTestFinished(registry.close);
  return { registry, store: new PackageStore(new Registry({ address: async () => registry.url })) };
}

test.each(
  fc.sample(fc.tuple(...NAMES.map(() => published)), { seed, numRuns }).map((packages, index) => [index, packages]),
)("generated packages %i load as they do after npm install", async (_, packages) => {
  const entries = packages.map(async ({ releases, tags }, index) => [
    NAMES[index],
    { tags, tarballs: await Promise.all(releases.map((one, at) => tarball(NAMES[index], VERSIONS[at], one))) },
  ]);
  const { registry, store } = await registryOf(Object.fromEntries(await Promise.all(entries)));
  const cwd = writeProject({ "package.json": {} });
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const flags = [
    `--registry=${registry.url}`,
    `--cache=${join(cwd, "cache")}`,
    "--noproxy=127.0.0.1",
    "--no-audit",
    "--no-update-notifier",
  ];
  await promisify(execFile)("npm", ["install", "a", ...flags], { cwd });
  const pins = await install(store, { pinned: {}, added: ["a"], zod: "4.6.7" });
  const snippet = { ...snippetOf('import a from "a";\nconst S = z.any().transform(() => a);', "1"), packages: pins };
  const [{ result, notices }] = await runSnippet(snippet, { ...host, packages: async () => registrySupply(store) });
  expect([evaluate(result.output), notices]).toEqual([createRequire(join(cwd, "index.js"))("a"), []]);
});

test("a newer version replaces one whose users accept it", async () => {
  const needing = (name, range, more) => made(name, {}, { dependencies: { d: range, ...more } });
  const { store } = await registryOf({
    a: { tarballs: [await needing("a", ">=1", { b: "*" })] },
    b: { tarballs: [await needing("b", "^2.0.0")] },
    d: { tags: { latest: "1.0.0" }, tarballs: [await made("d", {}), await made("d", {}, { version: "2.0.0" })] },
  });
  expect(await install(store, { pinned: {}, added: ["a"], zod: "4.6.7" })).toEqual({
    a: "1.0.0",
    b: "1.0.0",
    d: "2.0.0",
  });
});

test.each([
  ["the latest, though only an old one names Zod", [{ zod: "^4" }, undefined], "2.0.0"],
  ["an older one, if the latest needs another Zod", [{ zod: "^4" }, { zod: "^5" }], "1.0.0"],
  ["the latest, if none suits", [{ zod: "^2" }, { zod: "^3" }], "2.0.0"],
])("Install takes %s", async (_, peers, version) => {
  const tarballs = peers.map((peerDependencies, index) =>
    made("a", {}, { version: `${index + 1}.0.0`, peerDependencies }),
  );
  const { store } = await registryOf({ a: { tarballs: await Promise.all(tarballs) } });
  expect(await install(store, { pinned: {}, added: ["a"], zod: "4.6.7" })).toEqual({ a: version });
});

test("a 503 is tried again once", async () => {
  const { registry, store } = await registryOf();
  const add = () => install(store, { pinned: {}, added: ["plain"], zod: "4.6.7" });
  registry.busyFor = 2;
  await expect(add()).rejects.toThrow("status 503");
  registry.busyFor = 1;
  expect(await add()).toEqual({ plain: "1.0.0" });
});

import { spawn, spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { codeBlocks, docsPages, examplesOf } from "../../scripts/docs/pages";
import { LOAN_INPUTS, libraryProject, messagesInNode, writeProject } from "../../tests/support/project";
import { installInto } from "../../tests/support/registry";
import { snippetIn } from "../../tests/support/snippets";

const COMMAND = resolve("lib/zodlab.js");
const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

function kept(folder) {
  folders.push(folder);
  return folder;
}

function zodlab(cwd, line, input) {
  return spawnSync(process.execPath, [COMMAND, ...line.split(" ")], { cwd, encoding: "utf8", input });
}

const USES_MAX = (specifier) =>
  `import { z } from "zod";\nimport { MAX } from "${specifier}";\nexport const S = z.number().max(MAX);`;
const MAX = "export const MAX = 3;";
const BARREL = Array.from({ length: 350 }, (_, index) => [
  `lib/m${index}.ts`,
  index === 300 ? MAX : `export const v${index} = ${index};`,
]);
const ROLES =
  'import { z } from "zod";\nimport { Role } from "SPECIFIER";\nexport const S = z.number().max(Object.keys(Role).length);';
const PRISMA =
  'generator client {\n  provider = "prisma-client"\n  output = "../generated/db"\n}\nenum Role {\n  A // first\n  B @map("b c")\n  C\n  @@map("role")\n}';

test.each([
  [
    "baseUrl",
    { "tsconfig.json": { compilerOptions: { baseUrl: "src" } }, "src/lib/max.ts": MAX, "s.ts": USES_MAX("lib/max") },
  ],
  [
    "paths from a package's tsconfig",
    {
      "tsconfig.json": { extends: ["@t/config/base.json"] },
      "node_modules/@t/config/base.json": { compilerOptions: { paths: { "~*": ["../../../src/*"] } } },
      "src/max/index.tsx": MAX,
      "s.ts": USES_MAX("~max"),
    },
  ],
  [
    "a referenced tsconfig",
    {
      "tsconfig.json": { references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": { compilerOptions: { paths: { max: ["./m.mts"] } } },
      "m.mts": MAX,
      "s.ts": USES_MAX("max"),
    },
  ],
  [
    "#imports",
    {
      "package.json": { imports: { "#lib/*": { default: "./lib/*.js" } } },
      "lib/max.ts": MAX,
      "s.ts": USES_MAX("#lib/max"),
    },
  ],
  [
    "a pnpm workspace",
    {
      "pnpm-workspace.yaml": "packages:\n  - 'libs/**'\n",
      "libs/a/b/package.json": { name: "@x/b", exports: { "./*": "./src/*.ts" } },
      "libs/a/b/src/max.ts": MAX,
      "s.ts": USES_MAX("@x/b/max"),
    },
  ],
  [
    "an unbuilt Yarn workspace",
    {
      "package.json": { workspaces: { packages: ["p/*"] } },
      "p/b/package.json": { name: "b", main: "dist/index.js" },
      "p/b/src/index.ts": MAX,
      "s.ts": USES_MAX("b"),
    },
    "b has not been built",
  ],
  ["JSON", { "max.json": { MAX: 3 }, "s.ts": USES_MAX("./max.json") }],
  [
    "an installed CommonJS package",
    {
      "node_modules/m/package.json": { name: "m", version: "1.0.0", main: "lib" },
      "node_modules/m/lib/index.js": 'exports.MAX = require("./n.json").n;',
      "node_modules/m/lib/n.json": { n: 3 },
      "s.ts": USES_MAX("m"),
    },
  ],
  [
    "an installed ES module",
    {
      "node_modules/m/package.json": { name: "m", version: "1.0.0", exports: { import: "./a.mjs" } },
      "node_modules/m/a.mjs": 'export { default as MAX } from "./b.mjs";',
      "node_modules/m/b.mjs": "export default await 3",
      "s.ts": USES_MAX("m"),
    },
  ],
  [
    "a barrel of 350 files",
    {
      ...Object.fromEntries(BARREL),
      "lib/index.ts": BARREL.map((_, index) => `export * from "./m${index}";`).join("\n"),
      "s.ts": USES_MAX("./lib"),
    },
  ],
  [
    "set-up beside what is needed",
    {
      "max.ts": MAX,
      "de.ts": 'import { z } from "zod";\nz.config({ customError: () => "zu groß, <=3" });\nexport const t = 1;',
      "s.ts": `import { t } from "./de";\n${USES_MAX("./max")}\nexport const f = () => t;`,
    },
    "zu groß",
  ],
  [
    "Prisma's enums",
    { "package.json": {}, "prisma/schema.prisma": PRISMA, "s.ts": ROLES.replace("SPECIFIER", "@prisma/client") },
    ".prisma files",
  ],
  [
    "Prisma's own output folder",
    { "package.json": {}, "prisma/schema.prisma": PRISMA, "s.ts": ROLES.replace("SPECIFIER", "./generated/db/enums") },
    ".prisma files",
  ],
])("check follows %s", (_, files, says = "") => {
  const { status, stdout } = zodlab(kept(writeProject(files)), "check s.ts -", "4");
  expect([status, stdout]).toEqual([1, expect.stringContaining("<=3")]);
  expect(stdout).toContain(says);
});

test("a module past the limit is named", () => {
  const chain = Array.from({ length: 2001 }, (_, index) => [`m${index}.ts`, `export const v${index} = 1;`]);
  const files = {
    ...Object.fromEntries(chain),
    "all.ts": chain.map((_, index) => `export * from "./m${index}";`).join("\n"),
    "s.ts": 'import * as all from "./all";\nexport const S = z.number().max(Object.keys(all).length);',
  };
  const { status, stdout } = zodlab(kept(writeProject(files)), "check s.ts -", "4");
  expect([status, stdout]).toEqual([
    2,
    expect.stringContaining('"./m1998" in all.ts was left out: the limit is 2,000 modules'),
  ]);
});

test.each([
  [{}, "", "4.6.7 (the default"],
  [{ "package.json": { dependencies: { zod: "~3.23.0" } } }, "", "3.23.8 (asked for as ~3.23.0 by package.json)"],
  [
    { "package-lock.json": { packages: { "node_modules/zod": { version: "3.24.4" } } } },
    "",
    "3.24.4 (locked by package-lock.json)",
  ],
  [
    {
      "pnpm-lock.yaml":
        "importers:\n  .:\n    dependencies:\n      zod:\n        specifier: 'catalog:'\n        version: 4.1.5\n",
    },
    "",
    "4.1.13 (the nearest bundled version to 4.1.5, which is locked by pnpm-lock.yaml)",
  ],
  [
    {
      "package.json": { dependencies: { zod: "^3" } },
      "yarn.lock": 'zod@^4:\n  version "4.2.1"\n\n"zod@^3", zod@^3.1:\n  version "3.22.4"\n',
    },
    "",
    "3.22.4 (locked by yarn.lock)",
  ],
  [{ "yarn.lock": '"zod@npm:^4.0.0":\n  version: 4.3.6\n' }, "", "4.3.6 (locked by yarn.lock)"],
  [{ "bun.lock": '{ "packages": { "zod": ["zod@4.2.1", "", {}], }, }' }, " --zod 3.22.4", "3.22.4 (chosen with --zod)"],
])("check says which Zod ran and why: %j", (files, flags, says) => {
  expect(zodlab(kept(writeProject({ ...files, "s.ts": "z.number()" })), `check s.ts -${flags}`, "1").stdout).toContain(
    `on Zod ${says}`,
  );
});

test("an installed monorepo gives Node's verdicts, lists its schemas, and links only what is needed", () => {
  const folder = kept(libraryProject());
  const inputs = LOAN_INPUTS.map((_, index) => `inputs/${index}.json`).join(" ");
  const { zod, zodReason, results } = JSON.parse(zodlab(folder, `check apps/web/src/loan.ts ${inputs} --json`).stdout);
  expect([zod, zodReason]).toEqual(["3.25.74", "installed in node_modules/zod"]);
  expect(results.map(({ status }) => status)).toEqual(["valid", "invalid", "invalid", "invalid"]);
  expect(results.map(({ issues }) => issues.map(({ message }) => message))).toEqual(messagesInNode(folder));
  expect(zodlab(folder, "list").stdout).toBe("apps/web/src/loan.ts:5: Loan\n");
  const { stdout, stderr } = zodlab(folder, "link apps/web/src/loan.ts inputs/0.json");
  expect(snippetIn(stdout.trim())).toMatchObject({
    zod: "3.25.74",
    schema: "Loan",
    packages: { "drizzle-orm": "0.44.7", "drizzle-zod": "0.8.3" },
  });
  expect(JSON.stringify(snippetIn(stdout.trim()))).not.toContain("not for links");
  expect(stderr).toMatch(/4 files: .*packages\/db\/src\/loans\.ts.*\n {2}1 input: inputs\/0\.json/);
});

test("an issue is printed with its place and the input's line", () => {
  const folder = kept(writeProject({ "s.ts": "z.object({ a: z.number() })", "i.json": '{\n  "a": "x"\n}' }));
  expect(zodlab(folder, "check s.ts i.json").stdout).toContain(
    'i.json:2:8: a: Invalid input: expected number, received string\n      "a": "x"\n           ^',
  );
});

test("--watch runs again when an imported file changes", async () => {
  const folder = kept(writeProject({ "s.ts": USES_MAX("./max"), "max.ts": MAX, "i.json": "4" }));
  const child = spawn(process.execPath, [COMMAND, "check", "s.ts", "i.json", "--watch"], { cwd: folder });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  try {
    await expect.poll(() => output, { timeout: 30_000 }).toMatch(/i\.json: invalid[\s\S]*Watching/);
    writeFileSync(join(folder, "max.ts"), "export const MAX = 30;");
    await expect.poll(() => output, { timeout: 30_000 }).toContain("i.json: valid");
  } finally {
    child.kill();
  }
});

test("the Drizzle recipe gives the verdicts of the schema that the page writes out", () => {
  const page = docsPages().find(({ slug }) => slug === "integration-recipes");
  const recipe = codeBlocks(page).find(({ meta }) => meta === 'title="plants.ts"').value;
  const [{ snippet }] = examplesOf(page).find(({ id }) => id === "drizzle-insert").variants;
  const folder = kept(writeProject({ "package.json": {}, "plants.ts": recipe, "plain.ts": snippet.files[0].text }));
  for (const release of ["drizzle-orm@0.44.7", "drizzle-zod@0.8.3", "zod@4.4.2"]) installInto(folder, release);
  for (const { text, expect: status } of snippet.inputs) {
    const [real, plain] = ["plants.ts", "plain.ts"].map(
      (file) => JSON.parse(zodlab(folder, `check ${file} - --schema NewPlant --json`, text).stdout).results[0],
    );
    expect([real.status, real.output, real.issues]).toEqual([status, plain.output, plain.issues]);
  }
});

test.each([
  ["s.mts", "js", 0],
  ["s.mts", "cjs", 1],
  ["s.cts", "cjs", 0],
  ["s.ts", "js", 0],
])("for %s, a patch to Zod's .%s files gives exit code %i", (entry, ending, status) => {
  const cwd = kept(writeProject({ [entry]: 'import { z } from "zod";\nexport const S = z.cuid2();' }));
  cpSync("node_modules/zod-4.6.7", join(cwd, "node_modules/zod"), { recursive: true });
  const patched = join(cwd, `node_modules/zod/v4/core/regexes.${ending}`);
  writeFileSync(patched, readFileSync(patched, "utf8").replace(/(cuid2 = )\/.*\//, "$1/./"));
  const result = zodlab(cwd, `check ${entry} -`, '"NO CUID"');
  expect([result.status, result.stdout.includes("and patched")]).toEqual([status, status === 0]);
});

test("a link carries --env and --provide, and says so", () => {
  const cwd = kept(writeProject({ "s.ts": "export const make = (most) => z.string().max(most);" }));
  const { stdout, stderr } = zodlab(cwd, "link s.ts --env A=b=c --provide most=3");
  expect(snippetIn(stdout.trim())).toMatchObject({ env: { A: "b=c" }, provide: { most: "3" } });
  expect(stderr).toContain("1 environment variable: A\n  1 provided value: most");
  expect(zodlab(cwd, "check s.ts -", '""').stdout).toContain("--provide 'most=…'");
  expect(zodlab(cwd, "check s.ts - --env A").stderr).toContain("--env takes a name, = and a value");
});

test("list finds an input's shape by its place, and a factory's schema", () => {
  const code =
    'import { City } from "./city";\ntool({ inputSchema: { city: City.nullable() } });\nconst make = (t) => z.object({ a: z.string(t()) });';
  expect(zodlab(kept(writeProject({ "s.ts": code })), "list").stdout).toBe(
    "s.ts:2: @2.2  inputSchema\ns.ts:3: @3  make\n",
  );
});

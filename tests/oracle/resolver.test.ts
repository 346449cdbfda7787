import { execFileSync } from "node:child_process";
import { mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { diskAround } from "../../playground/node/disk";
import { Files } from "../../playground/project/file-system";
import { resolveImport } from "../../playground/project/resolver";
import { writeProject } from "../support/project";

// The resolver is held to TypeScript's and to tsx, on generated projects in which many files could be the one.

const seed = Number(process.env.ZODLAB_SEED ?? 23);
const numRuns = Number(process.env.ZODLAB_RUNS ?? 60);
/** tsx takes a process for each project. */
const RUN_WITH_TSX = 6;

// biome-ignore lint/suspicious/noTemplateCurlyInString: this is TypeScript's own placeholder
const CONFIG_DIR = "${configDir}";
const FOLDERS = ["app/src", "app/lib", "app/src/deep", "shared", "p/w/src", "p/w/dist"];
const FORMS = ["r.ts", "r.tsx", "r/index.ts", "r.mts", "r/r.ts"];
const SPECIFIERS =
  "./r ./r.js ./r/ ./r.mjs ../lib/r . @/r @/r.js @/deep/r @/r/ ~r r lib/r #r #in/r w w/r w/deep/r".split(" ");

const settings = (prefix) =>
  fc.record(
    {
      baseUrl: fc.constantFrom(`${prefix}.`, `${prefix}src`, `${CONFIG_DIR}/lib`),
      paths: fc.dictionary(
        fc.constantFrom("@/*", "@/deep/*", "~*", "@/r", "*"),
        fc.uniqueArray(
          fc.constantFrom(`${prefix}src/*`, `${prefix}lib/*`, `${CONFIG_DIR}/../shared/*`, `${prefix}src/deep/r`),
          { minLength: 1, maxLength: 2 },
        ),
        { noNullPrototype: true },
      ),
      customConditions: fc.constantFrom(["mine"], ["other"]),
    },
    { requiredKeys: ["paths"], noNullPrototype: true },
  );

const projects = fc.record({
  present: fc.subarray(
    FOLDERS.flatMap((folder) => FORMS.map((form) => `${folder}/${form}`)),
    { minLength: 12 },
  ),
  own: fc.option(settings("./"), { freq: 2 }),
  base: fc.tuple(fc.constantFrom("../base.json", "../base", "cfg", "cfg/strict.json"), settings(`${CONFIG_DIR}/`)),
  workspaces: fc.constantFrom("p/*", "{p,q}/*", "p/**", "./p/w"),
});

function write({ present, own, base: [extended, inherited], workspaces }) {
  const base = { compilerOptions: inherited };
  const sources = [...present, "p/w/src/main.ts", "p/w/dist/main.ts", "app/src/index.ts"];
  return writeProject({
    ...Object.fromEntries(sources.map((path) => [path, `export default "${path}";`])),
    "package.json": { type: "module", workspaces: [workspaces] },
    "base.json": base,
    "node_modules/cfg/package.json": { name: "cfg", tsconfig: "strict.json" },
    "node_modules/cfg/strict.json": base,
    "app/package.json": {
      type: "module",
      imports: { "#r": { mine: "./lib/r.ts", default: "./src/r.ts" }, "#in/*": "./src/deep/*.js" },
    },
    "app/tsconfig.json": {
      extends: extended,
      compilerOptions: { moduleResolution: "bundler", module: "preserve", jsx: "preserve", ...own },
    },
    "p/w/package.json": {
      name: "w",
      type: "module",
      exports: {
        ".": { mine: "./src/main.ts", default: "./dist/main.ts" },
        "./*": "./src/*.ts",
        "./deep/*": "./dist/*.ts",
      },
    },
    "app/src/s.ts": `const found = {};\nfor (const name of ${JSON.stringify(SPECIFIERS)})\n  found[name] = await import(name).then((module) => module.default, () => undefined);\nconsole.log(JSON.stringify(found));`,
  });
}

function byTypeScript(root) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, "app/tsconfig.json"),
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: expect.fail },
  );
  const found = SPECIFIERS.map((name) => [
    name,
    ts.resolveModuleName(name, join(root, "app/src/s.ts"), options, ts.sys).resolvedModule,
  ]);
  return Object.fromEntries(
    found.flatMap(([name, module]) => (module ? [[name, relative(root, module.resolvedFileName)]] : [])),
  );
}

function byTsx(root, conditions = []) {
  const args = [
    resolve("node_modules/tsx/dist/cli.mjs"),
    ...conditions.map((name) => `--conditions=${name}`),
    "src/s.ts",
  ];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: join(root, "app"), encoding: "utf8" }));
}

test.each(fc.sample(projects, { seed, numRuns }).map((project, index) => [index, project]))(
  "generated project %i resolves, uninstalled, as TypeScript and tsx do once it is installed",
  async (index, project) => {
    const root = realpathSync(write(project));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const disk = diskAround(root);
    const files = new Files(disk);
    const ours = {};
    for (const name of SPECIFIERS) {
      const { path } = await resolveImport(files, name, disk.pathOf(join(root, "app/src/s.ts")));
      if (path) ours[name] = relative(root, disk.locate(path).path);
    }
    mkdirSync(join(root, "node_modules"), { recursive: true });
    symlinkSync("../p/w", join(root, "node_modules/w"));
    const typeScript = byTypeScript(root);
    expect(Object.keys(typeScript).length).toBeGreaterThan(1);
    const differences = (oracle) =>
      Object.entries(oracle).flatMap(([name, path]) =>
        ours[name] === path ? [] : `${name}: ${ours[name]}, not ${path}`,
      );
    expect(differences(typeScript), JSON.stringify([project.own, project.base])).toEqual([]);
    if (index >= RUN_WITH_TSX) return;
    const { customConditions } = { ...project.base[1], ...project.own };
    // Where the two differ, TypeScript decides, since its answer is the one that the editor shows.
    expect(differences({ ...byTsx(root, customConditions), ...typeScript })).toEqual([]);
  },
);

import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runSnippet } from "../../playground/node/run";
import { caseFrom } from "../cases/case";
import { CONFIG, programs } from "./programs";

const seed = Number(process.env.ZODLAB_SEED ?? 11);
const numRuns = Number(process.env.ZODLAB_RUNS ?? 24);

/** What each program's schema returns under tsx. One process runs them all, each from a folder of its own. */
function answersOfNode(name, samples) {
  const folder = `.cache/oracle/${name}`;
  rmSync(folder, { recursive: true, force: true });
  for (const [index, files] of samples.entries()) {
    mkdirSync(`${folder}/${index}`, { recursive: true });
    for (const [file, text] of Object.entries({ ...files, "config.ts": CONFIG }))
      writeFileSync(`${folder}/${index}/${file}`, text);
  }
  writeFileSync(`${folder}/tsconfig.json`, '{ "compilerOptions": { "target": "ES2022" } }');
  writeFileSync(
    `${folder}/main.ts`,
    `const answers = [];
    for (let index = 0; index < ${samples.length}; index++) answers.push((await import(\`./\${index}/schema.ts\`)).S.parse(0));
    console.log(JSON.stringify(answers));`,
  );
  return JSON.parse(execFileSync(process.execPath, ["--import", "tsx", "main.ts"], { cwd: folder, encoding: "utf8" }));
}

async function resultOf(files) {
  const [{ result }] = await runSnippet(caseFrom("", files, "0", "valid", { schema: "S" }).snippet);
  return result.status === "valid" ? JSON.parse(result.output) : result.status;
}

test("a program gives what it gives in Node, run whole or a statement at a time", async () => {
  const samples = fc.sample(programs(false), { seed, numRuns });
  const answers = answersOfNode("whole", samples);
  for (const [index, files] of samples.entries()) {
    expect(await resultOf(files), files["schema.ts"]).toBe(answers[index]);
    const stepwise = {
      ...files,
      "schema.ts": `${files["schema.ts"]}\nimport { gone } from "./gone";\nconst unused = gone + 1;`,
    };
    expect(await resultOf(stepwise), files["schema.ts"]).toBe(answers[index]);
  }
});

test("with an import removed, the answer is Node's or blocked", async () => {
  const samples = fc.sample(programs(true), { seed, numRuns });
  const answers = answersOfNode("removed", samples);
  let kept = 0;
  for (const [index, files] of samples.entries()) {
    expect(await resultOf({ ...files, "config.ts": CONFIG }), files["schema.ts"]).toBe(answers[index]);
    const result = await resultOf(files);
    expect([answers[index], "blocked"], files["schema.ts"]).toContain(result);
    if (result !== "blocked") kept++;
  }
  expect(kept).toBeGreaterThan(0);
});

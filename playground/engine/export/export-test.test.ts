import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { MORE_TRUTH } from "../../../tests/cases/more-truth";
import { ALL_CASES } from "../../../tests/support/snippets";
import { nodeHost } from "../../node/host";
import { runSnippet } from "../../node/run";
import { exportTest } from "./export-test";

test("the test exported from each pasted file passes under Vitest", { timeout: 300_000 }, async () => {
  const folder = ".cache/exported-cases";
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/vitest.config.js`, "export default { test: { isolate: true, pool: 'threads' } };");
  const cases = [...ALL_CASES, ...MORE_TRUTH].filter(
    ({ id, snippet, expect: wanted }) =>
      wanted.exportedTestPasses ||
      (/valid/.test(wanted.status) &&
        snippet.zod === "4.6.7" &&
        (/^pastes|create-?env|t3-env/i.test(id) || snippet.files.length > 1)),
  );
  for (const { id, snippet } of cases) {
    const [{ outline, version }] = await runSnippet(snippet);
    const subject = { snippet: { ...snippet, schema: outline.selected }, version, input: snippet.inputs[0] };
    writeFileSync(`${folder}/${id.replace(/\W+/g, "-")}.test.ts`, await exportTest(nodeHost, subject));
  }
  const { stdout } = spawnSync(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--root", folder, "--reporter", "json"],
    { encoding: "utf8" },
  );
  const files = JSON.parse(stdout.slice(stdout.indexOf('{"num'))).testResults;
  expect(files).toHaveLength(cases.length);
  const faults = files.filter(
    ({ status, assertionResults }) => status !== "passed" || assertionResults.some((one) => one.status !== "passed"),
  );
  expect(
    faults.map(({ name, message, assertionResults }) => [
      basename(name),
      message,
      assertionResults[0]?.failureMessages[0]?.slice(0, 200),
    ]),
  ).toEqual([]);
});

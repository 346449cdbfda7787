import { expect, test } from "vitest";
import { store, withRegistry } from "../../tests/support/case-host";
import { BROKEN_PACKAGES } from "../../tests/support/registry";
import { snippetOf } from "../../tests/support/snippets";
import { caseOf } from "../engine";
import { nodeHost } from "../node/host";
import { runSnippet } from "../node/run";
import { findRelease } from "../tools/compare-versions/compare-versions";
import { install } from "./assemble";

const host = withRegistry(nodeHost);
const add = (...added) => install(store, { pinned: {}, added, zod: "4.6.7" });

test("an install pins indirect packages and types, but never Zod", async () => {
  expect(await add("zod-form-data", "validator")).toEqual({
    "zod-form-data": "3.0.1",
    "@rvf/set-get": "7.0.1",
    validator: "13.15.15",
    "@types/validator": "13.15.3",
  });
});

test.each(BROKEN_PACKAGES)("%s is refused, with the reason", async (name, reason) => {
  await expect(add(name)).rejects.toThrow(new RegExp(`^${name} could not be installed: .*${reason}`));
});

test.each(["3.0.0", "3.11.6", "3.20.2", "3.25.74", "4.4.0"])(
  "Zod %s runs as itself, and is explained and exported",
  async (zod) => {
    const code =
      'const S = z.object({ a: z.string().min(2), b: z.array(z.number()).optional(), u: z.union([z.literal("x"), z.number()]).optional() });';
    const [bad, good] = await runSnippet({ ...snippetOf(code, '{ a: "x" }', '{ a: "xy", c: 1 }'), zod }, host);
    expect(bad).toMatchObject({
      version: zod,
      notices: [],
      result: { status: "invalid", issues: [{ code: "too_small", path: ["a"] }] },
    });
    expect(good.result).toMatchObject({ output: '{ a: "xy" }', explanation: { changes: [{ kind: "stripped" }] } });
    expect(good.jsonSchema.text || good.jsonSchema.notes[0].text).toMatch(/"minLength": 2|too old/);
  },
);

test("bisecting names the release that changed the verdict", async () => {
  const subject = caseOf(snippetOf("z.object({ a: z.any() })", "{}"));
  expect(await findRelease(host, subject, "4.3.6", "4.4.3", () => undefined)).toEqual({
    text: "It changed in Zod 4.4.0. The release before it is 4.3.6.",
    isExact: true,
  });
});

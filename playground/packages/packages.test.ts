import { afterAll, expect, test } from "vitest";
import { BROKEN_PACKAGES, MORE_PACKAGES } from "../../tests/cases/more-packages";
import { checkCase } from "../../tests/support/case-checks";
import { startRegistry } from "../../tests/support/registry";
import { casesIn, snippetOf } from "../../tests/support/snippets";
import { nodeHost } from "../node/host";
import { runSnippet } from "../node/run";
import { findRelease } from "../tools/compare-versions/compare-versions";
import { PackageStore } from "./package-store";
import { registrySupply } from "./package-supply";
import { Registry } from "./registry";

const registry = await startRegistry();
const store = new PackageStore(new Registry({ address: async () => registry.url }));
const host = { ...nodeHost, packages: async () => registrySupply(store) };
afterAll(registry.close);

test.each(casesIn("packages"))("$id", (item) => checkCase(item, host));

test.each(MORE_PACKAGES)("installing $id", async ({ install, snippet, expect: wanted }) => {
  const packages = await store.install({}, install, snippet.zod);
  await checkCase({ snippet: { ...snippet, packages }, expect: { ...wanted, outputType: undefined } }, host);
});

test("an install pins indirect packages and types, but never Zod", async () => {
  expect(await store.install({}, ["zod-form-data", "validator"], "4.6.7")).toEqual({
    "zod-form-data": "3.0.1",
    "@rvf/set-get": "7.0.1",
    validator: "13.15.15",
    "@types/validator": "13.15.3",
  });
});

test.each(BROKEN_PACKAGES)("%s is refused, with the reason", async (name, reason) => {
  await expect(store.install({}, [name], "4.6.7")).rejects.toThrow(
    new RegExp(`^${name} could not be installed: .*${reason}`),
  );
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
  const { snippet } = casesIn("packages").find(({ kind }) => kind === "exact-version");
  const files = [{ name: "schema.ts", text: "z.object({ a: z.any() })" }];
  const subject = { snippet: { ...snippet, files }, version: "4.6.7", input: { text: "{}" } };
  expect(await findRelease(host, subject, "4.3.6", "4.4.3", () => undefined)).toEqual({
    text: "It changed in Zod 4.4.0. The release before it is 4.3.6.",
    isExact: true,
  });
});

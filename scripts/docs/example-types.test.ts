import { expect, test } from "vitest";
import { queueTypeCheck } from "./example-types";

const errorsOfEach = (...texts) =>
  Promise.all(
    texts
      .map((text) => queueTypeCheck({ version: "4.6.7", files: [{ name: "schema.ts", text }] }))
      .map(async (check) => (await check()).map(({ file, line }) => `${file}:${line}`)),
  );

test("in a batch, each example gets only its own errors, under its own file's name", async () => {
  const errors = await errorsOfEach("const A = z.string();", "const A = z.string();\nA.min('x');", "A.parse(1);");
  expect(errors).toEqual([[], ["schema.ts:2"], ["schema.ts:1"]]);
});

test("what one example declares globally does not help another", async () => {
  expect(await errorsOfEach("declare global { var extra: 1 }\nextra;", "extra;")).toEqual([[], ["schema.ts:1"]]);
});

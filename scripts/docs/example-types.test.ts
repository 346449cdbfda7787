import { expect, test } from "vitest";
import { queueTypeCheck } from "./example-types";

const errorsOfEach = (...texts) =>
  Promise.all(
    texts
      .map((text) => queueTypeCheck({ version: "4.6.7", files: [{ name: "schema.ts", text }] }))
      .map(async (check) => (await check.problems()).map(({ file, line }) => `${file}:${line}`)),
  );

test("in a batch, each example gets only its own errors, under its own file's name", async () => {
  const errors = await errorsOfEach("const A = z.string();", "const A = z.string();\nA.min('x');", "A.parse(1);");
  expect(errors).toEqual([[], ["schema.ts:2"], ["schema.ts:1"]]);
});

test("what one example declares globally does not help another", async () => {
  expect(await errorsOfEach("declare global { var extra: 1 }\nextra;", "extra;")).toEqual([[], ["schema.ts:1"]]);
});

test("in a batch, an example imports its own files and is given its own types", async () => {
  const examples = ["string", "number"].map((kind) =>
    queueTypeCheck({
      version: "4.6.7",
      files: [
        { name: "schema.ts", text: 'import { Id } from "./id";\nconst A = Id.array();' },
        { name: "id.ts", text: `export const Id = z.${kind}();` },
      ],
    }),
  );
  const lone = queueTypeCheck({
    version: "4.6.7",
    files: [{ name: "schema.ts", text: 'import { Id } from "./id";\nconst A = z.array(Id).optional();' }],
  });
  const outputs = await Promise.all([...examples, lone].map(async (types) => (await types.infer("A"))?.output));
  expect(outputs).toEqual(["string[]", "number[]", "any[] | undefined"]);
});

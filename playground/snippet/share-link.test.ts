import { readFileSync } from "node:fs";
import fc from "fast-check";
import LZString from "lz-string";
import { expect, test } from "vitest";
import { linkTo, snippetIn, snippetOf } from "../../tests/support/snippets";
import { withFileText } from "./edit";
import { decodeAppData } from "./legacy-link";
import { snippetInLink } from "./open-link";
import { decodeFragment, encodeFragment } from "./share-link";

const fragmentOf = (snippet) => linkTo(snippet).replace("playground/", "");

test("opens a link whose = was escaped on the way", () => {
  const snippet = { zod: "4.6.7", files: [{ name: "schema.ts", text: "z.any()" }], inputs: [{ text: "1" }] };
  expect(snippetInLink(`https://example.com/${encodeFragment(snippet).replace("=", "%3D")}`)).toEqual(snippet);
});

test("any text survives a link, in both directions against zlib", () => {
  const text = fc.string({ unit: "binary" });
  fc.assert(
    fc.property(text, text, (code, input) => {
      const snippet = snippetOf(code, input);
      expect(snippetIn(encodeFragment(snippet))).toEqual(snippet);
      expect(decodeFragment(fragmentOf(snippet))).toEqual(snippet);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each(JSON.parse(readFileSync("tests/fixtures/links-v1.json", "utf8")))(
  "a released link opens whole: $id",
  ({ fragment, snippet }) => {
    expect(decodeFragment(fragment)).toEqual(snippet);
  },
);

test("a link cut anywhere is refused, or else still whole", () => {
  const snippet = snippetOf("const User = z.object({ name: z.string() });", "{}");
  const fragment = fragmentOf(snippet);
  for (let length = 4; length < fragment.length - 2; length++)
    expect(() => decodeFragment(fragment.slice(0, length))).toThrow("cut off");
  expect(decodeFragment(`${fragment}).`)).toEqual(snippet);
});

test("unknown fields are ignored; a newer format and a bomb are named", () => {
  expect(decodeFragment(fragmentOf({ ...snippetOf("a", "b"), later: true }))).toEqual(snippetOf("a", "b"));
  expect(() => decodeFragment("#v2=abc")).toThrow("format v2");
  expect(() => decodeFragment(fragmentOf(snippetOf("a", " ".repeat(20e6))))).toThrow("limit of 16 MB");
});

test("a zod-playground link keeps Mini and its choice of schema", () => {
  const data = { schema: "z.string()\nconst Later = z.number()", values: ["1"], version: "4.1.5", isZodMini: true };
  const snippet = decodeAppData(LZString.compressToEncodedURIComponent(JSON.stringify(data)));
  expect(snippet).toMatchObject({
    zod: "4.1.5",
    schema: "@3",
    files: [{ text: `import * as z from "zod/mini";\n\n${data.schema}` }],
  });
});

test("the choice of an inline schema follows its line", () => {
  const snippet = { ...snippetOf("a;\nf(z.string());\nb;"), schema: "@2" };
  expect(withFileText(snippet, 0, "a;\n\n\nf(z.string());\nb;").schema).toBe("@4");
  expect(withFileText(snippet, 0, "a;\nf(z.string());\n\nb;").schema).toBe("@2");
});

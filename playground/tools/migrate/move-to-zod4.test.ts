import { expect, test } from "vitest";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { caseOf } from "../../engine";
import { moveToZod4 } from "./move-to-zod4";

test("moving to Zod 4 rewrites what is mechanical, lists the rest, and compares each input", async () => {
  const code = `import { z } from "zod";
const S = z.object({
  id: z.string().uuid(),
  name: z.string({ required_error: "Needed", invalid_type_error: "Text" }),
  tags: z.record(z.number()),
  host: z.string().ip().optional(),
  size: z.string().trim().default(" m "),
  extra: z.any(),
  n: z.number().optional(),
}).strict();
const partial = () => S.deepPartial();`;
  const good = '{ id: "aaaaaaaa-bbbb-cccc-dddd-000000000042", name: "a", tags: {}, host: "::1"';
  const snippet = {
    ...snippetOf(code, `${good} }`, `${good}, n: Infinity }`, `${good}, name: 1 }`),
    zod: "3.23.8",
    schema: "S",
  };
  const moved = await moveToZod4(host, caseOf(snippet));
  expect(moved.snippet.files[0].text).toContain(
    'z.strictObject({\n  id: z.guid(),\n  name: z.string({ error: (issue) => (issue.input === undefined ? "Needed" : "Text") }),',
  );
  expect(moved.left).toMatchObject([{ line: 11, text: expect.stringContaining("deepPartial") }]);
  expect(moved.inputs.map(({ after, change }) => [after.status, change])).toEqual([
    ["valid", undefined],
    ["invalid", "the verdict"],
    ["invalid", undefined],
  ]);
});

import { expect, test } from "vitest";
import { run } from "../../../tests/support/run";

test("a validator's complaint about a union names the union, not a stray branch", async () => {
  const { result } = await run(
    'z.object({ v: z.union([z.object({ t: z.literal("a"), n: z.coerce.number() }), z.object({ t: z.literal("b") })]) })',
    '{ "v": { "t": "a", "n": "1" } }',
  );
  expect(result.explanation.disagreement).toMatch(/rejects it at #\/v: .*any subschemas/);
});

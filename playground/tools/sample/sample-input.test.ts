import { describe, expect, test } from "vitest";
import { host, run } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { caseOf } from "../../engine";
import { sampleInput } from "./sample-input";

describe.each(["3.25.76", "4.6.7"])("on Zod %s", (zod) => {
  test("a sample is valid and depends only on its seed", async () => {
    const code = `const Node = z.lazy(() => z.object({ id: z.string().uuid(), n: z.number().int().gt(90).multipleOf(7), ratio: z.number().gt(0).lt(1),
      tag: z.string().startsWith("x-").min(12), tags: z.set(z.bigint()), kids: z.array(Node), next: Node.optional() }));`;
    const subject = caseOf({ ...snippetOf(code, ""), zod });
    const sample = await sampleInput(host, subject, 3);
    expect((await run(code, sample, { zod })).result.status).toBe("valid");
    expect(await sampleInput(host, subject, 3)).toBe(sample);
  });
});

import { expect, test } from "vitest";
import * as zod4 from "zod";
import * as zod3 from "zod-3.25.76";
import { REMOVED_CALLS } from "./removals";

const holders = (z) => [z, z.string(), z.object({}), z.function(), z.string().refine(Boolean)];

test.each(Object.keys(REMOVED_CALLS))("Zod 3 has %s where Zod 4 does not", (name) => {
  const index = holders(zod3).findIndex((holder) => typeof holder[name] === "function");
  expect(index).not.toBe(-1);
  expect(holders(zod4)[index][name]).toBeUndefined();
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { placeOfKey } from "./path";
import { stepsOfPath } from "./payload";

test.each([
  ["", [[]]],
  [" . ", [[]]],
  [".req.body", [["req", "body"]]],
  ["args[0]['the body']", [["args", "0", "the body"]]],
  ["Records[].body[*]", [["Records"], ["body"], []]],
  ['["tags[]"].a', [["tags[]", "a"]]],
  ['["C:\\data"]', [["C:\\data"]]],
  ["form.user[name]", [["form", "user[name]"]]],
  ["args[", [["args["]]],
])("the path %j has the keys %j", (path, steps) => {
  expect(stepsOfPath(path)).toEqual(steps);
});

test("every path that is offered for a payload leads to its keys", () => {
  const key = fc.string({ unit: fc.constantFrom(..."a1.[]*\"'\\ \né$") });
  fc.assert(
    fc.property(fc.array(key), (keys) => {
      expect(stepsOfPath(keys.reduce(placeOfKey, ""))).toEqual([keys]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

import { expect, test } from "vitest";
import { DEFAULT_VERSION, nearestVersion, ZOD_VERSIONS } from "./versions";

test.each([
  ["4.6.7", "4.6.7"],
  ["^4.6.7", "4.6.7"],
  ["4.6.8", "4.6.8"],
  ["4.6.70", "4.6.8"],
  ["4.6", "4.6.8"],
  ["4", "4.6.8"],
  ["3.99.0", "3.25.76"],
])("with two patches of one minor bundled, %s runs on %s", (wanted, expected) => {
  expect(nearestVersion(wanted, ["3.25.76", "4.5.4", "4.6.7", "4.6.8"])).toBe(expected);
});

test("every bundled version runs as itself, and no version means the default", () => {
  expect(ZOD_VERSIONS.map((version) => nearestVersion(version))).toEqual(ZOD_VERSIONS);
  expect(nearestVersion(undefined)).toBe(DEFAULT_VERSION);
});

import { expect, test } from "vitest";
import { faultsOfCuts, standInFor } from "./lean-monaco";

const TODAY = new Map([
  ["DiffEditorWidget", ["standaloneCodeEditor.js"]],
  ["MultiDiffEditorWidget", ["standaloneEditor.js"]],
  ...["ViewGpuContext", "ViewLinesGpu", "RulersGpu"].map((name) => [name, ["view.js"]]),
]);

test("a cut module that has moved, or has a new importer, is a fault", () => {
  expect(faultsOfCuts(TODAY)).toEqual([]);
  expect(faultsOfCuts(new Map([...TODAY].slice(1)))).toEqual([expect.stringContaining("DiffEditorWidget")]);
  expect(faultsOfCuts(new Map(TODAY).set("RulersGpu", ["view.js", "hover.js"]))).toEqual([
    "Monaco's hover.js now uses RulersGpu, which is cut.",
  ]);
});

test("a stand-in needs the class that it replaces, and names itself if it is created", async () => {
  expect(() => standInFor("RulersGpu", "export { Rulers };")).toThrow("no longer exports");
  const code = standInFor("RulersGpu", "export { RulersGpu };");
  const { RulersGpu } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(() => new RulersGpu()).toThrow("RulersGpu is left out");
});

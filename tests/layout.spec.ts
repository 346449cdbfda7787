import { settled } from "./support/playground";
import { expect, test } from "./support/test";

// Fonts differ between machines, so each picture shows only the regions, as flat colours.
function paint(regions) {
  const colours = ["#e6194b", "#3cb44b", "#4363d8", "#f58231", "#911eb4", "#42d4f4", "#808000"];
  const rules = regions.map(
    (selector, index) =>
      `${selector} { visibility: visible !important; background: ${colours[index]} !important; border-color: #000 !important; }`,
  );
  return `body * { visibility: hidden !important; transition: none !important; }\n${rules.join("\n")}`;
}

const PANES = [
  ".zl-toolbar",
  ...["Schema", "Input", "Result", "Errors", "Types", "JSON Schema"].map((name) => `.zl-pane[aria-label="${name}"]`),
];

for (const [name, path, width, regions] of [
  ["playground-wide", "playground/", 1440, PANES],
  ["playground-narrow", "playground/", 390, PANES],
  ["docs-wide", "docs/basics/", 1440, ["#nd-sidebar", "#nd-page", "#nd-toc"]],
  ["docs-narrow", "docs/basics/", 390, ["#nd-subnav", "#nd-page"]],
]) {
  test(`the layout holds: ${name}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.goto(path);
    if (path === "playground/") await settled(page);
    // A toolbar wraps where its labels happen to, so its height is pinned.
    await page.addStyleTag({ content: `${paint(regions)}\n.zl-toolbar { height: 45px; overflow: hidden; }` });
    await expect(page).toHaveScreenshot(["layout", `${name}.png`], { maxDiffPixelRatio: 0.02 });
  });
}

import { button, open } from "./support/playground";
import { snippetOf } from "./support/snippets";
import { expect, test } from "./support/test";

const WAYS_TO_CLOSE = {
  // It sends the same events as Escape and a click outside do.
  Escape: (dialog) => dialog.requestClose(),
  "its button": (dialog) => dialog.querySelector("[aria-label=Close]").click(),
};

for (const [way, close] of Object.entries(WAYS_TO_CLOSE))
  test(`a dialog that is closed by ${way} gives the focus back, and opens again at once`, async ({ page }) => {
    await open(page, snippetOf("z.string()", "1"));
    const [opener, dialog] = [page.getByTestId("compare-versions"), page.getByRole("dialog")];
    await opener.click();
    const closing = await dialog.elementHandle();
    // Both happen within one frame, as they can on a busy page.
    await page.evaluate(
      `(async () => {
        (${close})(document.querySelector("dialog"));
        await Promise.resolve();
        document.activeElement.click();
      })()`,
    );
    await expect.poll(() => closing.evaluate((element) => element.isConnected)).toBe(false);
    await expect(dialog.getByTestId("version-group").first()).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(dialog).toHaveCount(0);
    await expect(opener).toBeFocused();
  });

test("a dialog stays in view when the window narrows and hides the button that opened it", async ({ page }) => {
  await open(page, snippetOf("z.string()", "1"));
  await page.getByTestId("compare-versions").click();
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole("dialog")).toBeInViewport();
  await button(page, "Close").click();
  await expect(page.getByTestId("compare-versions")).toBeHidden();
});

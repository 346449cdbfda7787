import { test as base, expect, watch } from "./test";

/** Tests that share one tab for each worker, so that Monaco and TypeScript load once. A failure gets a new worker. */
export const test = base.extend({
  tab: [
    async ({ browser, site }, use) => {
      const context = await browser.newContext({
        baseURL: site,
        viewport: { width: 1440, height: 900 },
        timezoneId: "UTC",
        serviceWorkers: "block",
        reducedMotion: "reduce",
      });
      const faults = watch(context);
      await use({ page: await context.newPage(), faults });
      await context.close();
    },
    { scope: "worker" },
  ],
  page: ({ tab }, use) => use(tab.page),
  guard: [
    async ({ tab, expectedErrors }, use) => {
      await use();
      expect(tab.faults.splice(0).filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

import { defineConfig } from "@playwright/test";
import { testLaunchOptions } from "./scripts/browser/find-browser";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.ts",
  snapshotPathTemplate: "tests/snapshots/{arg}{ext}",
  fullyParallel: true,
  // One more than a small machine has cores, since many tests wait on a timer.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: testLaunchOptions(),
    viewport: { width: 1440, height: 900 },
    timezoneId: "UTC",
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
    actionTimeout: 30_000,
  },
  projects: [
    { name: "site", testIgnore: "examples.spec.ts" },
    // One test opens every example of a page, and a reference page has dozens.
    { name: "examples", testMatch: "examples.spec.ts", timeout: 360_000 },
  ],
});

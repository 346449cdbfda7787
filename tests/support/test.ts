import { test as base, expect } from "@playwright/test";
import { serveSite } from "../../playground/node/serve";
import { startRegistry } from "./registry";

/** Collects console errors, uncaught exceptions and requests to any host but loopback. */
export function watch(context) {
  const faults = [];
  context.on("console", (message) => message.type() === "error" && faults.push(`console: ${message.text()}`));
  context.on("weberror", (error) => faults.push(`exception: ${error.error().stack}`));
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && hostname !== "127.0.0.1") faults.push(`request: ${request.url()}`);
  });
  return faults;
}

export const test = base.extend({
  registry: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const registry = await startRegistry();
      await use(registry);
      registry.close();
    },
    { scope: "worker" },
  ],
  site: [
    async ({ registry }, use) => {
      const { url, server } = await serveSite("dist", { port: 0, registry: registry.url });
      await use(url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  /** For a test that breaks something on purpose: the errors it must cause. */
  expectedErrors: [undefined, { option: true }],
  guard: [
    async ({ context, expectedErrors, registry }, use) => {
      Object.assign(registry, { requests: [], isDown: false });
      const faults = watch(context);
      await use();
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

import { serveSite } from "../../playground/node/serve";
import { startRegistry } from "../support/registry";
import { checksFor } from "./checks";

// Runs the checks in an installed Firefox or WebKit. Playwright drives only its own builds of them.

const [name, filter = ""] = process.argv.slice(2);
const browser = await (await import(`./${name}.ts`)).launch();
const registry = await startRegistry();
const { url, server } = await serveSite("dist", { port: 0, registry: registry.url });
const tally = { passed: 0, failed: 0 };

try {
  console.log(browser.version);
  for (const [title, check] of Object.entries(checksFor(browser, url))) {
    if (!title.includes(filter)) continue;
    try {
      await check();
      tally.passed++;
      console.log(`ok: ${title}`);
    } catch (error) {
      tally.failed++;
      const shown = await browser.evaluate("document.body.innerText.replace(/\\s+/g, ' ').slice(0, 1500)");
      console.error(`failed: ${title}\n${error.message}\nThe page shows: ${shown}`);
    }
  }
} finally {
  await browser.close();
  server.close();
  registry.close();
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
if (tally.failed > 0 || tally.passed === 0) process.exitCode = 1;

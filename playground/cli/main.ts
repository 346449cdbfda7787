#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { PACKAGE_ROOT } from "../node/package-root";
import { listOf } from "../text/words";
import { COMMANDS, type Command, SERVE } from "./commands";
import { FLAGS, type Flag } from "./flags";
import { helpFor } from "./help";
import { printFailure } from "./print-failure";

/** A lenient first reading, which finds the command even when a flag is wrong. */
const { positionals, tokens } = parseArgs({ options: FLAGS, strict: false, tokens: true });
const [first = ""] = positionals;
const name = Object.hasOwn(COMMANDS, first) ? first : undefined;
const command = name ? (COMMANDS[name] as Command) : SERVE;
const written = name ? `zodlab ${name}` : "zodlab";

function refuseForeignFlags(): void {
  for (const token of tokens) {
    if (token.kind !== "option" || ["help", "version", ...command.flags].includes(token.name)) continue;
    const takers = Object.keys(COMMANDS).filter((other) => COMMANDS[other]?.flags.includes(token.name as Flag));
    const owners = [
      ...takers.map((other) => `zodlab ${other}`),
      ...(SERVE.flags.includes(token.name as Flag) ? ["serving"] : []),
    ];
    const elsewhere = owners.length > 0 ? ` It is for ${listOf(owners)}.` : "";
    throw new Error(`${token.rawName} is not an option of ${written}.${elsewhere}`);
  }
}

async function main(): Promise<number> {
  refuseForeignFlags();
  const { values: flags } = parseArgs({ options: FLAGS, allowPositionals: true });
  const paths = positionals.slice(name ? 1 : 0);
  if (flags.help) console.log(helpFor(command));
  else if (flags.version) console.log(JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version);
  else if (command.needsSchema && paths.length === 0) throw new Error(`${name} needs a schema file: ${command.usage}`);
  else return command.run(paths, flags);
  return 0;
}

let hasFailedToWrite = false;
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe before the end, which is no failure.
  if (error.code === "EPIPE" || hasFailedToWrite) return;
  hasFailedToWrite = true;
  printFailure(new Error(`Cannot write the output: ${error.message}.`));
  process.exitCode = 2;
});

const exitCode = await main().catch((error: unknown) => {
  printFailure(error);
  console.error(`See ${written} --help.`);
  return 2;
});
process.exitCode = hasFailedToWrite ? 2 : exitCode;

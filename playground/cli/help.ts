import { DEFAULT_VERSION, ZOD_VERSIONS } from "../zod/versions";

export const DEFAULT_PORT = 4173;

export const HELP = `Zodlab: Zod's docs and a playground, on your own files.

Usage
  zodlab [schema.ts] [input…]       Serve the site on loopback and open the files
  zodlab link schema.ts [input…]    Print a link to the files
  zodlab check schema.ts input…     Check each input and print Zod's issues
  zodlab list [path]                List the schemas in a file or under a folder

An input is JSON, a JavaScript value, YAML, TOML, CSV, JSON Lines, a .env file,
a query string or plain text; "-" reads standard input. The schema's imports are
resolved as its project resolves them, installed packages included.

Options
  --schema <name>    The schema to use: a top-level name, or @12 for the inline
                     schema on line 12. Default: the one that has the inputs' keys.
  --zod <version>    Default: the project's own, else ${DEFAULT_VERSION}, or Zod 3 if the code
                     runs only there. One that is not installed runs as the nearest
                     of ${ZOD_VERSIONS.slice(0, 6).join(", ")},
                     ${ZOD_VERSIONS.slice(6).join(", ")}.
  --format <name>    The inputs' format: json, js, jsonl, yaml, toml, csv, env,
                     query or text. Default: by file name, or else detected.
  --provider <name>  Also check the schema against the rules of openai, anthropic,
                     gemini or mcp. With this, check needs no input.
  --run-without      Give a verdict even if a line that cannot run may change it.
  --timeout <s>      check: how long your own code may run. Default: 5.
  --watch            check: run again when a file changes.
  --json             check, list: print the results as JSON.
  --site <url>       link: where Zodlab is served. Default: $ZODLAB_SITE, or
                     http://127.0.0.1:${DEFAULT_PORT}/, which "zodlab" serves.
  --port <number>    The port to serve on. Default: $PORT, or ${DEFAULT_PORT} if it is free.
  --no-open          Print the address without opening a browser.
  -h, --help         Show this text.

A schema file may be run on your machine, so give the command only code you
trust. check exits 0 if every input is valid, 1 if any is invalid or a provider's
rule is broken, and 2 if any has no verdict: a missing import, an exception, a
timeout or an unreadable file.
`;

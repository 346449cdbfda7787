import { DEFAULT_VERSION, ZOD_VERSIONS } from "../../playground/zod/versions";

export const DEFAULT_PORT = 4173;

export const HELP = `Zodlab: Zod's docs and a playground, on your own files.

Usage
  zodlab [schema.ts] [input…]       Serve the site on loopback and open the files
  zodlab link schema.ts [input…]    Print a link to the files
  zodlab check schema.ts input…     Check each input and print Zod's issues

An input is JSON, a JavaScript value, YAML, JSON Lines, a .env file or a query
string; "-" reads standard input. Relative imports of the schema are followed.

Options
  --schema <name>    The schema to use: a top-level name, or @12 for the inline
                     schema on line 12. Default: the last one no other uses.
  --zod <version>    Default ${DEFAULT_VERSION}, or Zod 3 if the code runs only there. One of
                     ${ZOD_VERSIONS.slice(0, 6).join(", ")},
                     ${ZOD_VERSIONS.slice(6).join(", ")}.
  --json             check: print the results as JSON.
  --site <url>       link: where Zodlab is served. Default: $ZODLAB_SITE, or
                     http://127.0.0.1:${DEFAULT_PORT}/, which "zodlab" serves.
  --port <number>    The port to serve on. Default: $PORT, or ${DEFAULT_PORT} if it is free.
  --no-open          Print the address without opening a browser.
  -h, --help         Show this text.

check runs the schema file on your machine, so give it only code you trust.
It exits 0 if every input is valid, 1 if any is invalid, and 2 if any has no
verdict: a missing import, an exception, a timeout or an unreadable file.
`;

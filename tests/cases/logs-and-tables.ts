import { caseFrom } from "./case";

const USER = "const User = z.object({ name: z.string(), id: z.coerce.number() });";
const ROWS = "const Rows = z.array(z.object({ name: z.string(), qty: z.string() }));";
const IDA = '{"name":"Ida","id":1}';

/** Texts that hold the same user. */
const HOLDING_IDA = {
  "a tagged line": `[Nest] 4821  - 03/01/2026, 10:00:00 AM   ERROR [Users] bad body ${IDA} +3ms`,
  "a route with a parameter": `10:00:00 WARN POST /teams/{team}/users ${IDA} []`,
  "context first": `2026-03-01T10:00:00Z INFO {"trace":"a","span":"b","pod":"c"} saved ${IDA}`,
  "a stack below": `Error: invalid body ${IDA}\n    at parse (app.js:1:2)`,
  "a dump below the message": `[10:00:00.123] INFO (7): request\n    body: {\n      "name": "Ida",\n      "id": 1\n    }\n    status: 400`,
  "a line of no log first": `START RequestId: 6f1c Version: 1\n2026-03-01T10:00:00.000Z\t6f1c\tINFO\tevent: ${IDA}\nEND RequestId: 6f1c`,
  "logfmt with an address": 'at=info path="/u?a=1&b=2" name=Ida id=1',
  "a form on several lines":
    "###\nPOST https://example.com/u\nContent-Type: application/x-www-form-urlencoded\n\nname=Ida\n&id=1\n",
  logfmt: 'ts=2026-03-01T10:00:00Z level=info http.method=POST msg="user \\"saved\\"" name=Ida id=1',
  "logfmt behind a time": "2026/03/01 10:00:00 INFO user saved name=Ida id=1",
  "JSON in a logfmt string": `level=warn body=${JSON.stringify(IDA)} status=400`,
  "a time on each line":
    "2026-03-01T10:00:00.1Z body {\n2026-03-01T10:00:00.25Z   name: 'Ida',\n2026-03-01T10:00:00.3Z   id: 1\n2026-03-01T10:00:01.0Z }",
  "a number on each line": '[0] {\n[0]   "name": "Ida",\n[0]   "id": 1\n[0] }\n[1] ready',
  "cURL with a value joined to its flags": `curl -sSLXPOST -HAccept:a -d'${IDA}' https://example.com/u | jq .`,
  "cURL behind echo": `echo '${IDA}' | curl --json @- https://example.com/u`,
  "cURL behind cat": `cat <<'EOF' | curl -d @- https://example.com/u\n${IDA}\nEOF`,
  "cURL with cat inside": `curl https://example.com/u -d "$(cat <<EOF\n${IDA}\nEOF\n)"`,
  "the second cURL": `TOKEN=a\n# sign in first, it's quick\ncurl https://example.com/in -d 'user=a'\ncurl https://example.com/u --json '${IDA}'`,
  "an .http file": `@host = https://example.com\n@who = Ida\n\n### List\nGET {{host}}/u\n\n### Create\n# @name create\nPOST {{host}}/u\nContent-Type: application/json\n\n{"name":"{{who}}","id":1}\n\n> {% client.log(1) %}\n`,
  "a form with bare line feeds":
    '--b\nContent-Disposition: form-data; name="name"\n\nIda\n--b\nContent-Disposition: form-data; name=id\n\n1\n--b--',
};

/** Tables that hold the same two rows. */
const HOLDING_ROWS = {
  "a second header above": "who,how many\nname,qty\nIda,1\nBo,2",
  "titles with the other delimiter": "Stock, north\nWeek 1, 2026\nname;qty\nIda;1\nBo;2",
  Markdown: "| name | qty |\n|------|----:|\n| Ida  | 1   |\n| Bo   | 2   |",
  psql: " name | qty \n------+-----\n Ida  | 1\n Bo   | 2\n(2 rows)",
  "an index column": ",name,qty\n0,Ida,1\n1,Bo,2",
};

/** Texts with no value to read, and a word of the reason. */
const REFUSED = {
  "a log line that is cut off": [`10:00:00 INFO saved {"name":"Ida","tags":{"id":1},"id`, "cut off"],
  "a broken payload beside a whole value": ['10:00:00 INFO {"name":"Ida" "id":1} {"service":"api"}', ""],
  "logfmt that is cut off": ['level=info id=1 name="Ida B', "cut off"],
  "Ruby in a log": ['Started POST "/u" at 10:00:00\n  Parameters: {"name"=>"Ida"}', "Ruby"],
  "a form that is cut off": ['--b\nContent-Disposition: form-data; name="name"\n\nId', "cut off"],
  "an unknown variable": ['### A\nPOST https://example.com/u\n\n{"name":"{{who}}"}', "{{who}}"],
  "a phone number": ['{"name": +4930123456}', "quotes"],
  "a sum": ['{"name": "a", "id": 1+2}', "quotes"],
  "a path": ['{"name": /usr/, "id": 1}', "quotes"],
  "a fraction in a list": ["[1/2, 3/4]", "quotes"],
};

/** Payloads inside logs and requests, tables, and JSON that is broken. */
export const LOGS_AND_TABLES = [
  caseFrom(
    "csv-long-row-becomes-header",
    `import * as z from "zod";
export const S = z.array(z.object({ name: z.string(), city: z.string().max(3) }));
`,
    {
      name: "rows.csv",
      text: `name,city
Ida,Bonn, DE
`,
      format: "csv",
    },
    { status: "unreadable", mentions: ["cells"] },
  ),
  caseFrom(
    "bare-env",
    `import * as z from "zod";
export const S = z.looseObject({ name: z.any().optional() });
`,
    {
      name: "bare.env",
      text: `name=a
AWS_PROFILE
`,
      format: "env",
    },
    { status: "valid", output: '{"name":"a"}' },
  ),
  caseFrom(
    "seta-env",
    `import * as z from "zod";
export const S = z.looseObject({ name: z.any().optional() });
`,
    {
      name: "seta.env",
      text: `set -a
name=a
set +a
`,
      format: "env",
    },
    { status: "valid", output: '{"name":"a"}' },
  ),
  caseFrom(
    "mp-txt",
    `import * as z from "zod";
export const S = z.looseObject({ name: z.any().optional() });
`,
    {
      name: "mp.txt",
      text: '------WebKitFormBoundaryabc\r\nContent-Disposition: form-data; name="name"\r\n\r\na\r\n------WebKitFormBoundaryabc\r\nContent-Disposition: form-data; name="qty"\r\n\r\n2\r\n------WebKitFormBoundaryabc--\r\n',
    },
    { status: "valid", output: '{"name":"a","qty":"2"}' },
  ),
  caseFrom(
    "rest-http",
    `import * as z from "zod";
export const S = z.looseObject({ name: z.any().optional() });
`,
    {
      name: "rest.http",
      text: `### Create
POST https://a.example/x
Content-Type: application/json

{"name":"a"}
`,
    },
    { status: "valid", output: '{"name":"a"}' },
  ),
  caseFrom(
    "title2cells-csv",
    `import * as z from "zod";
export const S = z.array(z.object({ name: z.string(), qty: z.string(), price: z.string() }));
`,
    {
      name: "title2cells.csv",
      text: "Exported on,2026-01-05,\r\nname,qty,price\r\nZoë,4,1.5\r\nIda,2,3\r\n",
      format: "csv",
    },
    { status: "valid", output: '[{"name":"Zoë","qty":"4","price":"1.5"},{"name":"Ida","qty":"2","price":"3"}]' },
  ),
  caseFrom(
    "pipe-csv",
    `import * as z from "zod";
export const S = z.array(z.looseObject({}));
`,
    { name: "pipe.csv", text: "name|qty|price\r\nZoë|4|1.5\r\nIda|2|3\r\n", format: "csv" },
    { status: "valid", output: '[{"name":"Zoë","qty":"4","price":"1.5"},{"name":"Ida","qty":"2","price":"3"}]' },
  ),
  caseFrom(
    "pandas-csv",
    `import * as z from "zod";
export const S = z.array(z.looseObject({}));
`,
    {
      name: "pandas.csv",
      text: `,name
0,Zoë
1,Ida
`,
      format: "csv",
    },
    { status: "valid", output: '[{"":"0","name":"Zoë"},{"":"1","name":"Ida"}]' },
  ),
  caseFrom(
    "space-after-csv",
    `import * as z from "zod";
export const S = z.array(z.looseObject({}));
`,
    {
      name: "space-after.csv",
      text: `name, city
Zoë, "Bonn, DE"
`,
      format: "csv",
    },
    { status: "valid", output: '[{"name":"Zoë","city":"Bonn, DE"}]' },
  ),
  caseFrom(
    "onecol-decimal-csv",
    `import * as z from "zod";
export const S = z.array(z.object({ price: z.string() }));
`,
    { name: "onecol-decimal.csv", text: "price\r\n1,5\r\n2,25\r\n3,5\r\n", format: "csv" },
    { status: "valid", output: '[{"price":"1,5"},{"price":"2,25"},{"price":"3,5"}]' },
  ),
  caseFrom(
    "front-matter-date",
    `import { z } from "astro:content";
export const S = z.object({ name: z.string(), pubDate: z.date() });
`,
    {
      name: "post.md",
      text: `---
name: Hi
pubDate: 2026-01-05
---

Text
`,
    },
    { status: "valid" },
  ),
  caseFrom(
    "log-status-after",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    'error: Invalid body {"name":"Ida","id":1} (400)',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "log-key-value",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    '2026-03-01 10:00:00 INFO POST /users body={"name":"Ida","id":1} status=400',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "log-number-after",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    'INFO POST /users {"name":"Ida","id":1} 400',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "log-compose-prefix",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    `api-1  | {
api-1  |   name: 'Ida',
api-1  |   id: 1
api-1  | }`,
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "curl-under-a-comment",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    `# create a user
curl -X POST https://example.com/u -H 'Content-Type: application/json' -d '{"name":"Ida","id":1}'`,
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "curl-after-a-prompt",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    'me@laptop ~ % curl -X POST https://example.com/u -H \'Content-Type: application/json\' -d \'{"name":"Ida","id":1}\'',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "curl-joined-flags",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    'curl -sd \'{"name":"Ida","id":1}\' https://example.com/a',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "har-entry",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    '{"log":{"version":"1.2","entries":[{"request":{"method":"POST","url":"https://example.com/u","postData":{"mimeType":"application/json","text":"{\\"name\\":\\"Ida\\",\\"id\\":1}"}}}]}}',
    { hintSays: "postData", fixMakes: "valid", status: "invalid" },
  ),
  caseFrom(
    "json-unquoted-expiry",
    `import * as z from "zod";
const S = z.object({ exp: z.coerce.string() });
`,
    '{"exp": 12/25}',
    { status: "unreadable", mentions: ["quotes"] },
  ),
  caseFrom(
    "iso-timestamp-to-iso-schema",
    `import * as z from "zod";
const S = z.iso.datetime();
`,
    "2024-01-01T10:00:00.000Z",
    { status: "valid", output: "'2024-01-01T10:00:00.000Z'", notice: true },
  ),
  caseFrom(
    "log-two-objects",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    'info: user saved {"name":"Ida","id":1} {"service":"api"}',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "curl-heredoc",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    `curl https://example.com/u -H 'Content-Type: application/json' -d @- <<EOT
{"name":"Ida","id":1}
EOT`,
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "two-curls-joined",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    'curl https://example.com/u --json \'{"name":"Ida","id":1}\' && curl https://example.com/u --json \'{"name":"Bo","id":2}\'',
    { status: "valid", output: '{ name: "Ida", id: 1 }', notice: true },
  ),
  caseFrom(
    "chrome-dump-with-a-date",
    `import * as z from "zod";
export const S = z.object({ at: z.date() });
`,
    "{at: Sun Mar 01 2026 10:00:00 GMT+0100 (Central European Standard Time)}",
    { status: "valid", output: '{ at: new Date("2026-03-01T09:00:00Z") }' },
  ),
  caseFrom(
    "json-cut-after-a-comma",
    `import * as z from "zod";
export const User = z.object({ name: z.string(), id: z.number() });
`,
    '{"id": 1,',
    { status: "unreadable", mentions: ["cut off"] },
  ),
  caseFrom(
    "chrome-expanded-object",
    `import * as z from "zod";
const S = z.object({ id: z.number(), tags: z.array(z.string()) });
`,
    `id: 1
tags: (2) ['a', 'b']
[[Prototype]]: Object`,
    { status: "unreadable" },
  ),
  caseFrom(
    "yaml-version-trailing-zero",
    `import * as z from "zod";
const S = z.object({ version: z.coerce.string() });
`,
    "version: 1.10",
    { status: "valid", notice: true },
  ),
  caseFrom(
    "console-log-in-a-loop",
    `import * as z from "zod";
const S = z.array(z.object({ id: z.number() }));
`,
    `{ id: 1 }
{ id: 2 }
`,
    { status: "valid", output: "[{ id: 1 }, { id: 2 }]" },
  ),

  ...Object.entries(HOLDING_IDA).map(([id, text]) =>
    caseFrom(id, USER, text, { status: "valid", output: IDA, notice: true }),
  ),
  ...Object.entries(HOLDING_ROWS).map(([id, text]) =>
    caseFrom(id, ROWS, text, { status: "valid", output: '[{ name: "Ida", qty: "1" }, { name: "Bo", qty: "2" }]' }),
  ),
  ...Object.entries(REFUSED).map(([id, [text, reason]]) =>
    caseFrom(id, USER, text, { status: "unreadable", mentions: [reason] }),
  ),
  caseFrom(
    "every row has a cell too many",
    ROWS,
    { text: "name,qty\nIda,1,5\nBo,2,5", format: "csv" },
    { status: "unreadable", mentions: ["cells"] },
  ),
  caseFrom("JavaScript may compute", USER, '({"name": "a", "id": 1+2})', {
    status: "valid",
    output: '{ name: "a", id: 3 }',
  }),
  caseFrom("a price with a zero at its end", "const S = z.object({ price: z.number() });", "price: 9.50", {
    status: "valid",
    notice: false,
  }),
  caseFrom(
    "a quoted date in front matter",
    "const S = z.object({ a: z.date(), b: z.string() });",
    "---\na: 2026-01-05T10:00:00Z\nb: '2026-01-05'\n---\nText",
    { status: "valid", notice: true },
  ),
  caseFrom("a body in a string", USER, JSON.stringify({ httpMethod: "POST", body: IDA }), {
    status: "invalid",
    hintSays: "body",
    fixMakes: "valid",
  }),
];

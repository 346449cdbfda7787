import { caseFrom } from "./case";

const USER = "z.object({ id: z.coerce.number(), name: z.string() })";
const ANN = "{ id: 1, name: 'Ann' }";

/** One user, written in many ways. */
const AS_ANN = [
  "api.example.com/users?id=1&name=Ann",
  "GET /users?id=1&name=Ann HTTP/1.1\nHost: example.com",
  "POST /users HTTP/1.1\nContent-Type: application/x-www-form-urlencoded\n\nid=1&name=Ann",
  'HTTP/1.1 100 Continue\n\nHTTP/2 201\ncontent-type: application/json\n\n{"id":1,"name":"Ann"}',
  "curl -X POST https://example.com/u -d id=1 --data-urlencode 'name=Ann' | jq",
  'curl \'https://example.com/u\' --data-raw $\'{"id":1,\\n"name":"\\u0041nn"}\'',
  'curl ^"https://example.com/u^" ^\n  -H ^"content-type: application/json^" ^\n  --data-raw ^"^{^\\^"id^\\^":1,^\\^"name^\\^":^\\^"Ann^\\^"^}^"',
  "curl -F id=1 -F name=Ann example.com",
  "await fetch('/u', { method: 'POST', body: JSON.stringify({ id: 1, name: 'Ann' }) });",
  '[2026-01-02 10:00:00] [http] DEBUG: body={"id":1,"name":"Ann"}',
  "Received payload: {\n  id: 1,\n  name: 'Ann'\n}",
  "{ id: \u001b[33m1\u001b[39m, name: \u001b[32m'Ann'\u001b[39m }",
  "id: 1,\nname: 'Ann',",
  "User(id=1,\n     name='Ann',\n     role=<Role.ADMIN: 'admin'>, tags=('a', 'b'), home=Address(town=None))",
  "id=1 name='Ann' born=datetime.date(1990, 1, 2) tags=['a b=c']",
  "{ _id: new ObjectId(\"507f1f77bcf86cd799439011\"), id: NumberLong('1'), name: 'Ann' }",
  '+++\nid = 1\nname = "Ann"\n+++\nText.',
  "id,name\n1,Ann",
  "Sure:\n\n```yaml\nid: 1\nname: Ann\n```\n",
  'Object { id: 1, name: "Ann", tags: (2) [1, 2] }',
];

/** The schema, the input and the output. */
const OTHERS = [
  ...[
    "550e8400-e29b-41d4-a716-446655440000",
    "+14155552671",
    "555-1234",
    "2026-01-02T10:00:00+02:00",
    "007",
    "Ann",
    "Request",
    "a: b",
    "12:30",
    "example.com",
  ].map((text) => ["z.string()", text, JSON.stringify(text)]),
  ["z.string()", '"a".repeat(2)', '"aa"'],
  ["z.string()", "String(12)", '"12"'],
  [
    "z.array(z.object({ a: z.string(), b: z.string() }))",
    "Export of Monday,,\n,,\na,b,\n1,2,\n,,\n",
    "[{ a: '1', b: '2' }]",
  ],
  [
    "z.array(z.object({ a: z.string(), b: z.string() }))",
    'sep=;\n"a";"b"\n"1,5";"x\ny"\n',
    "[{ a: '1,5', b: 'x\\ny' }]",
  ],
  [
    "z.array(z.object({ email: z.string() }))",
    "email\na@example.com\nb@example.com",
    "[{ email: 'a@example.com' }, { email: 'b@example.com' }]",
  ],
  [
    "z.object({ rows: z.array(z.object({ n: z.string() })) })",
    "rows[0][n]=a&rows[1][n]=b",
    "{ rows: [{ n: 'a' }, { n: 'b' }] }",
  ],
  ['z.object({ "a[b]": z.string() })', "a[b]=1", "{ 'a[b]': '1' }"],
  ["z.object({ info: z.string() })", 'info: saved {"id":1}', `{ info: 'saved {"id":1}' }`],
  ["z.any()", "Array(2) [ 1, 2 ]", "[1, 2]"],
  ["z.any()", '"a"\n"b"\n', "['a', 'b']"],
  ["z.any()", "Ref: !Ref Bucket\n/path: 1", "{ Ref: 'Bucket', '/path': 1 }"],
  ["z.any()", "---\na: 1\n---\na: 2\n", "[{ a: 1 }, { a: 2 }]"],
];

/** Inputs as people copy and type them, and inputs that stand inside other text. */
export const INPUT_FORMS = [
  caseFrom(
    "json",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    '{"name":"Zoë","vip":true,"table":null}',
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }" },
  ),
  caseFrom(
    "byte-order-mark-and-crlf",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    '\ufeff{\r\n"name":"Zoë",\r\n"vip":true,\r\n"table":null\r\n}\r\n',
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }" },
  ),
  caseFrom(
    "comments-and-trailing-comma",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    "{\n  // from the log\n  name: 'Zoë', vip: true, table: null,\n}",
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }" },
  ),
  caseFrom(
    "declaration",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    'const guest: Guest = {"name":"Zoë","vip":true,"table":null};',
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }" },
  ),
  caseFrom(
    "markdown-fence",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    '```json\n{"name":"Zoë","vip":true,"table":null}\n```',
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }" },
  ),
  caseFrom(
    "python-dict",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    "{'name': 'Zoë', 'vip': True, 'table': None}",
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }", notice: true },
  ),
  caseFrom(
    "curly-quotes",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    "{“name”: “Zoë”, “vip”: true, “table”: null}",
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }", notice: true },
  ),
  caseFrom(
    "yaml",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    "name: Zoë\nvip: true\ntable: null\n",
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }" },
  ),
  caseFrom(
    "duplicate-key",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    '{"name":"Al","name":"Zoë","vip":true,"table":null}',
    { status: "valid", output: "{ name: 'Zoë', vip: true, table: null }", notice: true },
  ),
  caseFrom(
    "json-inside-a-string",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    '"{\\"name\\":\\"Zoë\\",\\"vip\\":true,\\"table\\":null}"',
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: [], message: "Invalid input: expected object, received string" }],
      hint: true,
    },
  ),
  caseFrom(
    "cut-off",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    '{"name":"Zoë","vip":tr',
    "unreadable",
  ),
  caseFrom(
    "console-log-left-parts-out",
    `import { z } from "zod";
const Guest = z.object({ name: z.string(), vip: z.boolean(), table: z.number().nullable() });
`,
    "{ name: 'Zoë', vip: true, table: [Object] }",
    { status: "unreadable", mentions: ["[Object]"] },
  ),
  caseFrom(
    "console-log-of-a-map",
    `import { z } from "zod";
const Value = z.map(z.string(), z.date()).transform((m) => m.size);
`,
    "Map(1) { 'due' => 2026-05-01T08:00:00.000Z }",
    { status: "valid", output: "1" },
  ),
  caseFrom(
    "env-file",
    `import { z } from "zod";
const Value = z.object({ PORT: z.coerce.number(), MOTD: z.string() });
`,
    '# local\nexport PORT=8080\nMOTD="good day"\n',
    { status: "valid", output: "{ PORT: 8080, MOTD: 'good day' }" },
  ),
  caseFrom(
    "query-string",
    `import { z } from "zod";
const Value = z.object({ q: z.string(), tag: z.array(z.string()) });
`,
    "?q=caf%C3%A9+noir&tag=a&tag=b",
    { status: "valid", output: "{ q: 'café noir', tag: [ 'a', 'b' ] }" },
  ),
  caseFrom(
    "json-lines",
    `import { z } from "zod";
const Value = z.array(z.object({ n: z.number() }));
`,
    '{"n":1}\n\n{"n":"2"}\n',
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: [1, "n"], message: "Invalid input: expected number, received string" }],
    },
  ),
  caseFrom(
    "integer-loses-digits",
    `import { z } from "zod";
const Value = z.object({ id: z.number() });
`,
    '{"id": 9007199254740993}',
    { status: "valid", output: "{ id: 9007199254740992 }", notice: true },
  ),
  caseFrom(
    "curly-quotes-inside-a-string-stay",
    'import { z } from "zod";\nconst Value = z.string();\n',
    '"she said “True”"',
    { status: "valid", output: "'she said “True”'" },
  ),
  caseFrom(
    "env-unclosed-quote-drops-keys",
    `import * as z from "zod";
const S = z.object({
  NAME: z.string(),
  PORT: z.string().default("80"),
  HOST: z.string().optional(),
});
`,
    'NAME="My app\nPORT=3000\nHOST="localhost"\n',
    { status: "valid", output: '{ NAME: \'"My app\', PORT: "3000", HOST: "localhost" }', notice: true },
  ),
  caseFrom(
    "query-with-apostrophe",
    `import * as z from "zod";
const S = z.object({ name: z.string(), age: z.coerce.number().optional() });
`,
    "name=O'Brien&age=30",
    { status: "valid", output: '{ name: "O\'Brien", age: 30 }' },
  ),
  caseFrom(
    "query-upper-case-first-key",
    `import * as z from "zod";
const S = z.object({ ID: z.string(), Name: z.string() });
`,
    "ID=7&Name=Ann",
    { status: "valid", output: "{ ID: '7', Name: 'Ann' }" },
  ),
  caseFrom(
    "query-localhost-url",
    `import * as z from "zod";
const S = z.object({ page: z.coerce.number().default(1), q: z.string() });
`,
    "localhost:3000/api?page=2&q=x",
    { status: "valid", output: "{ page: 2, q: 'x' }" },
  ),
  caseFrom(
    "query-hash-drops-rest",
    `import * as z from "zod";
const S = z.object({ color: z.string(), size: z.string() });
`,
    "color=#fff&size=2",
    { status: "valid", output: "{ color: '#fff', size: '2' }" },
  ),
  caseFrom(
    "env-lower-case-database-url",
    `import * as z from "zod";
const S = z.object({ database_url: z.string() });
`,
    "database_url=postgres://db.example.com/app?ssl=true&pool=5",
    { status: "valid", output: "{ database_url: 'postgres://db.example.com/app?ssl=true&pool=5' }" },
  ),
  caseFrom(
    "toml-without-table",
    `import * as z from "zod";
const S = z.object({ title: z.string(), port: z.number(), tags: z.array(z.string()) });
`,
    'title = "My app"\nport = 8080\ntags = ["a", "b"]\n',
    { status: "valid", output: '{ title: "My app", port: 8080, tags: ["a", "b"] }' },
  ),
  caseFrom(
    "pydantic-print",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    "id=1 name='Ann'",
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "env-on-one-line",
    `import * as z from "zod";
const S = z.object({ NODE_ENV: z.string(), PORT: z.string().optional() });
`,
    "NODE_ENV=production PORT=3000",
    { status: "valid", notice: true },
  ),
  caseFrom(
    "labelled-console-log-undefined",
    `import * as z from "zod";
const S = z.object({ user: z.object({ id: z.number(), nick: z.string().optional() }) });
`,
    "user: { id: 1, nick: undefined }",
    { status: "valid", output: "{ user: { id: 1, nick: undefined } }", notice: true },
  ),
  caseFrom(
    "winston-simple-line",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    'info: user created {"id":1,"name":"Ann"}',
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "chrome-array-n",
    `import * as z from "zod";
const S = z.object({ id: z.number(), tags: z.array(z.string()) });
`,
    "{id: 1, tags: Array(3)}",
    { status: "unreadable", mentions: ["left part of the value out"] },
  ),
  caseFrom(
    "node-collapsed-class",
    `import * as z from "zod";
const S = z.object({ a: z.object({ b: z.object({ file: z.file() }) }) });
`,
    "{ a: { b: { file: [File] } } }",
    { status: "unreadable", mentions: ["left part of the value out"] },
  ),
  caseFrom(
    "formdata-zip-leading-zero",
    `import * as z from "zod";
const S = z.object({ name: z.string(), zip: z.coerce.string() });
`,
    "name: Ann\nzip: 01234",
    { status: "valid", notice: true },
  ),
  caseFrom(
    "json-double-comma",
    `import * as z from "zod";
const S = z.array(z.number().optional());
`,
    "[1,,2]",
    { status: "unreadable", mentions: ["comma"] },
  ),
  caseFrom(
    "url-with-query-to-url-schema",
    'import * as z from "zod";\nconst S = z.url();\n',
    "https://example.com/a?b=1",
    { status: "valid", output: "'https://example.com/a?b=1'", notice: true },
  ),
  caseFrom("base64-to-base64-schema", 'import * as z from "zod";\nconst S = z.base64();\n', "SGVsbG8=", {
    status: "valid",
    output: "'SGVsbG8='",
    notice: true,
  }),
  caseFrom(
    "python-datetime-keywords",
    `import * as z from "zod";
const S = z.object({ at: z.date() });
`,
    "{'at': datetime.datetime(year=2024, month=1, day=2)}",
    { status: "valid", output: "{ at: new Date('2024-01-02T00:00:00Z') }", notice: true },
  ),
  caseFrom(
    "front-matter-with-body",
    `import * as z from "zod";
const S = z.object({ title: z.string() });
`,
    "---\ntitle: Hello\n---\n\n# Hello\n\nSome text here.\n",
    { status: "valid", output: "{ title: 'Hello' }", notice: true },
  ),
  caseFrom(
    "query-list-first",
    `import * as z from "zod";
const S = z.object({ tags: z.array(z.string()) });
`,
    "tags[]=a&tags[]=b",
    { status: "valid", output: "{ tags: ['a', 'b'] }" },
  ),
  caseFrom(
    "yaml-quoted-first-key",
    `import * as z from "zod";
const S = z.record(z.string(), z.string());
`,
    '"@type": Person\nname: Ann\n',
    { status: "valid", output: "{ '@type': 'Person', name: 'Ann' }" },
  ),
  caseFrom(
    "yaml-gitlab-hidden-job-first",
    `import * as z from "zod";
const S = z.record(z.string(), z.unknown());
`,
    ".base:\n  image: node\n",
    { status: "valid", output: "{ '.base': { image: 'node' } }" },
  ),
  caseFrom(
    "yaml-101-aliases",
    `import * as z from "zod";
const S = z
  .object({ jobs: z.array(z.object({ retries: z.number() })) })
  .transform((c) => c.jobs.length);
`,
    `base: &d
  retries: 3
jobs:
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
  - *d
`,
    { status: "valid", output: "101" },
  ),
  caseFrom(
    "json-fields-without-braces",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    '"id": 1,\n"name": "Ann"',
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "jq-output",
    `import * as z from "zod";
const S = z.array(z.object({ id: z.number() }));
`,
    '{\n  "id": 1\n}\n{\n  "id": 2\n}\n',
    { status: "valid", output: "[{ id: 1 }, { id: 2 }]" },
  ),
  caseFrom("bare-email", 'import * as z from "zod";\nconst S = z.email();\n', "ann@example.com", {
    status: "valid",
    output: "'ann@example.com'",
    notice: true,
  }),
  caseFrom("chrome-array-count", 'import * as z from "zod";\nconst S = z.array(z.string());\n', "(3) ['a', 'b', 'c']", {
    status: "valid",
    output: "['a', 'b', 'c']",
    notice: true,
  }),
  caseFrom(
    "fence-then-prose",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    `\`\`\`json
{"id":1,"name":"Ann"}
\`\`\`
Let me know if you need more.`,
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "copy-as-curl",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    `curl '/users' \\
  -H 'content-type: application/json' \\
  --data-raw '{"id":1,"name":"Ann"}'`,
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "copy-as-fetch",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    'fetch("/users", { "body": "{\\"id\\":1,\\"name\\":\\"Ann\\"}", "method": "POST" });',
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "zsh-percent-after-curl",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    '{"id":1,"name":"Ann"}%',
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "labelled-console-log",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    "req.body { id: 1, name: 'Ann' }",
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "python-dataclass",
    `import * as z from "zod";
const S = z.object({ id: z.number(), name: z.string() });
`,
    "User(id=1, name='Ann')",
    { status: "valid", output: "{ id: 1, name: 'Ann' }", notice: true },
  ),
  caseFrom(
    "python-pprint-wrapped-string",
    `import * as z from "zod";
const S = z.object({ bio: z.string(), id: z.number() });
`,
    "{'bio': 'a long text that '\n        'goes on',\n 'id': 1}",
    { status: "valid", output: "{ bio: 'a long text that goes on', id: 1 }", notice: true },
  ),
  caseFrom(
    "python-decimal-double-quotes",
    `import * as z from "zod";
const S = z.object({ p: z.string(), ok: z.boolean() });
`,
    '{"p": Decimal("1.50"), "ok": True}',
    { status: "valid", output: "{ p: '1.50', ok: true }", notice: true },
  ),
  caseFrom(
    "mongo-shell",
    `import * as z from "zod";
const S = z.object({ _id: z.string(), at: z.date() });
`,
    "{ _id: ObjectId('507f1f77bcf86cd799439011'), at: ISODate('2024-01-01T00:00:00.000Z') }",
    {
      status: "valid",
      output: "{ _id: '507f1f77bcf86cd799439011', at: new Date('2024-01-01T00:00:00Z') }",
      notice: true,
    },
  ),
  caseFrom(
    "node-url-search-params",
    `import * as z from "zod";
const S = z.any().transform((p) => (p instanceof URLSearchParams ? Object.fromEntries(p) : p));
`,
    "URLSearchParams { 'a' => '1', 'b' => '2' }",
    { status: "valid", output: "{ a: '1', b: '2' }", notice: true },
  ),
  caseFrom("chrome-preview-ellipsis", 'import * as z from "zod";\nconst S = z.unknown();\n', "{id: 1, address: {…}}", {
    status: "unreadable",
    mentions: ["left part of the value out"],
  }),
  caseFrom("spreadsheet-rows", 'import * as z from "zod";\nconst S = z.unknown();\n', "name\tage\nAnn\t30\n", {
    status: "valid",
    output: '[{ name: "Ann", age: "30" }]',
  }),
  caseFrom("csv", 'import * as z from "zod";\nconst S = z.unknown();\n', "name,age\nAnn,30\nBob,41\n", {
    status: "valid",
    output: '[{ name: "Ann", age: "30" }, { name: "Bob", age: "41" }]',
  }),
  caseFrom(
    "toml-with-table",
    'import * as z from "zod";\nconst S = z.unknown();\n',
    '[server]\nhost = "localhost"\nport = 8080\n',
    { status: "valid", output: '{ server: { host: "localhost", port: 8080 } }' },
  ),
  caseFrom("zero-width-space-after", 'import * as z from "zod";\nconst S = z.unknown();\n', '{"id":1}\u200b', {
    status: "valid",
    output: "{ id: 1 }",
    notice: true,
  }),
  caseFrom("wrong-closing-bracket", 'import * as z from "zod";\nconst S = z.unknown();\n', '{"a": [1, 2}', {
    status: "unreadable",
    mentions: ["]"],
  }),
  caseFrom("missing-colon", 'import * as z from "zod";\nconst S = z.unknown();\n', '{"id" 1}', {
    status: "unreadable",
    mentions: ["colon"],
  }),
  caseFrom(
    "unquoted-timestamp",
    'import * as z from "zod";\nconst S = z.unknown();\n',
    '{"at": 2024-01-01T10:00:00Z}',
    { status: "unreadable", mentions: ["quotes"] },
  ),
  caseFrom(
    "js-depth-600-under-limit",
    `import * as z from "zod";
const S = z.unknown().transform(() => 1);
`,
    `${"{a:".repeat(600)}1${"}".repeat(600)}`,
    { status: "valid", output: "1" },
  ),
  caseFrom("yaml-depth-2000", 'import * as z from "zod";\nconst S = z.unknown();\n', `${"- ".repeat(2000)}1\n`, {
    status: "unreadable",
    mentions: ["1,000 levels"],
  }),
  caseFrom(
    "env-path",
    `import { z } from "zod";
const S = z.object({ OUT_DIR: z.string(), APP_NAME: z.string() });
`,
    'OUT_DIR="C:\\build\\"\nAPP_NAME="shop"\n',
    { status: "valid", output: '{ OUT_DIR: "C:\\\\build\\\\", APP_NAME: "shop" }' },
  ),
  caseFrom(
    "env-unclosed",
    `import { z } from "zod";
const S = z.object({ A: z.string(), PORT: z.coerce.number().default(3000) });
`,
    'A="abc\nPORT=8080\nB="x"\n',
    { status: "valid", output: '{ A: "\\"abc", PORT: 8080 }' },
  ),
  caseFrom(
    "env-colon",
    `import { z } from "zod";
const S = z.object({ A: z.string(), B: z.string() });
`,
    "A=1\nB: 2",
    { status: "valid", output: '{ A: "1", B: "2" }' },
  ),
  caseFrom(
    "brackets-nest-for-a-nested-schema",
    `import * as z from "zod";
const S = z.object({ filter: z.object({ status: z.string() }), page: z.coerce.number() });
`,
    "filter[status]=open&page=2",
    { status: "valid", output: "{ filter: { status: 'open' }, page: 2 }", notice: true },
  ),
  caseFrom(
    "csv-from-a-european-spreadsheet",
    `import * as z from "zod";
const S = z.array(z.object({ name: z.string(), price: z.string() }));
`,
    '\ufeffname;price\r\n"Tea; loose";4,50\r\n\r\nZoë;1,00\r\n',
    { status: "valid", output: '[{ name: "Tea; loose", price: "4,50" }, { name: "Zoë", price: "1,00" }]' },
  ),
  caseFrom(
    "raw-http-response",
    `import * as z from "zod";
const S = z.object({ id: z.number() });
`,
    'HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n\r\n{"id":7}',
    { status: "valid", output: "{ id: 7 }", notice: true },
  ),
  caseFrom("a-number-stays-a-number", 'import * as z from "zod";\nconst S = z.string();\n', "123", "invalid"),
  caseFrom("undefined-stays-undefined", 'import * as z from "zod";\nconst S = z.string();\n', "undefined", "invalid"),
  ...[...AS_ANN.map((text) => [USER, text, ANN]), ...OTHERS].map(([schema, text, output]) =>
    caseFrom(JSON.stringify(text), `const S = ${schema};`, text, { status: "valid", output }),
  ),
];

import { caseFrom } from "../support/snippets";

// Further model-written samples of the kinds in input-forms.json.

const USER = "z.object({ id: z.coerce.number(), name: z.string() })";
const ANN = "{ id: 1, name: 'Ann' }";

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

export const MORE_INPUT_FORMS = [...AS_ANN.map((text) => [USER, text, ANN]), ...OTHERS].map(([schema, text, output]) =>
  caseFrom(`reading ${JSON.stringify(text)}`, `const S = ${schema};`, text, { status: "valid", output }),
);

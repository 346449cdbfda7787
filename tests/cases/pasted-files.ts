import { caseFrom } from "./case";

/** Schema files as they come out of real code bases. */
export const PASTED_FILES = [
  caseFrom(
    "unused-imports-and-top-level-calls",
    `"use server";
import { z } from "zod";
import connect from "some-database";
import { Session } from "./auth";

const db = connect(process.env.DB_URL!, { root: process.cwd() });
const Booking = z.object({ id: z.string(), nights: z.coerce.number().min(1) });
const NewBooking = Booking.omit({ id: true });

export async function book(who: Session, form: unknown) {
  await db.insert(who, NewBooking.parse(form));
}
`,
    '{ "nights": "0" }',
    {
      status: "invalid",
      issues: [{ code: "too_small", path: ["nights"], message: "Too small: expected number to be >=1" }],
    },
    { schema: "NewBooking" },
  ),
  caseFrom(
    "file-throws-after-the-schema",
    `import { z } from "zod";
const Env = z.object({ PORT: z.coerce.number().default(8080), REGION: z.string() });
export const env = Env.parse(process.env);
`,
    '{ "REGION": "north" }',
    { status: "valid", output: "{ PORT: 8080, REGION: 'north' }" },
    { schema: "Env" },
  ),
  caseFrom(
    "jsx-pasted-into-a-ts-file",
    `"use client";
import { z } from "zod";
import { useForm } from "react-hook-form";
import { Field } from "@/ui/field";

const rsvp = z.object({ guests: z.number().max(4) });

export function Rsvp() {
  const form = useForm<z.infer<typeof rsvp>>();
  return <form><Field {...form.register("guests")} /></form>;
}
`,
    "{ guests: 5 }",
    {
      status: "invalid",
      issues: [{ code: "too_big", path: ["guests"], message: "Too big: expected number to be <=4" }],
    },
  ),
  caseFrom(
    "decorators",
    `import { z } from "zod";
import { Body, Controller, Post } from "@nestjs/common";

const Note = z.object({ text: z.string().min(1) });

@Controller("notes")
export class Notes {
  @Post() add(@Body() body: unknown) { return Note.parse(body); }
}
`,
    '{ "text": "hi" }',
    { status: "valid", output: "{ text: 'hi' }" },
    { schema: "Note" },
  ),
  caseFrom(
    "inline-argument",
    `import { z } from "zod";
import { procedure, router } from "../trpc";
export const shelf = router({
  borrow: procedure
    .input(z.object({ isbn: z.string().length(13) }))
    .mutation(({ input }) => input),
});
`,
    '{ "isbn": "123" }',
    {
      status: "invalid",
      issues: [
        { code: "too_small", path: ["isbn"], message: "Too small: expected string to have exactly 13 characters" },
      ],
    },
    { schema: "@5" },
  ),
  caseFrom(
    "bare-shape",
    `import { z } from "zod";
import { server } from "./server";
server.tool("forecast", {
  town: z.string(),
  days: z.number().default(3),
});
`,
    '{ "town": "Oulu" }',
    { status: "valid", output: "{ town: 'Oulu', days: 3 }" },
    { schema: "@3" },
  ),
  caseFrom(
    "inside-a-function",
    `import { z } from "zod";
const Id = z.number().int();
export async function POST(request: Request) {
  const Body = z.object({ id: Id });
  return Response.json(Body.parse(await request.json()));
}
`,
    '{ "id": 1.5 }',
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: ["id"], message: "Invalid input: expected int, received number" }],
    },
    { schema: "@4" },
  ),
  caseFrom("bare-expression", "z.array(z.string()).max(1)", '["a", "b"]', {
    status: "invalid",
    issues: [{ code: "too_big", path: [], message: "Too big: expected array to have <=1 items" }],
  }),
  caseFrom(
    "trailing-return",
    `const Size = z.enum(["s", "m"])
const Other = z.number()

return Size`,
    '"m"',
    { status: "valid", output: "'m'" },
  ),
  caseFrom(
    "markdown-fence",
    `\`\`\`ts
import { z } from "zod";
const Pin = z.string().length(4);
\`\`\`
`,
    '"12"',
    {
      status: "invalid",
      issues: [{ code: "too_small", path: [], message: "Too small: expected string to have exactly 4 characters" }],
    },
  ),
  caseFrom(
    "zod-through-a-framework",
    `import { z } from "astro/zod";
const Post = z.object({ draft: z.boolean().default(false) });
`,
    "{}",
    { status: "valid", output: "{ draft: false }" },
    { schema: "Post" },
  ),
  caseFrom(
    "default-schema-is-the-outermost",
    `import { z } from "zod";
export const Cart = z.object({ lines: z.array(z.lazy(() => Line)) });
const Line = z.object({ qty: z.number() });
`,
    "{ lines: [{ qty: 2 }] }",
    { status: "valid", output: "{ lines: [ { qty: 2 } ] }" },
  ),
  caseFrom(
    "zod-3-code-with-no-version",
    `import { z } from "zod";
const Theme = z.object({ colour: z.object({ ink: z.string() }) }).deepPartial();
`,
    "{ colour: {} }",
    { status: "valid", output: "{ colour: {} }", notice: true },
    { zod: undefined, schema: "Theme" },
  ),
  caseFrom(
    "schema-needs-a-missing-import",
    `import { z } from "zod";
import { ROLES } from "@/lib/roles";
export const Member = z.object({ role: z.enum(ROLES) });
export const Team = z.object({ name: z.string() });
`,
    '{ "role": "owner" }',
    { status: "blocked", mentions: ["ROLES", "@/lib/roles"] },
    { schema: "Member" },
  ),
  caseFrom(
    "its-neighbour-still-runs",
    `import { z } from "zod";
import { ROLES } from "@/lib/roles";
export const Member = z.object({ role: z.enum(ROLES) });
export const Team = z.object({ name: z.string() });
`,
    '{ "name": "Blue" }',
    { status: "valid", output: "{ name: 'Blue' }" },
    { schema: "Team" },
  ),
  caseFrom(
    "a-second-file-supplies-the-import",
    {
      "schema.ts": `import { z } from "zod";
import { ROLES } from "@/lib/roles";
export const Member = z.object({ role: z.enum(ROLES) });
export const Team = z.object({ name: z.string() });
`,
      "@/lib/roles.ts": 'export const ROLES = ["owner", "guest"] as const;\n',
    },
    '{ "role": "owner" }',
    { status: "valid", output: "{ role: 'owner' }" },
    { schema: "Member" },
  ),
  caseFrom(
    "callback-reaches-a-missing-import",
    `import { z } from "zod";
import { db } from "@/db";
const Handle = z.string().refine(async (name) => {
  try { return !(await db.has(name)); } catch { return false; }
});
`,
    '"otter"',
    { status: "blocked", mentions: ["db", "@/db"] },
    { schema: "Handle" },
  ),
  caseFrom(
    "callback-is-never-reached",
    `import { z } from "zod";
import { db } from "@/db";
const Handle = z.string().refine(async (name) => {
  try { return !(await db.has(name)); } catch { return false; }
});
`,
    "7",
    {
      status: "invalid",
      issues: [{ code: "invalid_type", path: [], message: "Invalid input: expected string, received number" }],
    },
    { schema: "Handle" },
  ),
  caseFrom(
    "name-that-was-not-pasted",
    "const Order = z.object({ to: AddressSchema });\n",
    "{}",
    { status: "threw", mentions: ["AddressSchema"] },
    { schema: "Order" },
  ),
  caseFrom(
    "namespace-and-top-level-await",
    `import { z } from "zod";
namespace Limits { export const seats = 2; }
const floor = await Promise.resolve(1);
const Seats = z.number().min(floor).max(Limits.seats);
`,
    "3",
    { status: "invalid", issues: [{ code: "too_big", path: [], message: "Too big: expected number to be <=2" }] },
    { schema: "Seats" },
  ),
  caseFrom(
    "endless-loop",
    `import { z } from "zod";
const Stuck = z.string().refine(() => { while (true) {} });
`,
    '"a"',
    "timeout",
    { schema: "Stuck" },
  ),
];

import fc from "fast-check";

// Small TypeScript programs that report what they compute by calling `out`. They lean on the places where removing types
// can change meaning: line breaks without semicolons, casts among operators, class fields, and enums.

const pick = (...options) => fc.constantFrom(...options);
const often = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: rare, weight: 1 });

/** A template whose holes are generated. */
const code = (strings, ...holes) => fc.tuple(...holes).map((texts) => String.raw({ raw: strings }, ...texts));

const type = pick("any", "number", "Array<string>", "{\n a: 1\n}", "(x: 1) => void", "typeof o", "'😀' | 1", "A.B[]");
const annotation = fc.oneof(pick(""), code`: ${type}`);
const gap = pick(";\n", ";\n", ";", "\n");
const enumName = pick("Role", "Role", "Base");
const member = pick("A", "A", "B");

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      pick("1", "2", "'a'", "null", "x", "o", "o.n", "o.list", "/a/", "`t`", "-1"),
      often(
        fc.oneof(code`${enumName}.${member}`, code`${enumName}["${member}"]`, enumName, code`Object.keys(${enumName})`),
        fc.oneof(
          code`${enumName}?.${member}`,
          code`${enumName}[${enumName}.${member}]`,
          code`${enumName}!.A`,
          code`${enumName}[key]`,
        ),
      ),
      code`${inner} ${pick("+", "*", "/", "&&", "||", "===", "<", ">", "-")} ${inner}`,
      code`${inner} ${pick("as", "as", "satisfies")} ${type}`,
      code`(${inner} as ${type})${pick("", ".n", "?.n")}`,
      code`${pick("o", "o.n", "o?.none", "o.list[0]", "(o?.none)")}!${pick("", ".n", "!")}`,
      code`${inner} ? ${inner} : ${inner}`,
      code`${pick("[", "[...o.list, ")}${inner}]`,
      code`({ ${pick("k", "[Role.A]")}: ${inner} })`,
      code`id${pick("", "<any>", "<\nany\n>", "?.<1>")}(${inner})`,
      code`(${pick("", "<T,>", "<T extends 1>")}(${pick("x", "x?", "Role", "...x")}${annotation})${annotation} => ${inner})(${inner})`,
      often(
        pick("(o.self as any)()", "(o.self)!()", "new Set<1>([1]).size", "id<1>`t`", "typeof x"),
        pick("<any>x", "(id<1>)(2)", "String((<T,\n>(a: T) => a)(1))"),
      ),
    ),
  };
});

const initializer = often(
  pick("", "", " = 1", " = 5", " = 0x10", " = 1.5", ' = "a"', " = 'A'", ' = "B"', ' = "\\u2028"'),
  pick(" = -1", " = Base.A", " = Base.B", " = 1 << 2", " = `t`", ' = "a" + "b"', ' = "abc".length', " = 1e999"),
);
const enumOf = (name) =>
  code`${pick("", "", "const ")}enum ${pick(name)} {${pick(" ", "\n")}A${initializer}, ${pick("B", '"B"')}${initializer}${pick("", ",\n", ', "c-d" = 9')} }`;

const classMember = fc.oneof(
  code`${pick("", "private ", "readonly ", "public static readonly ", "static ")}${pick("a", "b?", "get", "static", "name")}${annotation}${pick("", " = 1", " = Role.A")}${pick(";", ";", ";", "\n")}`,
  code`${pick("", "protected ", "override ", "public get ")}m()${annotation} { return ${expression} }`,
  often(
    pick("c!: 1;", "constructor(a?: 1) { super(); this.d = a; }"),
    pick(
      "declare base: 1;",
      "constructor(public p = 1) { super(); }",
      "#p = 1;",
      "accessor q = 1;",
      "[key: string]: any;",
    ),
  ),
);
const classBody = fc.array(classMember, { maxLength: 3 }).map((members) => members.join("\n"));

const localStatement = fc.oneof(
  { arbitrary: code`out(${expression})`, weight: 4 },
  code`x = ${expression}`,
  code`var y${annotation}${fc.oneof(pick(""), code` = ${expression}`)}`,
  pick(
    "(out)(3)",
    "[4].forEach((n) => out(n))",
    "+x",
    "`t`.length",
    "/a/.test('a')",
    "type T = 1",
    "interface I { a: 1 }",
  ),
  code`{ class K${pick("", "<T>")} extends Parent${pick("", "<1>")} {\n${classBody}\n}; out([{ ...new K() }, { ...K }, K.name, typeof new K().m]) }`,
  code`{ const f${annotation} = ${pick("() => 1", "(() => 1) as any", "function () {}")}; { const x = () => 1; out([f.name, x.name]) } }`,
  often(
    pick("Object.assign(Role, { A: 7 })", "try { null.a } catch (error: unknown) { out(1) }"),
    pick(
      "Role.A = 8",
      "(Role as any).B = 8",
      "delete Role.A",
      "({ k: Role.A } = { k: 6 })",
      "[Role.B] = [6]",
      "Role.A++",
    ),
  ),
);
const statements = (each, maxLength) =>
  fc.array(code`${each}${gap}`, { minLength: 1, maxLength }).map((list) => list.join(""));
const statement = often(
  localStatement,
  code`(function ()${annotation} {\n${statements(localStatement, 2)}return ${expression}\n})()`,
);

const PRELUDE = `let x = 3;
const key = "A";
const id = (value) => value;
const o = { n: 2, list: [1], self() { return this === o; } };
class Parent { constructor() { this.a = this.base = "from the parent"; } };
`;

/** Now and then a statement comes before the enums that it reads. */
export const typeScriptPrograms = code`${pick(PRELUDE)}${often(pick(""), statements(statement, 1))}${enumOf("Base")}${gap}${enumOf("Role")}${gap}${often(pick(""), pick("enum Role { C = 3 }\n", "namespace Role { export const D = 4 }\n"))}${statements(statement, 3)}`;

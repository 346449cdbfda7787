import fc from "fast-check";

// Writes small programs that exercise the corners of modules. Each builds a list, `seen`, of what it observed,
// and its schema returns that list, so that any difference shows.

/** Statements for the entry file. `n` makes names unique; `files` gains the modules they need. */
const PIECES = [
  (n) => `seen.push(v${n} ?? "unset");\nvar v${n} = ${n};\nseen.push(v${n});`,
  (n) => `seen.push(f${n}());\nfunction f${n}() { return ${n}; }`,
  (n) =>
    `enum E${n} { A = ${n} }\nenum E${n} { B = "b" }\nnamespace E${n} { export const c = 1; }\nseen.push(Object.keys(E${n}).join());`,
  (n) => `function g${n}() {}\nnamespace g${n} { export const k = ${n}; }\nseen.push(g${n}.k);`,
  (n) => `seen.push(typeof nowhere${n}, "undefined" !== typeof window, typeof setTimeout);`,
  (n) => `function t${n}(this: unknown) { return this === undefined; }\nseen.push(t${n}());`,
  (n) => `try { seen.push(late${n}); } catch { seen.push("too early"); }\nconst late${n} = 1;`,
  (n) => `class A${n} { x = 1; }\nclass B${n} extends A${n} { x!: number; }\nseen.push(new B${n}().x ?? "reset");`,
  (n) => `seen.push(await Promise.resolve(Buffer.from("é${n}").toString("hex")));`,
  (n, files) => {
    files[`t${n}.ts`] = `import { seen } from "./seen";\nexport type T${n} = 1;\nseen.push("type file ran");`;
    return `import { T${n} } from "./t${n}";\nconst typed${n}: T${n} = 1;`;
  },
  (n, files) => {
    files[`s${n}.ts`] = `import { seen } from "./seen";\nseen.push("effect ${n}");`;
    return `import "./s${n}";`;
  },
  (n, files) => {
    files[`l${n}.ts`] = `export let count${n} = 0;\nexport function bump${n}() { count${n}++; }`;
    return `import { count${n}, bump${n} } from "./l${n}";\nbump${n}();\nseen.push(count${n});`;
  },
  (n, files) => {
    files[`c${n}.ts`] = `import { early${n} } from "./schema";\nexport const got${n} = early${n}();`;
    return `import { got${n} } from "./c${n}";\nexport function early${n}() { return ${n}; }\nseen.push(got${n});`;
  },
  (n, files) => {
    files[`d${n}.ts`] = `import { seen } from "./seen";\nseen.push("lazy ${n}");\nexport default ${n};`;
    return `const later${n} = () => import("./d${n}");\nseen.push("before");\n${n % 2 ? `seen.push((await later${n}()).default);` : ""}`;
  },
  (n, files) => {
    files[`m${n}.ts`] = `export const b = 2, a = 1;\nexport default 0;`;
    files[`b${n}.ts`] = `export * from "./m${n}";\nexport { default as c } from "./m${n}";`;
    return `import * as ns${n} from "./b${n}";\nseen.push(Object.keys(ns${n}).join(), (ns${n} as any).absent ?? "absent");`;
  },
  (n, files) => {
    files[`w${n}.ts`] =
      `import { seen } from "./seen";\nseen.push("waits ${n}");\nawait new Promise((done) => setTimeout(done));\nseen.push("waited ${n}");`;
    return `import "./w${n}";`;
  },
  (n, files) => {
    files[`j${n}.cjs`] =
      `exports.a = 1;\nif (!exports.a) require("./k${n}.cjs");\nexports.b = require("./k${n}.cjs").back;`;
    files[`k${n}.cjs`] = `exports.back = Object.keys(require("./j${n}.cjs")).join();`;
    return `import cjs${n} from "./j${n}.cjs";\nseen.push(cjs${n}.b);`;
  },
];

/** Ways for a value from `./config` to reach the list. */
const USES_OF_CONFIG = [
  () => "seen.push(VALUE);",
  (n) => `const alias${n} = seen;\nalias${n}.push(VALUE);`,
  (n) => `function put${n}(value: unknown, list: unknown[]) { list.push(value); }\nput${n}(VALUE, seen);`,
  (n) =>
    `const box${n} = { n: 0, use(value: number) { this.n = value; } };\nbox${n}.use(VALUE);\nseen.push(box${n}.n);`,
  (n) => `let flag${n} = 0;\nif (VALUE) flag${n} = 1;\nseen.push(flag${n});`,
  (n) => `(globalThis as any).g${n} = VALUE;\nseen.push((globalThis as any).g${n} ?? 0);`,
  (n) => `process.env.V${n} = String(VALUE);\nseen.push(process.env.V${n} ?? "");`,
  (n) => `const inner${n}: number[] = [];\nfill({ list: inner${n} }.list);\nseen.push(inner${n}.length);`,
  (n) => `const map${n} = new Map();\n[1, 2].forEach((key) => map${n}.set(key, VALUE));\nseen.push(map${n}.size);`,
  (n) => `const unrelated${n} = VALUE + 1;`,
  (n) => `const Part${n} = z.string();\nconst route${n} = describe(Part${n});`,
];

export const CONFIG =
  "export const VALUE = 7;\nexport const fill = (list: number[]) => list.push(1);\nexport const describe = (schema: unknown) => typeof schema;";

/** The files of a program, the entry first. With `usesConfig` it also imports `./config`. */
export function programs(usesConfig) {
  const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 6 });
  const uses = fc.array(fc.constantFrom(...USES_OF_CONFIG), {
    minLength: Number(usesConfig),
    maxLength: usesConfig ? 2 : 0,
  });
  return fc.tuple(pieces, uses).map(([own, configured]) => {
    const files = { "seen.ts": "export const seen: unknown[] = [];" };
    const body = [...own, ...configured].map((piece, index) => piece(index + 1, files));
    const head = [
      'import { z } from "zod";',
      'import { seen } from "./seen";',
      usesConfig ? 'import { VALUE, fill, describe } from "./config";' : "",
    ];
    return {
      "schema.ts": [...head, ...body, "export const S = z.any().transform(() => JSON.stringify(seen));"].join("\n"),
      ...files,
    };
  });
}

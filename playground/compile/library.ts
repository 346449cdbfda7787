import { parse } from "@babel/parser";
import MagicString from "magic-string";
import { awaitsAtTopLevel, rangeOf } from "../source/ast";
import { linksOf } from "../source/imports-exports";
import { boundNames, hoistedVariables } from "../source/names";
import { DEFAULT_EXPORT } from "../source/steps";
import type { Module } from "./program";
import { erase, hideScopeObject, replaceImportExpressions } from "./rewrite";

/** A file of a package, with every module that it may load. */
export type CompiledLibrary = Omit<Module, "targets"> & { specifiers: string[] };

/** A CommonJS file of a package, which runs as it is. */
function libraryModule(name: string, code: string): Module {
  return {
    ...{ name, code, format: "commonjs", library: true, strict: false, awaits: false, implicitZod: false },
    ...{ lines: [], renamed: {}, steps: [], declares: [], undeclared: [], targets: [] },
    ...{ imports: [], required: [], exports: [], loads: [], effects: [] },
  };
}

/** The modules that a CommonJS file requires. One that only a comment names does no harm: it is never run. */
export function requiredSpecifiers(text: string): string[] {
  return [
    ...new Set(
      Array.from(text.matchAll(/\brequire\(\s*["'`]([^"'`\n]+)["'`]\s*\)/g), ([, specifier = ""]) => specifier),
    ),
  ];
}

/** Undefined for a file with no import or export statement, unless its name says that it is a module. */
function compileEsModule(name: string, text: string): CompiledLibrary | undefined {
  const { program } = parse(text, { sourceType: "module", attachComment: false });
  if (!name.endsWith(".mjs") && !program.body.some(({ type }) => /^(Import|Export)/.test(type))) return undefined;
  const { imports, exports, loads, specifiers } = linksOf({ program, text });
  const source = new MagicString(text);
  const declares = program.body.flatMap((statement) => [...boundNames(statement), ...hoistedVariables(statement)]);
  replaceImportExpressions(source, program);
  hideScopeObject(source, program, new Set(/\bthis\b/.test(text) ? imports.map(({ local }) => local) : []), []);
  for (const statement of program.body) {
    if (!/^(Import|Export)/.test(statement.type)) continue;
    const { start, end } = rangeOf(statement);
    const declaration = "declaration" in statement ? statement.declaration : undefined;
    if (!declaration) erase(source, start, end, ";");
    else if (statement.type === "ExportNamedDeclaration") erase(source, start, rangeOf(declaration).start);
    else {
      const [own] = declaration.type === "Identifier" ? [] : boundNames(declaration);
      const keywords = /export\s+default/.exec(text.slice(start, end))?.[0].length ?? 0;
      erase(source, start, start + keywords, own ? "" : `const ${DEFAULT_EXPORT} =`);
      source.appendLeft(end, ";");
      declares.push(own ?? DEFAULT_EXPORT);
      exports.push({ kind: "local", exported: "default", local: own ?? DEFAULT_EXPORT });
    }
  }
  const exported = new Set(exports.map((item) => (item.kind === "local" ? item.local : "")));
  return {
    ...libraryModule(name, source.toString()),
    ...{ imports, exports, loads, specifiers, format: "module", strict: true },
    declares: [...new Set(declares)].filter((declared) => exported.has(declared)),
    awaits: text.includes("await") && awaitsAtTopLevel(program),
  };
}

/** Packages are JavaScript already, so only their imports and exports are rewritten. */
export function compileLibrary(name: string, written: string): CompiledLibrary {
  const text = written.replace(/^\ufeff?#!.*/, "");
  if (name.endsWith(".json")) return { ...libraryModule(name, `module.exports = ${text}`), specifiers: [] };
  if (!name.endsWith(".cjs") && /(^|[\s;}])(import\s*[\w${*"']|export\s*[\w${*])/.test(text)) {
    try {
      const compiled = compileEsModule(name, text);
      if (compiled) return compiled;
    } catch {
      // Like Node, take what is no module for CommonJS.
    }
  }
  return { ...libraryModule(name, text), specifiers: requiredSpecifiers(text) };
}

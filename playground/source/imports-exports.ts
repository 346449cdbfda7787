import type { Node } from "@babel/types";
import type { Range } from "../text/position";
import { keyName, rangeOf, unwrap, walk } from "./ast";
import { boundNames } from "./names";
import type { ParsedFile } from "./parse";

/** `imported` is "*" for the whole module. */
export type Import = { local: string; imported: string; specifier: string; range: Range };

export type Export =
  | { kind: "local"; exported: string; local: string }
  | { kind: "from"; exported: string; imported: string; specifier: string }
  | { kind: "all"; specifier: string };

/** How a file is tied to other modules. */
export type Links = {
  imports: Import[];
  exports: Export[];
  /** Every module the file may load, in order. */
  specifiers: string[];
  /** The modules that run before it does, in order. The others wait for their `require` or `import()`. */
  loads: string[];
  /** Those among them that it imports for their effects alone. */
  effects: string[];
};

/** The module that `require("…")` or `import("…")` names. */
function loadedSpecifier(node: Node): string | undefined {
  if (node.type !== "CallExpression" || node.arguments[0]?.type !== "StringLiteral") return undefined;
  const { callee } = node;
  const loads = callee.type === "Import" || (callee.type === "Identifier" && callee.name === "require");
  return loads ? node.arguments[0].value : undefined;
}

/** `const { z } = require("zod")` and its kin, read as imports. Undefined for any other declarator. */
export function requiredBindings(declarator: Node): Import[] | undefined {
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const init = unwrap(declarator.init);
  const member = init.type === "MemberExpression" ? keyName(init.property, init.computed) : undefined;
  const source =
    init.type === "MemberExpression" ? init.object : init.type === "AwaitExpression" ? init.argument : init;
  const specifier = loadedSpecifier(source);
  if (specifier === undefined) return undefined;
  const { id } = declarator;
  const range = rangeOf(declarator);
  if (id.type !== "ObjectPattern")
    return boundNames(id).map((local) => ({ local, imported: member ?? "*", specifier, range }));
  return id.properties.flatMap((property) =>
    property.type === "ObjectProperty" && property.value.type === "Identifier"
      ? [{ local: property.value.name, imported: keyName(property.key) ?? "", specifier, range }]
      : [],
  );
}

export function importsOf(statement: Node): Import[] {
  if (
    statement.type === "TSImportEqualsDeclaration" &&
    statement.moduleReference.type === "TSExternalModuleReference"
  ) {
    const specifier = statement.moduleReference.expression.value;
    return [{ local: statement.id.name, imported: "*", specifier, range: rangeOf(statement) }];
  }
  if (statement.type !== "ImportDeclaration" || statement.importKind === "type") return [];
  return statement.specifiers.flatMap((item) => {
    if (item.type === "ImportSpecifier" && item.importKind === "type") return [];
    const whole = item.type === "ImportDefaultSpecifier" ? "default" : "*";
    const imported = item.type === "ImportSpecifier" ? (keyName(item.imported) ?? "") : whole;
    return [{ local: item.local.name, imported, specifier: statement.source.value, range: rangeOf(item) }];
  });
}

function exportsOf(statement: Node): Export[] {
  if ("exportKind" in statement && statement.exportKind === "type") return [];
  if (statement.type === "ExportAllDeclaration") return [{ kind: "all", specifier: statement.source.value }];
  if (statement.type !== "ExportNamedDeclaration") return [];
  if (statement.declaration)
    return boundNames(statement).map((name) => ({ kind: "local", exported: name, local: name }));
  const values = statement.specifiers.filter((item) => !("exportKind" in item && item.exportKind === "type"));
  return values.map((item): Export => {
    const exported = keyName(item.exported) ?? "";
    const local = item.type === "ExportSpecifier" ? item.local.name : "*";
    return statement.source
      ? { kind: "from", exported, imported: local, specifier: statement.source.value }
      : { kind: "local", exported, local };
  });
}

/** The module that a statement makes Node run first. TypeScript drops an import that no running code uses. */
function loadedBy(statement: Node, isUsed: (name: string) => boolean, keepsUnused: boolean): string | undefined {
  if (statement.type === "ImportDeclaration" && statement.importKind === "type") return undefined;
  if ("exportKind" in statement && statement.exportKind === "type" && "source" in statement) return undefined;
  const used = importsOf(statement).find(({ local }) => isUsed(local));
  if (used || !("source" in statement) || statement.source?.type !== "StringLiteral") return used?.specifier;
  return keepsUnused || isEffect(statement) || exportsOf(statement).length > 0 ? statement.source.value : undefined;
}

/** `import "./setup"`, which is shorter than any import with `from`. */
function isEffect(statement: Node): boolean {
  if (statement.type !== "ImportDeclaration" || statement.specifiers.length > 0) return false;
  return rangeOf(statement.source).start - rangeOf(statement).start < "import{}from".length;
}

/** `usedNames` are the names that the file's statements read; without them every import counts, as in JavaScript. */
export function linksOf({ program, text }: Pick<ParsedFile, "program" | "text">, usedNames?: Set<string>): Links {
  const imports = program.body.flatMap(importsOf);
  const exports = program.body.flatMap(exportsOf);
  const isUsed = (name: string): boolean =>
    !usedNames || usedNames.has(name) || exports.some((item) => item.kind === "local" && item.local === name);
  const loads = program.body.flatMap((statement) => loadedBy(statement, isUsed, !usedNames) ?? []);
  const effects = program.body.flatMap((item) =>
    item.type === "ImportDeclaration" && isEffect(item) ? item.source.value : [],
  );
  const specifiers = new Set([...loads, ...imports.map(({ specifier }) => specifier)]);
  if (/\b(require|import)\s*\(/.test(text)) {
    walk(program, (node) => {
      const specifier = loadedSpecifier(node);
      if (specifier !== undefined) specifiers.add(specifier);
    });
  }
  return { imports, exports, specifiers: [...specifiers], loads: [...new Set(loads)], effects };
}

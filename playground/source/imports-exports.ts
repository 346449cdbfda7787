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

function importsOf(statement: Node): Import[] {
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
  return statement.specifiers.map((item): Export => {
    const exported = keyName(item.exported) ?? "";
    const local = item.type === "ExportSpecifier" ? item.local.name : "*";
    return statement.source
      ? { kind: "from", exported, imported: local, specifier: statement.source.value }
      : { kind: "local", exported, local };
  });
}

export function linksOf({ program, text }: ParsedFile): Links {
  const imports = program.body.flatMap(importsOf);
  const exports = program.body.flatMap(exportsOf);
  const specifiers = new Set<string>();
  for (const statement of program.body) {
    const typeOnly = statement.type === "ImportDeclaration" && statement.importKind === "type";
    if ("source" in statement && statement.source && !typeOnly) specifiers.add(statement.source.value);
  }
  for (const { specifier } of imports) specifiers.add(specifier);
  if (/\b(require|import)\s*\(/.test(text)) {
    walk(program, (node) => {
      const specifier = loadedSpecifier(node);
      if (specifier !== undefined) specifiers.add(specifier);
    });
  }
  return { imports, exports, specifiers: [...specifiers] };
}

import { resolve } from "node:path";
import { format } from "prettier";
import ts from "typescript";

/** What Zod's type declarations say about one name. */
export type Declared = {
  /** `z.string` for a function, `.unwrap` for a member. */
  name: string;
  signature: string;
  /** The schema classes that declare a member. A function has none. */
  owners: string[];
  deprecated: boolean;
};

const TYPES_FILE = "node_modules/zod/v4/classic/external.d.ts";
const NAMESPACES = ["iso", "coerce"];
/** What fits the page's column without scrolling sideways. */
const LINE_WIDTH = 80;

const printer = ts.createPrinter({ removeComments: true });

/** The declaration as Zod wrote it, less the module prefixes, which mean nothing outside Zod's source. */
function textOf(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/import\("[^"]*"\)\.|\b(core|util|schemas|parse|errors|checks|JSONSchema)\.(?=[\w$])/g, "");
}

function callText(name: string, { typeParameters, parameters, type }: ts.SignatureDeclaration): string {
  const generics = typeParameters ? `<${typeParameters.map(textOf).join(", ")}>` : "";
  return `${name}${generics}(${parameters.map(textOf).join(", ")}): ${type ? textOf(type) : "unknown"};`;
}

/** Wraps long signatures. They are not statements, so Prettier is shown them as the members of an interface. */
async function wrapped(members: string[]): Promise<string> {
  const code = await format(`interface _ {\n${members.join("\n")}\n}`, {
    parser: "typescript",
    printWidth: LINE_WIDTH,
  });
  return code.trimEnd().split("\n").slice(1, -1).join("\n").replace(/^ {2}/gm, "");
}

function isDeprecated(declaration: ts.Node): boolean {
  return ts.getJSDocDeprecatedTag(declaration) !== undefined;
}

function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): Map<string, ts.Symbol> {
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, target(symbol)]));
}

async function functionsOf(checker: ts.TypeChecker, module: ts.Symbol, prefix: string): Promise<Declared[]> {
  const found: Declared[] = [];
  for (const [name, symbol] of exportsOf(checker, module)) {
    if (NAMESPACES.includes(name)) found.push(...(await functionsOf(checker, symbol, `${prefix}${name}.`)));
    const overloads = checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map((signature) => signature.getDeclaration());
    if (overloads.length === 0) continue;
    const text = await wrapped(overloads.map((overload) => callText(name, overload)));
    found.push({
      name: prefix + name,
      signature: text.replace(/^(?=\w)/gm, prefix),
      owners: [],
      deprecated: overloads.every(isDeprecated),
    });
  }
  return found;
}

/** The class that users know. Zod keeps the members of `ZodString` on `_ZodString`, and so on. */
function ownerOf({ parent }: ts.Declaration): string {
  return ts.isInterfaceDeclaration(parent) ? parent.name.text.replace(/^[_$]/, "") : "ZodType";
}

/** Each member's declarations, gathered from every exported interface that describes a schema. */
function memberDeclarations(checker: ts.TypeChecker, module: ts.Symbol): Map<string, Set<ts.Declaration>> {
  const members = new Map<string, Set<ts.Declaration>>();
  for (const symbol of exportsOf(checker, module).values()) {
    const type = symbol.flags & ts.SymbolFlags.Interface ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
    if (!type?.getProperty("safeParse")) continue;
    for (const { name, declarations = [] } of type.getProperties())
      members.set(name, new Set([...(members.get(name) ?? []), ...declarations]));
  }
  return members;
}

async function memberOf(name: string, all: ts.Declaration[]): Promise<Declared> {
  // A class that repeats a member of every schema only narrows its type.
  const common = all.filter((declaration) => ownerOf(declaration) === "ZodType");
  const declarations = common.length > 0 ? common : all;
  const owners = [...new Set(declarations.map(ownerOf))];
  const ownersByText = new Map<string, string[]>();
  for (const owner of owners) {
    const text = await wrapped([...new Set(declarations.filter((one) => ownerOf(one) === owner).map(textOf))]);
    ownersByText.set(text, [...(ownersByText.get(text) ?? []), owner]);
  }
  const blocks = Array.from(ownersByText, ([text, names]) => {
    const label = common.length > 0 ? "every schema" : names.join(", ");
    return `${`On ${label}`.replace(/(.{1,76})(?: |$)/g, "// $1\n")}${text}`;
  });
  return { name: `.${name}`, signature: blocks.join("\n"), owners, deprecated: declarations.every(isDeprecated) };
}

/** Every function that `zod` exports and every member of its schema classes, read from its type declarations. */
export async function declaredNames(): Promise<Declared[]> {
  const file = resolve(TYPES_FILE);
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
  const members = Array.from(memberDeclarations(checker, module), ([name, all]) => memberOf(name, [...all]));
  return [...(await functionsOf(checker, module, "z.")), ...(await Promise.all(members))];
}

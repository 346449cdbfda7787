import * as ts from "typescript";
import { isIdentifier } from "../text/path";
import { isSameType } from "./same-type";

const LINE_WIDTH = 60;
/** A type that grows at each level never meets itself again, so depth has to stop it. */
const MAX_DEPTH = 80;
/** TypeScript's own `CheckFlags.Readonly`, the only record of a mapped property being read-only. */
const READONLY_CHECK_FLAG = 8;

export type PrintContext = {
  program: ts.Program;
  /** The user's code; members of a union are listed in the order it mentions them. */
  sourceText: string;
  /** The schema whose type this is, for naming a recursive one. */
  nameOf(type: ts.Type): string | undefined;
};

const indent = (text: string): string => `  ${text.replaceAll("\n", "\n  ")}`;

function isCallable(type: ts.Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

/** The checker's own printer writes `any` where a type recurs without a name. This one names it. */
export class TypePrinter {
  /** Some part of the type could not be worked out. */
  incomplete = false;
  private readonly checker: ts.TypeChecker;
  private readonly open: ts.Type[] = [];
  private readonly names = new Map<ts.Type, string>();
  private readonly definitions: string[] = [];

  constructor(private readonly context: PrintContext) {
    this.checker = context.program.getTypeChecker();
  }

  /** The type, followed by the definitions of the recursive types inside it. */
  printRoot(type: ts.Type): string {
    return [this.print(type), ...this.definitions].join("\n\n");
  }

  private nameFor(type: ts.Type): string {
    const known = this.names.get(type);
    if (known) return known;
    const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol?.name;
    const declared =
      type.symbol?.flags & ts.SymbolFlags.Interface && !this.checker.isArrayType(type) ? type.symbol.name : undefined;
    const wanted = alias ?? declared ?? this.context.nameOf(type) ?? "Recursive";
    const taken = [...this.names.values()];
    const name = taken.includes(wanted) ? `${wanted}${taken.length + 1}` : wanted;
    this.names.set(type, name);
    return name;
  }

  private print(given: ts.Type): string {
    const type = [...this.open, ...this.names.keys()].find((known) => isSameType(this.checker, known, given)) ?? given;
    if (this.open.includes(type) || this.names.has(type)) return this.nameFor(type);
    if (type.flags & ts.TypeFlags.Any && type !== this.checker.getAnyType()) this.incomplete = true;
    const isLeaf =
      !(type.flags & ts.TypeFlags.StructuredType) || type.flags & (ts.TypeFlags.Boolean | ts.TypeFlags.EnumLike);
    if (isLeaf || this.open.length > MAX_DEPTH)
      return this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    this.open.push(type);
    const text = this.printStructure(type);
    this.open.pop();
    const name = this.names.get(type);
    if (!name || this.open.length === 0) return text;
    this.definitions.push(`type ${name} = ${text};`);
    return name;
  }

  private printOperand(type: ts.Type): string {
    const text = this.print(type);
    const isLoose =
      (type.isUnionOrIntersection() && /[|&]/.test(text)) ||
      (isCallable(type) && /^(\(|<|(abstract )?new |typeof )/.test(text)) ||
      text.startsWith("readonly ");
    return isLoose ? (text.startsWith("| ") ? `(\n${indent(text)}\n)` : `(${text})`) : text;
  }

  private printStructure(type: ts.Type): string {
    const { checker } = this;
    if (type.isUnion()) return this.printUnion(type);
    if (type.isIntersection()) return type.types.map((part) => this.printOperand(part)).join(" & ");
    const alias = type.aliasSymbol?.name ?? "";
    const generic = (name: string, parameters: readonly ts.Type[] = []): string =>
      parameters.length > 0 ? `${name}<${parameters.map((parameter) => this.print(parameter)).join(", ")}>` : name;
    if (alias === "$brand" || alias === "BRAND") return generic(`z.${alias}`, type.aliasTypeArguments);
    if (alias === "Record" && type.getProperties().length === 0) return generic(alias, type.aliasTypeArguments);
    const reference = type as ts.TypeReference;
    const parameters = reference.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(reference) : [];
    if (checker.isTupleType(type)) return this.printTuple(reference as ts.TupleTypeReference, parameters);
    if (checker.isArrayType(type) && parameters[0])
      return `${type.symbol.name === "ReadonlyArray" ? "readonly " : ""}${this.printOperand(parameters[0])}[]`;
    const byChecker = (): string =>
      checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      );
    // The type of a class or an enum itself shares its symbol with the type of its values.
    const isValueItself =
      reference.objectFlags & ts.ObjectFlags.Anonymous &&
      type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum);
    if (isValueItself) return byChecker();
    if (this.keepsItsName(type))
      return generic(type.symbol.name, parameters.slice(0, reference.target?.typeParameters?.length ?? 0));
    const [signature, overload] = type.getCallSignatures();
    const isSpecial =
      signature &&
      (overload ||
        signature.typeParameters ||
        signature.thisParameter ||
        checker.getTypePredicateOfSignature(signature) ||
        type.getProperties().length > 0);
    if (isSpecial || type.getConstructSignatures().length > 0) return byChecker();
    return signature ? this.printSignature(signature) : this.printObject(type);
  }

  /** Classes and library interfaces such as `Date` say more by name than spelled out. */
  private keepsItsName({ symbol }: ts.Type): boolean {
    if (symbol?.flags & ts.SymbolFlags.Class) return true;
    return (
      Boolean(symbol?.flags & ts.SymbolFlags.Interface) &&
      symbol.declarations?.some((node) => node.getSourceFile().isDeclarationFile) === true
    );
  }

  private position(type: ts.Type): number {
    if (type.flags & ts.TypeFlags.Undefined) return Number.MAX_SAFE_INTEGER;
    if (type.flags & ts.TypeFlags.Null) return Number.MAX_SAFE_INTEGER - 1;
    if (type.isStringLiteral())
      return Math.min(...['"', "'"].map((quote) => this.context.sourceText.indexOf(quote + type.value + quote) >>> 0));
    const isOwnObject = type.flags & ts.TypeFlags.Object && !this.keepsItsName(type);
    return isOwnObject
      ? Math.max(0, ...type.getProperties().map((property) => property.declarations?.[0]?.pos ?? 0))
      : 0;
  }

  private printUnion(type: ts.UnionType): string {
    const left = new Set(type.types);
    const parts: string[] = [];
    // The checker flattens unions, so `boolean`, an enum or a recursive union has to be found among the members.
    const wholes = [
      ...this.open.slice(0, -1),
      ...this.names.keys(),
      ...type.types.map((member) => this.checker.getBaseTypeOfLiteralType(member)),
    ];
    for (const whole of wholes) {
      if (whole === type || !whole.isUnion() || !whole.types.every((member) => left.has(member))) continue;
      if (this.open.includes(whole) && !whole.aliasSymbol && whole !== this.open[0]) continue;
      for (const member of whole.types) left.delete(member);
      parts.push(this.print(whole));
    }
    const members = [...left].sort((a, b) => this.position(a) - this.position(b));
    parts.push(...members.map((member) => (isCallable(member) ? this.printOperand(member) : this.print(member))));
    const oneLine = parts.join(" | ");
    const isOneBlock = parts.filter((part) => part !== "null" && part !== "undefined").length === 1;
    if (isOneBlock || (oneLine.length <= LINE_WIDTH && !oneLine.includes("\n"))) return oneLine;
    return parts.map((part) => `| ${part.replaceAll("\n", "\n  ")}`).join("\n");
  }

  private printTuple({ target }: ts.TupleTypeReference, elements: readonly ts.Type[]): string {
    const parts = target.elementFlags.map((flags, index) => {
      const element = elements[index] as ts.Type;
      if (flags & ts.ElementFlags.Rest) return `...${this.printOperand(element)}[]`;
      return flags & ts.ElementFlags.Optional ? `${this.printOperand(element)}?` : this.print(element);
    });
    return `${target.readonly ? "readonly " : ""}[${parts.join(", ")}]`;
  }

  private printSignature(signature: ts.Signature): string {
    const parameters = signature.parameters.map((parameter) => {
      const declaration = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      const name = `${declaration?.dotDotDotToken ? "..." : ""}${parameter.name}${declaration?.questionToken || declaration?.initializer ? "?" : ""}`;
      return `${name}: ${this.print(this.checker.getTypeOfSymbol(parameter))}`;
    });
    return `(${parameters.join(", ")}) => ${this.print(signature.getReturnType())}`;
  }

  private printObject(type: ts.Type): string {
    const member = (head: string, value: ts.Type): string => {
      const text = this.print(value);
      return text.startsWith("| ") ? `${head}:\n${indent(text)};` : `${head}: ${text};`;
    };
    // Zod's types list the optional keys last; the reader expects the order of the schema.
    const properties = type
      .getProperties()
      .toSorted((a, b) => (a.declarations?.[0]?.pos ?? 0) - (b.declarations?.[0]?.pos ?? 0));
    const members = [
      ...properties.map((property) => member(this.propertyHead(property), this.checker.getTypeOfSymbol(property))),
      ...this.checker
        .getIndexInfosOfType(type)
        .map((index) =>
          member(`${index.isReadonly ? "readonly " : ""}[key: ${this.print(index.keyType)}]`, index.type),
        ),
    ];
    return members.length === 0 ? "{}" : `{\n${members.map(indent).join("\n")}\n}`;
  }

  private propertyHead(property: ts.Symbol): string {
    const checkFlags = (property as { links?: { checkFlags?: number } }).links?.checkFlags;
    const declaration = property.valueDeclaration;
    const isReadonly = checkFlags
      ? checkFlags & READONLY_CHECK_FLAG
      : declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    const name = property.name.startsWith("__@")
      ? this.checker.symbolToString(property)
      : isIdentifier(property.name)
        ? property.name
        : JSON.stringify(property.name);
    return `${isReadonly ? "readonly " : ""}${name}${property.flags & ts.SymbolFlags.Optional ? "?" : ""}`;
  }
}

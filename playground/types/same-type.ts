import * as ts from "typescript";

/** Past this depth two types that have agreed so far are taken to go on agreeing, as a recursive type does. */
const MAX_DEPTH = 12;

function hasFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return Boolean(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & flag);
}

/** Compares part by part. Assignability would not do, since `any` is assignable to and from everything. */
function areAlike(checker: ts.TypeChecker, a: ts.Type, b: ts.Type, assumed: [ts.Type, ts.Type][]): boolean {
  if (a === b || assumed.some(([first, second]) => first === a && second === b)) return true;
  if (a.flags !== b.flags) return false;
  if (assumed.length > MAX_DEPTH) return true;
  const alike = (first: ts.Type, second: ts.Type | undefined): boolean =>
    second !== undefined && areAlike(checker, first, second, [...assumed, [a, b]]);
  if (a.isUnionOrIntersection() && b.isUnionOrIntersection())
    return (
      a.types.length === b.types.length && a.types.every((member) => b.types.some((other) => alike(member, other)))
    );
  if (hasFlag(a, ts.ObjectFlags.Reference) && hasFlag(b, ts.ObjectFlags.Reference)) {
    const [first, second] = [a, b] as [ts.TypeReference, ts.TypeReference];
    const others = checker.getTypeArguments(second);
    return (
      first.target === second.target &&
      checker.getTypeArguments(first).every((type, index) => alike(type, others[index]))
    );
  }
  if (!hasFlag(a, ts.ObjectFlags.Mapped) || !hasFlag(b, ts.ObjectFlags.Mapped))
    return Boolean(a.flags & ts.TypeFlags.Any);
  const [own, other] = [a.getProperties(), b.getProperties()];
  const [ownIndexes, otherIndexes] = [checker.getIndexInfosOfType(a), checker.getIndexInfosOfType(b)];
  const isSameProperty = (property: ts.Symbol, index: number): boolean => {
    const twin = other[index] as ts.Symbol;
    return (
      property.name === twin.name &&
      property.declarations?.[0] === twin.declarations?.[0] &&
      !((property.flags ^ twin.flags) & ts.SymbolFlags.Optional) &&
      alike(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(twin))
    );
  };
  return (
    own.length === other.length &&
    ownIndexes.length === otherIndexes.length &&
    own.every(isSameProperty) &&
    ownIndexes.every(({ type }, index) => alike(type, otherIndexes[index]?.type))
  );
}

/** The checker can build one schema's object type twice, so identity alone would miss a cycle's first turn. */
export function isSameType(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  const isObjectOfSchema = (type: ts.Type): boolean =>
    hasFlag(type, ts.ObjectFlags.Mapped) && type.getProperties()[0]?.declarations !== undefined;
  return a === b || (isObjectOfSchema(a) && isObjectOfSchema(b) && areAlike(checker, a, b, []));
}

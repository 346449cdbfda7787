import * as ts from "typescript";
import { listOf } from "../text/words";

// Remarks on inferred types that explain a type error the user is likely to meet in their own editor.

export type Sides = {
  checker: ts.TypeChecker;
  input: ts.Type;
  output: ts.Type;
  name: string;
  code: string;
  isZod3: boolean;
};

function resolverNote({ checker, input, output, name, code }: Sides): string | undefined {
  if (!/\b(zodResolver|standardSchemaResolver|useForm)\b/.test(code) || checker.isTypeAssignableTo(input, output))
    return undefined;
  const causes = input.getProperties().flatMap((property) => {
    const twin = output.getProperty(property.name);
    const [before, after] = [checker.getTypeOfSymbol(property), twin && checker.getTypeOfSymbol(twin)];
    if (!after || checker.isTypeAssignableTo(before, after)) return [];
    const isFilledIn =
      checker.isTypeAssignableTo(checker.getNonNullableType(before), after) && !(before.flags & ts.TypeFlags.Unknown);
    const why =
      before.flags & ts.TypeFlags.Unknown
        ? "is coerced or preprocessed, so its input is `unknown`"
        : isFilledIn
          ? "has a default, so it is optional only in the input"
          : "is transformed";
    return `\`${property.name}\` ${why}`;
  });
  const because = causes.length > 0 ? `: ${listOf(causes.slice(0, 3))}` : "";
  return `The input and output types differ${because}. A form holds the input, so a resolver does not fit \`useForm<z.infer<typeof ${name}>>\`. Write \`useForm<z.input<typeof ${name}>, unknown, z.output<typeof ${name}>>\`, or leave the type out.`;
}

function strictNote({ output, code, isZod3 }: Sides): string | undefined {
  const hasRequiredKey =
    output.flags & ts.TypeFlags.Object &&
    output.getProperties().some(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  if (!isZod3 || !hasRequiredKey || !/\.(infer|output|TypeOf)</.test(code)) return undefined;
  return "If every key looks optional in your editor, turn on `strict` in tsconfig.json. Without it every type includes `undefined`, which is how Zod 3 tells that a key is optional.";
}

export function notesOnTypes(sides: Sides): string[] {
  return [resolverNote(sides), strictNote(sides)].filter((note) => note !== undefined);
}

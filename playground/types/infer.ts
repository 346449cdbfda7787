import * as ts from "typescript";
import { rangeOf, unwrap } from "../source/ast";
import type { Candidate } from "../source/candidates";
import { type FilePlan, findCandidate } from "../source/plan";
import { expressionFor } from "../source/prune";
import { isMadeUp } from "../source/steps";
import { isIdentifier } from "../text/path";
import type { Range } from "../text/position";
import { notesOnTypes } from "./notes";
import type { InferredTypes } from "./pack";
import { TypePrinter } from "./print-type";
import type { Project, ProjectFile } from "./project";
import { isSameType } from "./same-type";

/** A variable or a function whose type refers to itself or is too deep, which TypeScript gives up on. */
const IMPLICIT_ANY_ERRORS = [2589, 7022, 7023, 7024];

const GAVE_UP = "TypeScript could not work out the parts shown as any. See the errors marked in the editor.";

type Side = "input" | "output";

function propertyType(checker: ts.TypeChecker, type: ts.Type | undefined, name: string): ts.Type | undefined {
  const property = type?.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

function sideOf(checker: ts.TypeChecker, schema: ts.Type | undefined, side: Side): ts.Type | undefined {
  return (
    propertyType(checker, propertyType(checker, schema, "_zod"), side) ?? propertyType(checker, schema, `_${side}`)
  );
}

function nodeAt(parent: ts.Node, range: Range): ts.Node {
  if (parent.getStart() === range.start && parent.end === range.end && ts.isExpression(parent)) return parent;
  const child = ts.forEachChild(parent, (node) =>
    node.pos <= range.start && node.end >= range.end ? node : undefined,
  );
  return child ? nodeAt(child, range) : parent;
}

function variableType(program: ts.Program, path: string, name: string): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const symbol = checker.resolveName(name, program.getSourceFile(path), ts.SymbolFlags.Value, false);
  return symbol && checker.getTypeOfSymbol(symbol);
}

function expressionRange(plan: FilePlan, { binding, inline, range }: Candidate): Range {
  const value = inline ? undefined : plan.steps.find(({ declares }) => declares.includes(binding))?.value;
  return value ? rangeOf(value.type === "AssignmentExpression" ? unwrap(value.right) : value) : range;
}

function codeWithoutBareShape({ text, length, plan }: ProjectFile): string {
  return plan?.bareShapeAt === undefined ? text : text.slice(0, plan.bareShapeAt) + text.slice(length);
}

/** A bare shape has the types of the object schema made from it, so the checker is asked for those. */
function shapeType(
  project: Project,
  file: ProjectFile,
  plan: FilePlan,
  candidate: Candidate,
  isZod4: boolean,
): [ts.Program, ts.Type | undefined] {
  const shape = expressionFor(plan, candidate).code;
  const library = isZod4 ? "zod/v4-mini" : project.hasZodPath("zod/v3") ? "zod/v3" : "zod";
  project.write(
    file.path,
    `${codeWithoutBareShape(file)}\nimport * as __zl_zod from "${library}";\nconst __zl_shape = __zl_zod.object(${shape});`,
  );
  const program = project.service.getProgram() as ts.Program;
  return [program, variableType(program, file.path, "__zl_shape")];
}

function schemaType(
  project: Project,
  file: ProjectFile,
  plan: FilePlan,
  candidate: Candidate,
): [ts.Program, ts.Type | undefined] {
  const program = project.service.getProgram() as ts.Program;
  const checker = program.getTypeChecker();
  if (candidate.range.start === plan.bareShapeAt || candidate.inline?.environment) {
    return shapeType(
      project,
      file,
      plan,
      candidate,
      project.hasZodPath("zod/mini")
        ? !plan.specifiers.includes("zod/v3")
        : plan.specifiers.some((path) => path.includes("v4")),
    );
  }
  const node =
    isMadeUp(candidate.binding) &&
    nodeAt(program.getSourceFile(file.path) as ts.SourceFile, expressionRange(plan, candidate));
  const type = !node
    ? variableType(program, file.path, candidate.binding)
    : candidate.inline?.factory
      ? checker.getSignatureFromDeclaration(node.parent as ts.SignatureDeclaration)?.getReturnType()
      : checker.getTypeAtLocation(node);
  const [member] = type && !sideOf(checker, type, "output") ? type.getProperties() : [];
  return member
    ? shapeType(project, file, plan, candidate, checker.getTypeOfSymbol(member).getProperty("_zod") !== undefined)
    : [program, type];
}

/** The input and output types of a schema, as the checker infers them. */
export function inferTypes(project: Project, id: string): InferredTypes | undefined {
  const found = findCandidate(
    project.files.map(({ plan }) => plan),
    id,
  );
  const file = found && project.files[found.index];
  if (!found || !file) return undefined;
  const { plan, candidate } = found;
  // The checker reports an error such as "excessively deep" only the first time it meets it, so checking comes first.
  const errors = project.service.getSemanticDiagnostics(file.path);
  const [program, schema] = schemaType(project, file, plan, candidate);
  const checker = program.getTypeChecker();
  const named = project.files.flatMap(({ path, plan: own }) =>
    (own?.candidates ?? []).filter(({ id: name }) => isIdentifier(name)).map(({ id: name }) => ({ path, name })),
  );
  const print = (side: Side): { text: string; incomplete: boolean } | undefined => {
    const root = sideOf(checker, schema, side);
    const nameOf = (type: ts.Type): string | undefined =>
      type === root && isIdentifier(candidate.id)
        ? candidate.id
        : named.find(({ path, name }) =>
            isSameType(
              checker,
              sideOf(checker, variableType(program, path, name), side) ?? checker.getNeverType(),
              type,
            ),
          )?.name;
    const printer = new TypePrinter({ program, sourceText: project.files.map(({ text }) => text).join(""), nameOf });
    return root && { text: printer.printRoot(root), incomplete: printer.incomplete };
  };
  const [input, output] = [print("input"), print("output")];
  const gaveUp = errors.some(({ code }) => IMPLICIT_ANY_ERRORS.includes(code));
  const isAny = schema !== undefined && Boolean(schema.flags & ts.TypeFlags.Any);
  if (!input || !output) return isAny && gaveUp ? { input: "any", output: "any", note: GAVE_UP } : undefined;
  const isPartial = input.incomplete || output.incomplete || (/\bany\b/.test(output.text) && gaveUp);
  const remarks = notesOnTypes({
    checker,
    input: sideOf(checker, schema, "input") as ts.Type,
    output: sideOf(checker, schema, "output") as ts.Type,
    name: isIdentifier(candidate.id) ? candidate.id : "schema",
    code: project.files.map(({ text }) => text).join("\n"),
    isZod3: !schema?.getProperty("_zod"),
  });
  return {
    input: input.text,
    output: output.text,
    note: isPartial ? GAVE_UP : undefined,
    ...(remarks.length > 0 && { remarks }),
  };
}

const FUNCTION = "Write `z.function({ input: […], output: … })`.";

/** The methods and functions of Zod 3 that Zod 4 does not have, each with what to do instead. Backticks mark code. */
export const REMOVED_CALLS: Record<string, string> = {
  args: FUNCTION,
  returns: FUNCTION,
  deepPartial: "Call `.partial()` at each level, or `z.deepPartial(schema)` where your version has it.",
  ip: "Use `z.ipv4()` or `z.ipv6()`.",
  cidr: "Use `z.cidrv4()` or `z.cidrv6()`.",
  nonstrict: "Use `z.looseObject()`.",
  innerType: "A refinement no longer wraps its schema, so drop the call.",
  ostring: "Write `z.string().optional()`.",
  onumber: "Write `z.number().optional()`.",
  oboolean: "Write `z.boolean().optional()`.",
};

/** Those of them that name a Zod method whatever they are called on. `ip` or `args` could be anything's. */
export const UNMISTAKABLE_CALLS: string[] = ["deepPartial", "innerType", "nonstrict"];

/** What replaces a call that Zod 4 removed. Undefined for any other name. */
export function insteadOfRemoved(name: string): string | undefined {
  return Object.hasOwn(REMOVED_CALLS, name) ? REMOVED_CALLS[name] : undefined;
}

/** Calls that Zod 4 still has, and that work differently there or are deprecated. */
export const CHANGED_CALLS: Record<string, string> = {
  setErrorMap: "setErrorMap() gets Zod 4's issues, whose codes differ. Rewrite the map for z.config({ customError }).",
  promise: "z.promise() is deprecated. Await the value before parsing it.",
};

/** Types, properties and options that Zod 4 removed or changed, by the text that shows a use of one. */
export const REMOVED_NAMES: Record<string, string> = {
  ZodEffects: "ZodEffects is gone. A refinement lives in its schema, and a transform is a ZodPipe.",
  AnyZodObject: "AnyZodObject is gone. Use z.ZodObject.",
  ZodTypeDef: "ZodTypeDef is gone. ZodType now takes only Output and Input.",
  _def: "_def has moved to _zod.def, and its fields differ.",
  "ctx.path": "A refinement's context has no path.",
  "error.errors": "error.errors is gone. Use error.issues.",
  errorMap: "An error map's arguments differ in Zod 4. Rewrite it as the error option.",
};

// All that is worked out after the verdict or on a click. The browser downloads it only then.
export { findFixes } from "../../hints/fixes/find-fixes";
export { moveToZod4 } from "../../tools/migrate/move-to-zod4";
export { checkProvider } from "../../tools/providers/provider-check";
export { traceValue } from "../../tools/trace/trace-value";

// All that is worked out after the verdict or on a click. The browser downloads it only then.
export { findFixes } from "./fixes";
export { moveToZod4 } from "./move-to-zod4";
export { checkProvider } from "./provider-check";
export { traceValue } from "./trace-value";

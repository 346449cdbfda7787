// The one way into the engine for the interface, the command and the docs build. Running code takes a host, which is
// `browser/` or `node/`. The page's build leaves out whatever a file does not import from here by name.

export { type Fix, fixInFile, withChange } from "../hints/edits/edits";
export type { HintFix } from "../hints/fixes/find-fixes";
export { mayHaveFix } from "../hints/kinds";
export { FORMAT_IDS, FORMATS, formatNamed, formatOfFile, type InputFormat } from "../input/formats";
export type { FoundSchema, Listing } from "../project/list-schemas";
export { skippedNote } from "../project/skipped-note";
export { isObject, isPlain } from "../report/values/containers";
export { outermostSchema } from "../report/verdict/choose-schema";
export type {
  Branch,
  Explanation,
  Facts,
  Hint,
  Issue,
  Missing,
  Place,
  Problem,
  Status,
  UnionReport,
} from "../report/verdict/replies";
export { fileNameFor, isPackageName, splitSpecifier } from "../source/resolve";
export { groupVersions, jsonSchemaChanges } from "../tools/compare-versions/version-groups";
export { type Comparison, type Difference, isBreaking, type Result } from "../tools/diff/difference";
export { ODDITY_NOTES, summaryOf } from "../tools/diff/summary";
export type { Rule } from "../tools/find-rule/find-rule";
export type { Generated } from "../tools/generate/generated";
export type { Mistake } from "../tools/grade/mistake";
export type { Remark } from "../tools/migrate/moved-file";
export { PROVIDER_NAMES, suggestedProvider } from "../tools/providers/names";
export { findingText, keptText, maskingText } from "../tools/redact/sentences";
export { type ToolResult, type Tools, toolsOn } from "../tools/registry";
export type { Shared, ShareOptions } from "../tools/share/prepare-share";
export { cutText, lengthWarning, UNCUT_TEXT } from "../tools/share/sentences";
export type { Described, InferredTypes, QueriedType, TypeProblem } from "../types/pack";
export type { Code, Cursor } from "../types/workspace";
export {
  DEFAULT_VERSION,
  isBundled,
  isExactVersion,
  isOlderThanNewest,
  LAST_ZOD_3,
  nearestVersion,
  versionOrder,
  ZOD_VERSIONS,
  type ZodVersion,
} from "../zod/versions";
export { type Case, caseOf } from "./case";
export { describeResult } from "./compare-results";
export { pinSnippet } from "./pin";
export type { RecordCause, RecordExample, RecordsReport } from "./records/records-report";
export {
  type Cause,
  type InputResult,
  ISSUES_AT_FIRST,
  type Report,
  type RunOptions,
  type VersionResult,
} from "./run-report";

import { difference } from "../../engine/compare-results";
import type { InputResult, VersionResult } from "../../engine/run-report";
import { isObject } from "../../report/values/containers";
import { formatPath, type Path } from "../../text/path";
import { listOf } from "../../text/words";

export type VersionGroup = { versions: string[]; result: InputResult; change?: string };

/** Groups the versions that agree. Each group but the first says what changed in its first version. */
export function groupVersions(results: VersionResult[]): VersionGroup[] {
  const groups: VersionGroup[] = [];
  const textVaries = results.some(({ varies }) => varies);
  for (const [index, { version, result }] of results.entries()) {
    const agreeing = groups.find((group) => !difference(group.result, result, textVaries));
    const previous = results[index - 1];
    if (agreeing) agreeing.versions.push(version);
    else
      groups.push({
        versions: [version],
        result,
        change: previous && `Changed in ${version}: ${difference(previous.result, result, textVaries)}`,
      });
  }
  return groups;
}

/** The paths at which two JSON values differ. The order of keys does not count. */
function differingPaths(a: unknown, b: unknown, path: Path = []): Path[] {
  if (!isObject(a) || !isObject(b)) return a === b ? [] : [path];
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].flatMap((key) =>
    differingPaths(a[key], b[key], [...path, key]),
  );
}

/** One sentence for each version whose JSON Schema is not that of the version before it. */
export function jsonSchemaChanges(results: VersionResult[]): string[] {
  const exported = results.flatMap(({ version, jsonSchema }) =>
    jsonSchema ? [{ version, value: JSON.parse(jsonSchema) as unknown }] : [],
  );
  const varies = results.some((result) => result.varies);
  return exported.flatMap(({ version, value }, index) => {
    const paths = differingPaths(exported[index - 1]?.value ?? value, value).filter(
      (path) => !varies || !path.includes("default"),
    );
    const shown = paths.slice(0, 3).map((path) => formatPath(path));
    return paths.length > 0
      ? `Changed in ${version}: ${listOf(paths.length > 3 ? [...shown, `${paths.length - 3} more`] : shown)}`
      : [];
  });
}

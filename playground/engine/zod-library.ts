import type { Module, Program } from "../compile/program";
import type { Snippet } from "../snippet/snippet";
import { zodRangeIn } from "../source/resolve";
import { messageOf } from "../text/words";
import { isBundled, isExactVersion, type Library, libraryFor, nearestVersion } from "../zod/versions";
import type { EngineHost } from "./host";
import type { Notice } from "./run-report";

function usesZodInPackage({ library, name, targets }: Module): boolean {
  return library === true && (name.includes("node_modules/zod/") || targets.some(([, { kind }]) => kind === "zod"));
}

/** An import such as `npm:zod@3.23.8` names its own version. */
function otherVersionNotice(program: Program | undefined, version: string): Notice[] {
  const [specifier] = program?.modules.flatMap(({ targets }) => targets.map(([name]) => name).filter(zodRangeIn)) ?? [];
  const named = specifier && nearestVersion(zodRangeIn(specifier));
  if (!named || named[0] === version[0]) return [];
  const text = `The code imports "${specifier}", but runs here on Zod ${version}.`;
  return [{ kind: "version", text, actions: [{ label: `Switch to Zod ${named}`, snippet: { zod: named } }] }];
}

/** Exactly this version of Zod. Throws an error whose message is a clause if it cannot be had. */
export async function exactLibrary(
  host: EngineHost,
  snippet: Snippet,
  version: string,
  program?: Program,
): Promise<Library> {
  if (isBundled(version) && version !== host.patchedZod) {
    const library = libraryFor(snippet, version);
    // A package may import any part of Zod.
    return {
      ...library,
      whole: library.whole || program?.modules.some(usesZodInPackage) === true,
    };
  }
  if (!host.packages || !isExactVersion(version)) throw new Error("");
  const source = await (await host.packages()).zodSource(
    version,
    await host.readGenerated("json-schema-converter.txt"),
    host.compiler,
  );
  return { version, whole: true, source };
}

/** The version that the snippet asks for, or failing that the nearest bundled one, with a notice. */
export async function askedLibrary(
  host: EngineHost,
  snippet: Snippet,
  program: Program | undefined,
  notices: Notice[],
): Promise<Library> {
  const nearest = nearestVersion(snippet.zod);
  notices.push(...otherVersionNotice(program, nearest));
  try {
    return await exactLibrary(host, snippet, snippet.zod ?? nearest, program);
  } catch (error) {
    const reason = messageOf(error);
    notices.push({
      kind: "version",
      text: `Zod ${snippet.zod} is not bundled${reason && ` and could not be loaded (${reason})`}, so this runs on the nearest version, ${nearest}.`,
      actions: reason && !host.isProject ? [{ label: "Try again", retry: true }] : undefined,
    });
    return exactLibrary(host, snippet, nearest, program);
  }
}

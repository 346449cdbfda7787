/** What a module specifier refers to. */
export type Target =
  | { kind: "zod"; path: string }
  /** `guessed`: only the end of the path matches. */
  | { kind: "file"; name: string; guessed?: boolean }
  | { kind: "missing" };

export type Importer = { name: string; specifiers?: string[]; bound?: Record<string, string> };

/** Packages that hand out Zod itself. Those that add methods to it are not here: they would need stand-ins. */
const ZOD_ALIASES =
  /^(astro\/zod|astro:schema|@zod\/zod|(npm|jsr):(@zod\/)?zod(@[^/]+)?|https:\/\/(esm\.sh\/zod|deno\.land\/x\/zod)(@[^/]+)?(\/mod\.ts)?)(?=$|\/)/;

function stem(path: string): string {
  return path.replace(/\.(d\.)?[cm]?[jt]sx?$/, "").replace(/\/index$/, "");
}

export function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

function withoutAlias(path: string): string {
  return path.replace(/^(\.\.\/)+|^[@~#]\/|^[~#$]/, "").replace(/^src\//, "");
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Whether the import names a package, as opposed to a file of the project by its path or a usual alias. */
export function isPackageName(specifier: string): boolean {
  return !isRelative(specifier) && !/^([@~#]\/|[~#$/]|src\/)/.test(specifier);
}

/** `@scope/name/sub/path` as the package's name and `./sub/path`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [name = ""] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

function pathOf(specifier: string, importer: string): string {
  return isRelative(specifier) ? normalise(`${importer}/../${specifier}`) : specifier;
}

export function zodPath(specifier: string): string | undefined {
  if (specifier === "@zod/mini") return "zod/mini";
  const path = specifier.replace(ZOD_ALIASES, "zod");
  return /^zod($|\/)/.test(path) ? path.replace(/(\/index)?\.[cm]?js$/, "") : undefined;
}

/** The version or range in an import such as `npm:zod@^3.23`. */
export function zodRangeIn(specifier: string): string | undefined {
  return /^(?:npm:|jsr:|https:).*?\bzod@v?([^/?]+)/.exec(specifier)?.[1];
}

/**
 * An exact path wins. Failing that, a local-looking import takes the one file whose path it ends with,
 * because dropped files lose their folders.
 */
function findModule(specifier: string, importer: string, fileNames: readonly string[]): Target {
  const zod = zodPath(specifier);
  if (zod) return { kind: "zod", path: zod };
  const wanted = stem(`/${pathOf(specifier, importer)}`);
  const others = fileNames.filter((name) => name !== importer);
  const stemOf = (name: string): string => stem(`/${normalise(name)}`);
  const exact =
    others.find((name) => normalise(name) === pathOf(specifier, importer)) ??
    others.find((name) => stemOf(name) === wanted);
  // No real file is called `@scope/name.ts`, so one of that name was made to stand for the package.
  if (isPackageName(specifier))
    return exact?.startsWith("@") ? { kind: "file", name: exact, guessed: true } : { kind: "missing" };
  if (exact) return { kind: "file", name: exact };
  const tail = (path: string): string => `/${withoutAlias(path.slice(1))}`;
  const same = others.filter((name) => tail(stemOf(name)) === tail(wanted));
  const near = others.filter(
    (name) => tail(wanted).endsWith(tail(stemOf(name))) || stemOf(name).endsWith(tail(wanted)),
  );
  const [only, ...more] = same.length > 0 ? same : near;
  return only && more.length === 0 ? { kind: "file", name: only, guessed: true } : { kind: "missing" };
}

/** One file cannot stand for both `./user/schema` and `./post/schema`, so a guess that two imports share is no answer. */
export function resolveModule(specifier: string, importer: Importer, fileNames: readonly string[]): Target {
  const bound = importer.bound && Object.hasOwn(importer.bound, specifier) ? importer.bound[specifier] : undefined;
  if (bound !== undefined && fileNames.includes(bound)) return { kind: "file", name: bound };
  const target = findModule(specifier, importer.name, fileNames);
  // An empty name records that the project's own resolver chose none of these files, so there is nothing to guess.
  if (bound === "" && target.kind === "file" && target.guessed) return { kind: "missing" };
  const place = (other: string): string => withoutAlias(stem(pathOf(other, importer.name)));
  const isRival = (other: string): boolean => {
    const rival = findModule(other, importer.name, fileNames);
    if (rival.kind !== "file" || target.kind !== "file" || rival.name !== target.name) return false;
    // A file that is imported by its path is hardly imported by an alias as well.
    return !rival.guessed || place(other) !== place(specifier);
  };
  return target.kind === "file" && target.guessed && importer.specifiers?.some(isRival) ? { kind: "missing" } : target;
}

/** The name for a new file that would satisfy the import. */
export function fileNameFor(specifier: string, importer: string): string {
  const path = pathOf(specifier, importer);
  return path.endsWith(".json") ? path : `${stem(path) || "index"}.ts`;
}

/** `z` from a package is Zod, re-exported. From the project's own files it may be anything. */
export function isReexportedZod(specifier: string, imported: string): boolean {
  return imported === "z" && /^(@\w|\w)/.test(specifier) && !specifier.startsWith("src/");
}

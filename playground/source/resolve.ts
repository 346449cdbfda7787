/** What a module specifier refers to. */
export type Target = { kind: "zod"; path: string } | { kind: "file"; name: string } | { kind: "missing" };

/** Packages that hand out Zod itself. Those that add methods to it are not here: they would need stand-ins. */
const ZOD_ALIASES =
  /^(astro\/zod|astro:schema|(npm|jsr):(@zod\/)?zod(@[^/]+)?|https:\/\/(esm\.sh\/zod|deno\.land\/x\/zod)(@[^/]+)?(\/mod\.ts)?)(?=$|\/)/;

function stem(path: string): string {
  return path.replace(/\.(d\.)?[cm]?[jt]sx?$/, "").replace(/\/index$/, "");
}

function normalise(path: string): string {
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

function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

function pathOf(specifier: string, importer: string): string {
  return isRelative(specifier) ? normalise(`${importer}/../${specifier}`) : specifier;
}

export function zodPath(specifier: string): string | undefined {
  if (specifier === "@zod/mini") return "zod/mini";
  const path = specifier.replace(ZOD_ALIASES, "zod");
  return /^zod($|\/)/.test(path) ? path.replace(/(\/index)?\.[cm]?js$/, "") : undefined;
}

/**
 * An exact path wins. Failing that, a local-looking import takes the one file whose path it ends with,
 * because dropped files lose their folders.
 */
function findModule(specifier: string, importer: string, fileNames: readonly string[]): Target & { guessed?: boolean } {
  const zod = zodPath(specifier);
  if (zod) return { kind: "zod", path: zod };
  const wanted = stem(`/${pathOf(specifier, importer)}`);
  const others = fileNames.filter((name) => name !== importer);
  const stemOf = (name: string): string => stem(`/${normalise(name)}`);
  const isLocal = isRelative(specifier) || /^([@~#]\/|[~#$]|src\/)/.test(specifier);
  const exact = others.find((name) => stemOf(name) === wanted);
  if (exact) return { kind: "file", name: exact };
  if (!isLocal) return { kind: "missing" };
  const tail = (path: string): string => `/${withoutAlias(path.slice(1))}`;
  const same = others.filter((name) => tail(stemOf(name)) === tail(wanted));
  const near = others.filter(
    (name) => tail(wanted).endsWith(tail(stemOf(name))) || stemOf(name).endsWith(tail(wanted)),
  );
  const [only, ...more] = same.length > 0 ? same : near;
  return only && more.length === 0 ? { kind: "file", name: only, guessed: same.length === 0 } : { kind: "missing" };
}

/** One file cannot stand for both `./user/schema` and `./post/schema`, so a guess that two imports share is no answer. */
export function resolveModule(
  specifier: string,
  importer: { name: string; specifiers?: string[] },
  fileNames: readonly string[],
): Target {
  const target = findModule(specifier, importer.name, fileNames);
  const place = (other: string): string => withoutAlias(stem(pathOf(other, importer.name)));
  const isRival = (other: string): boolean => {
    const rival = findModule(other, importer.name, fileNames);
    return (
      rival.kind === "file" && target.kind === "file" && rival.name === target.name && place(other) !== place(specifier)
    );
  };
  return target.guessed && importer.specifiers?.some(isRival) ? { kind: "missing" } : target;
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

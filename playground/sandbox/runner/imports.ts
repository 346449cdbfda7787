import type { Module } from "../../compile/program";
import { isReexportedZod, type Target } from "../../source/resolve";
import type { Realm } from "./realm";

/** Keys that code probes for on any object; their absence is no missing import. */
const PROBED_KEYS = new Set(["then", "default", "__esModule", "_zod", "_def", "toJSON"]);

export function targetOf(importer: Module, specifier: string): Target {
  return importer.targets.find(([known]) => known === specifier)?.[1] ?? { kind: "missing" };
}

function block(realm: Realm, importer: Module, specifier: string, name: string, why: string, fillable = true): never {
  return realm.refuse({
    status: "blocked",
    message: `This needs ${name} from "${specifier}", ${why}.`,
    missing: { name, specifier, importer: importer.name, fillable },
  });
}

function readZod(
  realm: Realm,
  importer: Module,
  specifier: string,
  path: string,
  imported: string,
  local: string,
): unknown {
  const library =
    realm.load(path) ?? block(realm, importer, specifier, local, `which Zod ${realm.version} does not have`, false);
  if (imported === "*") return library;
  if (imported === "default") return library.default ?? library;
  if (imported in library) return library[imported];
  return realm.refuse({
    status: "threw",
    message: `SyntaxError: "${specifier}" does not export ${imported} in Zod ${realm.version}`,
  });
}

/** `local` is what the user's file calls the value; it is used in messages. */
export function readImport(
  realm: Realm,
  importer: Module,
  specifier: string,
  imported: string,
  local = imported,
): unknown {
  const target = targetOf(importer, specifier);
  if (target.kind === "zod") return readZod(realm, importer, specifier, target.path, imported, local);
  const instance = target.kind === "file" ? realm.instances.get(target.name) : undefined;
  if (!instance) {
    if (!isReexportedZod(specifier, imported)) return block(realm, importer, specifier, local, "which is not here");
    realm.notices.add(`z from "${specifier}" is taken to be plain Zod ${realm.version}.`);
    return realm.load("zod");
  }
  const read = (name: string, shown: string): unknown =>
    (
      instance.findExport(name) ??
      (() => block(realm, importer, specifier, shown, `and ${instance.module.name} does not export it`))
    )();
  if (imported !== "*") return read(imported, local);
  const replaced = instance.commonJsValue();
  if (replaced) return replaced;
  return new Proxy(
    {},
    {
      get: (_, name) =>
        typeof name === "symbol" || (PROBED_KEYS.has(name) && !instance.findExport(name))
          ? undefined
          : read(name, name),
      has: (_, name) => instance.exportNames().includes(String(name)),
      ownKeys: () => instance.exportNames(),
      getOwnPropertyDescriptor: (_, name) =>
        instance.exportNames().includes(String(name))
          ? { enumerable: true, configurable: true, get: () => read(String(name), String(name)) }
          : undefined,
    },
  );
}

/**
 * The OpenAPI add-ons give schemas an `.openapi()` method that only attaches documentation.
 * Without it nothing in such a file would run; with it no verdict changes.
 */
export function allowOpenApiMetadata(realm: Realm, module: Module): void {
  if (!module.targets.some(([specifier, { kind }]) => kind === "missing" && /zod-(to-)?openapi/.test(specifier)))
    return;
  const base = realm.load("zod")?.ZodType as { prototype: Record<string, unknown> };
  base.prototype.openapi ??= function (this: unknown): unknown {
    realm.notices.add(".openapi() is skipped: it adds documentation and checks nothing.");
    return this;
  };
}

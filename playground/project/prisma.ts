import { type Files, folderOf, joinPath } from "./file-system";
import { installedPackage, packagesAround } from "./manifest";
import type { Resolved } from "./resolver";
import { sourceFiles } from "./source-files";
import { workspaceAround } from "./workspaces";

// Prisma's client is generated, so a fresh checkout lacks it. Schemas use it for its enums, which the .prisma files state.

export type PrismaEnums = { path: string; text: string; note: string };

type PrismaSchema = { folder: string; text: string; outputs: string[] };

/** The project's Prisma schemas, each being the .prisma files at and below a folder that has a generator. */
function prismaSchemas(files: Files, root: string): Promise<PrismaSchema[]> {
  return files.once(`prisma ${root}`, async () => {
    const paths = (await sourceFiles(files, root)).paths.filter((path) => path.endsWith(".prisma"));
    const texts = await Promise.all(
      paths.map(async (path) => ((await files.read(path)) ?? "").replace(/(^|\s)\/\/.*/g, "")),
    );
    const generating = paths.filter((_, index) => /^[ \t]*generator\s/m.test(texts[index] ?? ""));
    return [...new Set((generating.length > 0 ? generating : paths).map(folderOf))].map((folder) => {
      const text = texts.filter((_, index) => paths[index]?.startsWith(folder && `${folder}/`)).join("\n");
      const clients = (text.match(/^[ \t]*generator\s+\w+\s*\{[^}]*\}/gm) ?? []).filter((block) =>
        block.includes('"prisma-client'),
      );
      const outputs = clients.flatMap((block) => /output\s*=\s*"([^"]+)"/.exec(block)?.[1] ?? []);
      return { folder, text, outputs: outputs.map((output) => joinPath(folder, output)) };
    });
  });
}

function enumsModule(schema: string): string {
  const enums = [...schema.matchAll(/^[ \t]*enum\s+(\w+)\s*\{([^}]*)\}/gm)].map(([, name = "", body = ""]) => ({
    name,
    members: body.replace(/@@?[\w.]+(\((?:"[^"]*"|[^)])*\))?/g, "").match(/\w+/g) ?? [],
  }));
  return [
    "// The enums of the project's .prisma files, as Prisma's generated client exports them.",
    ...enums.flatMap(({ name, members }) => [
      `export const ${name} = { ${members.map((member) => `${member}: "${member}"`).join(", ")} } as const;`,
      `export type ${name} = keyof typeof ${name};`,
    ]),
    `export const $Enums = { ${enums.map(({ name }) => name).join(", ")} };`,
    "// Anything else needs the real client.",
    'export * from "./generated-prisma-client";\n',
  ].join("\n");
}

/** A module with the enums, if this import is of a Prisma client that has not been generated. */
export async function prismaEnums(
  files: Files,
  specifier: string,
  importer: string,
  resolved: Resolved,
): Promise<PrismaEnums | undefined> {
  const from = folderOf(importer);
  const isClient = /^@prisma\/client($|\/(edge|index|default))/.test(specifier);
  if (!isClient && (resolved.path || !/prisma|generated|client/i.test([specifier, ...resolved.tried].join())))
    return undefined;
  if (isClient && resolved.path) {
    const generated = await installedPackage(files, ".prisma/client", folderOf(resolved.path));
    if (generated && (await files.isFile(joinPath(generated.folder, "index.js")))) return undefined;
  }
  const root = (await workspaceAround(files, from))?.root ?? (await packagesAround(files, from))[0]?.folder;
  if (root === undefined || (!isClient && resolved.tried.length === 0)) return undefined;
  const isTarget = ({ outputs }: PrismaSchema): boolean =>
    isClient || outputs.some((output) => resolved.tried.some((path) => `${path}/`.startsWith(`${output}/`)));
  const shared = ({ folder }: PrismaSchema): number =>
    [...folder].findIndex((letter, index) => letter !== importer[index]) >>> 0;
  const [schema] = (await prismaSchemas(files, root)).filter(isTarget).sort((a, b) => shared(b) - shared(a));
  return (
    schema && {
      path: joinPath(schema.folder, "prisma-enums.ts"),
      text: enumsModule(schema.text),
      note: "Prisma's client has not been generated, so its enums were taken from the .prisma files.",
    }
  );
}

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

/** Writes the declarations of a file in playground/, and of each file whose types they mention. */
export function writeDeclarations(entry: string, folder: string): void {
  const files = new Set([join(entry)]);
  for (const file of files) {
    const options = { fileName: file, compilerOptions: { stripInternal: true } };
    const { outputText } = ts.transpileDeclaration(readFileSync(file, "utf8"), options);
    // Node's own resolution, which a user's project may ask for, needs the extension.
    const text = outputText.replace(/from "([^"]+)"/g, (_, specifier: string) => {
      if (!specifier.startsWith("."))
        throw new Error(`The library's types need ${specifier}, which it does not install.`);
      files.add(join(dirname(file), `${specifier}.ts`));
      return `from "${specifier}.js"`;
    });
    const path = join(folder, relative("playground", file)).replace(/\.ts$/, ".d.ts");
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

import * as ts from "typescript";
import { LIMITS } from "../snippet/limits";
import type { SourceFile } from "../snippet/snippet";
import { codeOf, SourceError } from "../source/parse";
import { createPlanner, type FilePlan } from "../source/plan";
import { isReexportedZod, resolveModule, zodPath } from "../source/resolve";
import type { SERVICE_METHODS, TypePack } from "./pack";

export type Service = Pick<ts.LanguageService, (typeof SERVICE_METHODS)[number]>;

/** A user's file as TypeScript sees it. Text is only appended, so offsets match the editor's. */
export type ProjectFile = { name: string; path: string; text: string; length: number; plan?: FilePlan };

const GLOBALS_PATH = "/globals.d.ts";
const GLOBALS = `declare var process: { env: Record<string, string | undefined>; [member: string]: any };
declare class Buffer extends Uint8Array {
  static from(data: any, encoding?: any, length?: number): Buffer;
  static alloc(size: number, fill?: string | number | Uint8Array, encoding?: string): Buffer;
  static concat(list: readonly Uint8Array[], length?: number): Buffer;
  static byteLength(text: string | ArrayBufferView | ArrayBuffer, encoding?: string): number;
  static compare(a: Uint8Array, b: Uint8Array): number;
  static isBuffer(value: unknown): value is Buffer;
  static isEncoding(encoding: string): boolean;
  toString(encoding?: string, start?: number, end?: number): string;
  equals(other: Uint8Array): boolean;
  subarray(start?: number, end?: number): Buffer;
  [method: \`read\${string}\` | \`write\${string}\`]: (...args: any[]) => any;
}
declare var global: typeof globalThis;
declare var module: { exports: any };
declare var exports: any;
interface ImportMeta { url: string; dirname: string; filename: string; env: Record<string, string | undefined> }`;

/** What the runner provides without being asked: `z`, and `require` of the modules the file names. */
function epilogue(text: string, plan: FilePlan | undefined): string {
  const hasOwnZ = plan ? !plan.implicitZod : /\b(import|const|let|var)\b[^;=]*\bz\b[^;=.]*(from|=)/.test(text);
  const required = [...text.matchAll(/\brequire\((["'][^"'\n]+["'])\)/g)].map(
    ([, id]) => `declare function require(id: ${id}): typeof import(${id});`,
  );
  return ["", ";export {};", hasOwnZ ? "" : 'import * as z from "zod";', ...required].join("\n");
}

function withinLimit(file: SourceFile): SourceFile {
  return file.text.length > LIMITS.fileBytes ? { ...file, text: "" } : file;
}

function projectFile(file: SourceFile, planned: FilePlan | SourceError | undefined, stem: string): ProjectFile {
  const plan = planned instanceof SourceError ? undefined : planned;
  const code = codeOf(file);
  const path = `${stem}.${(plan?.jsx ?? /<\/\w|\/>/.test(code)) ? "tsx" : "ts"}`;
  return { name: file.name, path, text: code + epilogue(code, plan), length: code.length, plan };
}

/** A TypeScript language service over the user's files and one version of Zod. */
export class Project {
  readonly service: Service;
  /** The files that questions are about. */
  files: ProjectFile[] = [];
  /** Every snippet in the program. A file can import only those of its own snippet. */
  private snippets: { given: SourceFile[]; files: ProjectFile[] }[] = [];
  private batch: SourceFile[][] | undefined;
  private readonly plan = createPlanner();
  private readonly texts = new Map<string, { text: string; version: string }>();
  private zod: { root: string; pack: TypePack } | undefined;
  private packages: { root: string; files?: Record<string, string>; pack?: TypePack } = { root: "" };
  private layout = { key: "", root: "" };
  private edits = 0;

  constructor(libraries: Record<string, string>) {
    for (const [name, text] of Object.entries(libraries)) this.write(`/${name}`, text);
    this.write(GLOBALS_PATH, GLOBALS);
    this.service = ts.createLanguageService({
      getCompilationSettings: () => this.options(),
      // Without this, each question about a batch would first compare the version of every file.
      getProjectVersion: () => String(this.edits),
      getScriptFileNames: () => [GLOBALS_PATH, ...this.snippets.flatMap(({ files }) => files.map(({ path }) => path))],
      getScriptVersion: (path) => this.texts.get(path)?.version ?? "",
      getScriptSnapshot: (path) =>
        this.texts.has(path) ? ts.ScriptSnapshot.fromString(this.texts.get(path)?.text ?? "") : undefined,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/lib.d.ts",
      fileExists: (path) => this.texts.has(path),
      readFile: (path) => this.texts.get(path)?.text,
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => {
          const path = this.resolve(text, importer);
          return {
            resolvedModule:
              path && this.texts.has(path)
                ? { resolvedFileName: path, extension: /\.d\.[cm]?ts$|\.tsx?$/.exec(path)?.[0] ?? ".ts" }
                : undefined,
          };
        }),
    });
  }

  private options(): ts.CompilerOptions {
    return {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
      types: [],
      jsx: ts.JsxEmit.Preserve,
      noEmit: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      allowUnreachableCode: true,
      noUncheckedSideEffectImports: false,
      // Otherwise the order of a union depends on what the checker happened to look at first.
      stableTypeOrdering: true,
      experimentalDecorators: !this.files.some(({ plan }) => plan?.decorators === "standard"),
    };
  }

  private resolve(specifier: string, importer: string): string | undefined {
    const { root = "", pack } = this.zod ?? {};
    const isImporter = ({ path }: ProjectFile): boolean => path === importer;
    const siblings = this.snippets.find(({ files }) => files.some(isImporter))?.files ?? [];
    const file = siblings.find(isImporter);
    if (importer.startsWith(`${this.packages.root}/node_modules/`)) {
      const zod = zodPath(specifier);
      return zod ? `${root}/${pack?.entries[zod]}` : this.resolveInPackages(specifier, importer);
    }
    if (!file) {
      const stem = new URL(specifier, `file://${importer}`).pathname.replace(/\.c?js$/, "");
      return [`${stem}.d.ts`, `${stem}/index.d.ts`].find((path) => this.texts.has(path));
    }
    const target = resolveModule(
      specifier,
      file.plan ?? file,
      siblings.map(({ name }) => name),
    );
    if (target.kind === "file") return siblings.find(({ name }) => name === target.name)?.path;
    const installed = target.kind === "missing" && this.resolveInPackages(specifier, `${this.packages.root}/schema.ts`);
    if (installed) return installed;
    const givesZod = file.plan?.imports.some(
      (item) => item.specifier === specifier && isReexportedZod(specifier, item.imported),
    );
    return target.kind === "zod" || givesZod
      ? `${root}/${pack?.entries[target.kind === "zod" ? target.path : "zod"]}`
      : undefined;
  }

  private resolveInPackages(specifier: string, importer: string): string | undefined {
    if (!this.packages.files) return undefined;
    const host = {
      fileExists: (path: string) => this.texts.has(path),
      readFile: (path: string) => this.texts.get(path)?.text,
    };
    return ts.resolveModuleName(specifier, importer, this.options(), host).resolvedModule?.resolvedFileName;
  }

  private forget(prefix: string): void {
    for (const path of this.texts.keys()) if (path.startsWith(prefix)) this.texts.delete(path);
  }

  write(path: string, text: string): void {
    if (this.texts.get(path)?.text !== text) this.texts.set(path, { text, version: String(++this.edits) });
  }

  hasZodPath(path: string): boolean {
    return this.zod?.pack.entries[path] !== undefined;
  }

  /** `batch` holds `files` and other snippets. Turning to another of them keeps all that the checker has worked out. */
  update(files: SourceFile[], pack: TypePack, packageFiles?: Record<string, string>, batch = [files]): void {
    if (batch !== this.batch) {
      this.installLibraries(pack, packageFiles);
      this.lay(batch);
    }
    this.files = this.snippets.find(({ given }) => given === files)?.files ?? [];
    for (const snippet of this.snippets) for (const { path, text } of snippet.files) this.write(path, text);
  }

  private installLibraries(pack: TypePack, packageFiles: Record<string, string> | undefined): void {
    if (this.packages.files !== packageFiles || (packageFiles && this.packages.pack !== pack)) {
      this.forget("/packages-");
      this.packages = { root: `/packages-${++this.edits}`, files: packageFiles, pack };
      for (const [name, text] of Object.entries(packageFiles ?? {}))
        this.write(`${this.packages.root}/node_modules/${name}`, text);
    }
    const root = `/zod-${pack.version}`;
    if (this.zod?.root !== root)
      for (const [name, text] of Object.entries(pack.files)) this.write(`${root}/${name}`, text);
    this.zod = { root, pack };
  }

  private lay(batch: SourceFile[][]): void {
    this.batch = batch;
    // The list of files can change although no text does, as when undoing turns a .tsx file back into a .ts file.
    this.edits++;
    // TypeScript keeps an unchanged file's resolved imports, so a new set of modules gets new paths.
    const modules = batch.map((files) => files.map(({ name, imports }) => [name, imports]));
    const key = JSON.stringify([this.zod?.root, this.packages.root, modules]);
    if (key !== this.layout.key) {
      this.forget("/user-");
      this.layout = { key, root: `/user-${++this.edits}` };
    }
    const sources = batch.flat().map(withinLimit);
    const plans = this.plan(sources);
    const laid = sources.map((file, index) => projectFile(file, plans[index], `${this.layout.root}/${index}`));
    this.snippets = batch.map((given) => ({ given, files: laid.splice(0, given.length) }));
  }
}

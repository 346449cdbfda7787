import type { Export } from "../source/imports-exports";

// Loads a module only when one of its exports is needed, so that a barrel of hundreds of files costs a few of them.

/** Asks for a module for its effects alone. "*" asks for all of its exports. */
export const EFFECTS = "";
/** Asks for a module only so that it is there, on the way to another. */
export const NOTHING = " ";

export type Need = { specifier: string; name: string };

export type Described = {
  exports: Export[];
  /** What the module's own code needs in order to give these of its variables their values. */
  needs(locals: string[], withEffects: boolean): Need[];
  /** Other modules that it loads, which matter only if they have effects. */
  loads: string[];
  /** Its exports cannot be told from its text. */
  isOpaque?: boolean;
};

export type GraphSource = {
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  read(path: string): Promise<string | undefined>;
  describe(path: string, text: string): Described;
  /** Whether a module that supplies nothing must run all the same. */
  hasEffects?(path: string): Promise<boolean>;
};

export type GraphNode = { text: string; wanted: Set<string>; imports: Map<string, string> };

export class ModuleGraph {
  /** In the order in which they were first needed. */
  readonly nodes = new Map<string, GraphNode>();
  /** The first import that was left out because the limit was reached. */
  overflow: { specifier: string; importer: string } | undefined;
  private readonly described = new Map<string, Described>();

  constructor(
    private readonly source: GraphSource,
    private readonly limit: number,
  ) {}

  private describe(path: string, text: string): Described {
    const described = this.described.get(path) ?? this.source.describe(path, text);
    this.described.set(path, described);
    return described;
  }

  /** Whether a module may export the name. Its text is searched first, which is far cheaper than parsing it. */
  private async mayExport(path: string | undefined, name: string, seen = new Set<string>()): Promise<boolean> {
    const text = path === undefined || seen.has(path) ? undefined : await this.source.read(path);
    if (
      path === undefined ||
      text === undefined ||
      !(text.includes(name) || /export\s*\*|__exportStar|module\.exports/.test(text))
    )
      return false;
    seen.add(path);
    const { exports, isOpaque } = this.describe(path, text);
    if (isOpaque || exports.some((item) => item.kind !== "all" && item.exported === name)) return true;
    for (const item of exports) {
      const inner = item.kind === "all" ? await this.source.resolve(item.specifier, path) : "";
      // A module that is not here may be the one, and the run must be able to say so.
      if (inner === undefined || (inner && (await this.mayExport(inner, name, seen)))) return true;
    }
    return false;
  }

  async follow(importer: string, { specifier, name }: Need): Promise<void> {
    const path = await this.source.resolve(specifier, importer);
    if (path === undefined) return;
    if (this.nodes.size >= this.limit && !this.nodes.has(path)) this.overflow ??= { specifier, importer };
    else await this.need(path, name);
  }

  async need(path: string, name: string): Promise<void> {
    const text = await this.source.read(path);
    if (text === undefined || this.nodes.get(path)?.wanted.has(name)) return;
    const isNew = !this.nodes.has(path);
    const node: GraphNode = this.nodes.get(path) ?? { text, wanted: new Set(), imports: new Map() };
    this.nodes.set(path, node);
    node.wanted.add(name);
    const { exports, needs, loads } = this.describe(path, text);
    const named = exports.flatMap((item) =>
      item.kind !== "all" && (name === "*" || item.exported === name) ? item : [],
    );
    const next = [
      ...needs(
        named.flatMap((item) => (item.kind === "local" ? item.local : [])),
        name === EFFECTS,
      ),
      ...named.flatMap((item) => (item.kind === "from" ? { specifier: item.specifier, name: item.imported } : [])),
    ];
    for (const item of name === "*" || (name !== EFFECTS && name !== NOTHING && named.length === 0) ? exports : []) {
      if (
        item.kind === "all" &&
        (name === "*" || (await this.mayExport(await this.source.resolve(item.specifier, path), name)))
      )
        next.push({ specifier: item.specifier, name });
    }
    for (const specifier of isNew && this.source.hasEffects ? loads : []) {
      const other = await this.source.resolve(specifier, path);
      if (other !== undefined && (await this.source.hasEffects?.(other))) next.push({ specifier, name: EFFECTS });
    }
    for (const need of next) await this.follow(path, need);
  }

  /** Records, for each module, which of these specifiers lead to modules that were loaded. */
  async bind(specifiersOf: (path: string) => string[]): Promise<void> {
    for (const [path, { imports }] of this.nodes) {
      for (const specifier of specifiersOf(path)) {
        const target = await this.source.resolve(specifier, path);
        if (target !== undefined && this.nodes.has(target)) imports.set(specifier, target);
      }
    }
  }
}

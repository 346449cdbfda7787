import type { Program } from "../../compile/program";
import type { ZodLoader } from "../../zod/adapter";
import { type Globals, takeOverGlobals } from "./globals";
import { Realm } from "./realm";

type Subpaths = Record<string, () => Record<string, unknown>>;

/** Hands out realms, each with a copy of Zod that no code has used. */
export class RealmSupply {
  private readonly globals: Globals;
  private readonly evaluateZod: () => Subpaths;

  constructor(
    readonly version: string,
    zodBundle: string,
  ) {
    this.evaluateZod = new Function(`const module = {};\n${zodBundle}\nreturn module.exports;`) as () => Subpaths;
    this.globals = takeOverGlobals();
  }

  private freshZod(): ZodLoader {
    this.globals.reset();
    const subpaths = this.evaluateZod();
    const loaded = new Map<string, Record<string, unknown>>();
    return (path) => {
      const library = loaded.get(path) ?? (Object.hasOwn(subpaths, path) ? subpaths[path]?.() : undefined);
      if (library) loaded.set(path, library);
      return library;
    };
  }

  /** Has the engine compile Zod's common paths while the thread waits for a program. */
  warmUp(): void {
    const z = this.freshZod()("zod") as unknown as typeof import("zod");
    z.object({ a: z.string().min(1).optional(), b: z.array(z.number().int()), c: z.enum(["x"]) }).safeParse({
      b: [0.5],
    });
  }

  next(program: Program): Realm {
    return new Realm(program, this.freshZod(), this.version);
  }

  triedNetwork(): boolean {
    return this.globals.triedNetwork();
  }
}

import type { Program } from "../../compile/program";
import type { ZodLoader } from "../../zod/adapter";

const NOTICE =
  ".openapi() is taken to be metadata that checks nothing, because the code that adds it to Zod is not here.";

/**
 * The OpenAPI add-ons give schemas an `.openapi()` method that only attaches documentation.
 * Without it nothing in such a file would run; with it no verdict changes.
 */
export function allowOpenApiMetadata(load: ZodLoader, { modules }: Program, notify: (text: string) => void): ZodLoader {
  const isCalled = modules.some(({ code, library }) => !library && /\.openapi\s*\(/.test(code));
  // The real method is not installed over one that is already there.
  if (!isCalled || modules.some(({ code }) => /prototype\.openapi\s*=[^=]/.test(code))) return load;
  return (path) => {
    const library = load(path);
    const { prototype } = (library?.ZodType ?? {}) as { prototype?: Record<string, unknown> };
    if (prototype)
      prototype.openapi ??= function (this: unknown): unknown {
        notify(NOTICE);
        return this;
      };
    return library;
  };
}

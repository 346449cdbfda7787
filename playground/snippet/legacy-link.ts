import LZString from "lz-string";
import { LIMITS } from "./limits";
import type { Snippet } from "./snippet";

/** lz-string cannot stop part-way and can expand quadratically, so the packed size is what is limited. */
const MAX_PACKED_LENGTH = 40_000;

type AppData = { schema?: unknown; values?: unknown; version?: unknown; isZodMini?: unknown };

function unpack(packed: string): AppData | null {
  try {
    const json = LZString.decompressFromEncodedURIComponent(packed);
    return json.length > LIMITS.linkBytes ? null : JSON.parse(json);
  } catch {
    return null;
  }
}

/** Reads the `appdata` parameter of a zod-playground link. Throws as `decodeFragment` does. */
export function decodeAppData(packed: string): Snippet {
  if (packed.length > MAX_PACKED_LENGTH)
    throw new Error(`it is longer than the limit of ${MAX_PACKED_LENGTH.toLocaleString("en")} characters`);
  const data = unpack(packed);
  if (typeof data?.schema !== "string") throw new Error("it is damaged or was cut off");
  const zod = typeof data.version === "string" ? data.version : undefined;
  const mini = zod?.startsWith("3.") ? "zod/v4-mini" : "zod/mini";
  // That app runs the last bare `z.…` expression, even if declarations follow it.
  const lines = data.schema.split("\n");
  const bare = lines.findLastIndex(
    (line, index) =>
      /^z\s*(\.|$)/.test(line) &&
      !/^z\.(config|setErrorMap|globalRegistry)/.test(line) &&
      !/[=(,[:]\s*$/.test(lines[index - 1] ?? ""),
  );
  const endsInDeclaration =
    bare >= 0 &&
    lines.slice(bare).some((line) => /^(const|let|var)\s/.test(line)) &&
    !lines.some((line) => line.startsWith("return"));
  const header = data.isZodMini ? `import * as z from "${mini}";\n\n` : "";
  const values = Array.isArray(data.values) ? data.values.filter((value) => typeof value === "string") : [];
  return {
    zod,
    files: [{ name: "schema.ts", text: header + data.schema }],
    schema: endsInDeclaration ? `@${bare + header.split("\n").length}` : undefined,
    inputs: (values.length > 0 ? values : [""]).map((text) => ({ text, format: "js" })),
  };
}

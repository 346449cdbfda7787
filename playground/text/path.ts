/** A place in a value, as Zod's issues give it. */
export type Path = (string | number)[];

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** `["lines", 0, "sku"]` as `lines[0].sku`. */
export function formatPath(path: Path, root = "(root)"): string {
  if (path.length === 0) return root;
  return path
    .map((key, index) => {
      if (typeof key === "string" && isIdentifier(key)) return index === 0 ? key : `.${key}`;
      return `[${JSON.stringify(key)}]`;
    })
    .join("");
}

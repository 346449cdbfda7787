/** A Vue, Svelte or Astro file, of which only the scripts are code. */
export function isComponentFile(name: string): boolean {
  return /\.(vue|svelte|astro)$/i.test(name);
}

export function isCodeFile(name: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(name) || isComponentFile(name);
}

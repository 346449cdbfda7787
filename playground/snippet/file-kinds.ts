export function isCodeFile(name: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(name);
}

/** Oldest first. Links name these, so a version that has shipped is never removed. */
export const ZOD_VERSIONS = [
  "3.22.4",
  "3.23.8",
  "3.24.4",
  "3.25.76",
  "4.0.17",
  "4.1.13",
  "4.2.1",
  "4.3.6",
  "4.4.3",
  "4.5.4",
  "4.6.7",
] as const;

export type ZodVersion = (typeof ZOD_VERSIONS)[number];

export const DEFAULT_VERSION: ZodVersion = "4.6.7";
export const LAST_ZOD_3: ZodVersion = "3.25.76";

export function isBundled(version: string): version is ZodVersion {
  return (ZOD_VERSIONS as readonly string[]).includes(version);
}

export function otherMajor(version: ZodVersion): ZodVersion {
  return version.startsWith("3.") ? DEFAULT_VERSION : LAST_ZOD_3;
}

/** The closest minor version within the closest major; for a bare major, its newest. */
export function nearestVersion(wanted: string | undefined): ZodVersion {
  const [, major, minor] = /(\d+)(?:\.(\d+))?/.exec(wanted ?? "") ?? [];
  if (major === undefined) return DEFAULT_VERSION;
  const rank = (majorPart: unknown, minorPart: unknown): number => Number(majorPart) * 10_000 + Number(minorPart);
  const target = rank(major, minor ?? 999);
  const distance = (version: string): number => {
    const [bundledMajor, bundledMinor] = version.split(".");
    return Math.abs(rank(bundledMajor, bundledMinor) - target);
  };
  return ZOD_VERSIONS.reduce((best, version) => (distance(version) <= distance(best) ? version : best));
}

/** Half of a Zod 4 bundle is translations, so code that never mentions locales gets a bundle without them. */
export function bundleName(version: ZodVersion, withLocales: boolean): string {
  return `zod-${version}${withLocales ? "-locales" : ""}.txt`;
}

export function wantsLocales({ files, locale }: { files: { text: string }[]; locale?: string }): boolean {
  return locale !== undefined || files.some(({ text }) => text.includes("locales"));
}

declare module "npm-pick-manifest" {
  /** Throws if no version fits. */
  export default function pickManifest(
    packument: { name: string; versions: object },
    wanted: string,
    options: { nodeVersion: string | null },
  ): { version: string };
}

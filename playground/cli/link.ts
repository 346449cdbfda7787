import { linkTo, pinFiles } from "../node/links";
import type { Loaded } from "../node/load-snippet";
import { plural } from "../text/words";
import { type Flags, optionsOf } from "./flags";
import { render } from "./terminal";

/** The named files as a snippet that a link can hold. */
export async function loadForLink(paths: string[], flags: Flags): Promise<Loaded> {
  const loaded = await pinFiles(optionsOf(paths, flags));
  for (const { text } of loaded.notices) console.error(render([[`note: ${text}`]]));
  return loaded;
}

export function whatItReveals({
  snippet: { files, inputs, packages = {}, env = {}, provide = {} },
  paths,
}: Loaded): string {
  const names = {
    file: files.map(({ name }) => paths.get(name) ?? name),
    input: inputs.flatMap(({ name }) => name ?? []),
    "environment variable": Object.keys(env),
    "provided value": Object.keys(provide),
    "package name": Object.entries(packages).map((pin) => pin.join("@")),
  };
  const lists = Object.entries(names).filter(([, list]) => list.length > 0);
  return render([
    ["Anyone who has this link can read all of:"],
    ...lists.map(([noun, list]) => [`  ${plural(list.length, noun)}: ${list.join(", ")}`]),
  ]);
}

export async function link(paths: string[], flags: Flags): Promise<number> {
  const loaded = await loadForLink(paths, flags);
  const address = linkTo(loaded.snippet, flags.site);
  console.error(whatItReveals(loaded));
  console.log(address);
  return 0;
}

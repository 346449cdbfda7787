import { expose } from "comlink";
import { remember } from "../text/remember";
import { TypeWorkspace } from "../types/workspace";

/** The page downloads these while this script is still on its way. */
const generated = new Map<string, Blob>();

const readJson = remember(async (name: string) => new Response(generated.get(name)).json());

const workspace = Object.assign(
  new TypeWorkspace(
    () => readJson("libraries.json"),
    (version) => readJson(`types-${version}.json`),
  ),
  { addGenerated: (name: string, content: Blob): void => void generated.set(name, content) },
);

export type TypesService = typeof workspace;

expose(workspace);
postMessage("started");

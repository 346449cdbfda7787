import { expose } from "comlink";
import { remember } from "../text/remember";
import { TypeWorkspace } from "../types/workspace";
import { generatedUrl } from "./assets";
import { fetchOk } from "./downloads";

const fetchJson = remember(async (name: string) => (await fetchOk(generatedUrl(name))).json());

expose(
  new TypeWorkspace(
    () => fetchJson("libraries.json"),
    (version) => fetchJson(`types-${version}.json`),
  ),
);
postMessage("started");

import { importAgain } from "../text/import-again";

/** Rare formats are separate downloads. Failing to get one says nothing about the input. */
export function loadReader<Module>(format: string, loading: Promise<Module>): Promise<Module> {
  return loading.catch(importAgain<Module>).catch((cause: unknown) => {
    throw new Error(`Could not load the reader for ${format}. Check the connection.`, { cause });
  });
}

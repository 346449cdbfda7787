import type { ParseRequest } from "../../../sandbox/protocol";
import type { Runner } from "../../../sandbox/runner/runner";
import { sketchSchema } from "./sketch-schema";

/** The code of a schema that accepts the input. */
export async function answer({ input }: Pick<ParseRequest, "input">, runner: Runner): Promise<string> {
  const realm = await runner.freshRealm(undefined);
  const [value] = await runner.inputIn(input, realm);
  return sketchSchema(value, realm.load("zod") ?? {}, Number(realm.version[0]));
}

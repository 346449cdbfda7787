import { transform } from "sucrase";
import * as z from "zod";

/** The text that the baseline shows for a schema file and an input. */
export function evaluate(code: string, input: string): string {
  try {
    const compiled = transform(code, { transforms: ["typescript"] }).code;
    const result = new Function("z", `${compiled}\nreturn Schema.safeParse(${input});`)(z);
    return JSON.stringify(result.data ?? result.error.issues, null, 2);
  } catch (error) {
    return String(error);
  }
}

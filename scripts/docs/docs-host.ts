import { recyclingHost } from "../../playground/node/recycling-host";

/** The inputs of an example share one copy of Zod. `tests/examples.spec.ts` holds the results to the page's, which do not. */
export const docsHost: ReturnType<typeof recyclingHost> = recyclingHost({ sharesZod: true });

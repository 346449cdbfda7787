import type { Explainer } from "./explainer";
import { inputValue } from "./input-value";
import { withoutAdditions } from "./prototype-additions";
import type { Runner } from "./runner";
import { nameOf, unrelatedSchemas } from "./schemas";

/** Taken before the user's code can replace it. */
const compile = Function;

/** Holds the explainer, whose script can arrive after a program has run. */
export class ExplainerSlot {
  private create: ((runner: Runner) => Explainer) | undefined;
  private current: Explainer | undefined;
  /** Code that ran first may have broken the built-ins that the script needs. */
  private failure: unknown;

  install(script: string): void {
    try {
      const made: typeof Explainer = withoutAdditions(() => compile(`${script};return explainer.Explainer`)());
      this.create = (runner) => new made(runner, { inputValue, nameOf, unrelatedSchemas });
    } catch (error) {
      this.failure = error;
    }
  }

  of(runner: Runner): Explainer {
    if (!this.create) throw this.failure;
    if (this.current?.runner !== runner) this.current = this.create(runner);
    return this.current;
  }
}

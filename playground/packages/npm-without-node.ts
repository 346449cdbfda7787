import valid from "semver/functions/valid";
import validRange from "semver/ranges/valid";

// In a browser, the build puts this in place of two packages that npm-pick-manifest imports and that need Node.

/** For npm-package-arg. `chooseRelease` has turned away all but versions, ranges and tags. */
export function resolve(_name: string, wanted: string): { type: string } {
  return { type: valid(wanted, true) ? "version" : validRange(wanted, true) ? "range" : "tag" };
}

/** For npm-install-checks, which finds nothing wrong when it is given no version of Node or npm. */
export function checkEngine(): void {}

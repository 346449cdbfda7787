// npm runs `prepare` when packing, when installing from git, and after any install in a checkout.
// Only the first two need the built site.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

const isInstallInCheckout =
  resolve(process.env.INIT_CWD ?? ".") === process.cwd() &&
  !["pack", "publish"].includes(process.env.npm_command ?? "");
// From git, npm has installed the dependencies already.
const build = existsSync("node_modules/tsx") ? "tsx scripts/build/build.ts --if-changed" : "npm run build";
// The build talks on standard error, which leaves `npm pack` to print only the file's name.
if (!isInstallInCheckout) execSync(build, { stdio: ["ignore", 2, 2] });

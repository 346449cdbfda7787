// npm runs `prepare` when packing, when installing from git, and after any install in a checkout.
// Only the first two need the built site.
import { execSync } from "node:child_process";
import { resolve } from "node:path";

const isInstallInCheckout =
  resolve(process.env.INIT_CWD ?? ".") === process.cwd() &&
  !["pack", "publish"].includes(process.env.npm_command ?? "");
// The build talks on standard error, which leaves `npm pack` to print only the file's name.
if (!isInstallInCheckout)
  execSync("npm run build -- --if-changed", {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, npm_config_global: "false", npm_config_dry_run: "false" },
  });

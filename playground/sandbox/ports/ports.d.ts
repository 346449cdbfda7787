// A slash makes the name mean the npm package. Each has the types of the module of Node's that it ports.

declare module "events/" {
  export { default } from "node:events";
}

declare module "util/" {
  const util: typeof import("node:util");
  export default util;
}

/** Where the site will be served, such as `https://example.com/zod/`. Its path is the sub-path of the build. */
export const SITE_URL: URL = new URL((process.env.SITE_URL ?? "http://localhost:4173/").replace(/\/?$/, "/"));

export const BASE_PATH: string = SITE_URL.pathname;

export const OUT_DIR: string = process.env.OUT_DIR ?? "dist";

/** React Router's output, before it is arranged into `OUT_DIR`. */
export const STAGING_DIR = ".cache/build";

export const PLAYGROUND_PAGE = "site/playground/index.html";

/** The bundle of scripts/docs/checks.worker.ts, since a worker thread cannot load TypeScript. */
export const CHECKS_WORKER = ".generated/checks.worker.mjs";

export const COMPILED_PAGES_DIR = ".cache/pages";

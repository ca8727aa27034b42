import { join, resolve } from "node:path";

/** Defined by scripts/build/command.ts. */
declare const PACKAGED: true | undefined;

/** Whether this is the bundled `booking-spell` command, which has a finished build and no sources. */
export const IS_PACKAGED = typeof PACKAGED !== "undefined";

export const ROOT = join(import.meta.dirname, IS_PACKAGED ? "../.." : "..");
export const DIST = join(ROOT, "dist");
export const WRANGLER_CONFIG = join(ROOT, "wrangler.jsonc");
export const DEV_VARS = resolve(IS_PACKAGED ? "" : ROOT, ".dev.vars");

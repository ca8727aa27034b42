import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { SetupError } from "../command.ts";
import { IS_PACKAGED, ROOT } from "../paths.ts";

export interface HandbookSettings {
  folder: string;
  /** Without this, a start or a deployment only uploads the files, and an admin syncs. */
  syncsOnStart: boolean;
}

export const HANDBOOK_SETTING_NAMES = ["MANUALS_DIR", "CONTENT_SYNC_ON_START"];

const FOLDER = "content/manuals";

export const SHIPPED_HANDBOOK: HandbookSettings = { folder: join(ROOT, FOLDER), syncsOnStart: true };

function folderOf(typed: string | undefined): string {
  if (!typed) return IS_PACKAGED && existsSync(FOLDER) ? resolve(FOLDER) : SHIPPED_HANDBOOK.folder;
  if (existsSync(typed)) return resolve(typed);
  throw new SetupError(`MANUALS_DIR must be a folder of manuals, and there is no "${typed}".`);
}

export function readHandbookSettings(given: (name: string) => string | undefined): HandbookSettings {
  const typed = given("CONTENT_SYNC_ON_START") ?? "on";
  if (!/^(on|off|true|false)$/.test(typed)) {
    throw new SetupError(`CONTENT_SYNC_ON_START must be "on" or "off", not "${typed}".`);
  }
  return { folder: folderOf(given("MANUALS_DIR")), syncsOnStart: typed === "on" || typed === "true" };
}

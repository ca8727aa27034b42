import { hasSampleStore, secretFile } from "./data-folder.ts";
import type { Settings } from "./settings.ts";

/** A generated key is shown only to a person at a terminal, never to a log. */
export function greeting(url: string, settings: Settings, adminSecret: string, isTerminal: boolean): string {
  const kept = `${isTerminal ? `${adminSecret}\n            kept` : "the key"} in ${secretFile(settings.dataDir, "ADMIN_SHARED_SECRET")}`;
  return `
予約受付魔法 / Booking Intake Spell is running. Ctrl-C stops it.

  Guests    ${url}/
  Staff     ${url}/admin
  Handbook  ${url}/manuals
  Sign in   with ${settings.variables.ADMIN_SHARED_SECRET ? "the ADMIN_SHARED_SECRET that you set" : kept}
  Data      ${settings.dataDir}
${hasSampleStore(settings.dataDir) ? `            a sample; to set up your own business, see ${url}/admin/start\n` : ""}`;
}

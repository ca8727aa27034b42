import { nanoid } from "nanoid";
import { isRefusal } from "../../../domain/core/refusal.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  type DataRecord,
  type HeaderRecord,
} from "../../../domain/operations/backup/format.ts";
import { type backupEndpoints, RESTORE_BYTES } from "../../../domain/operations/backup/routes.ts";
import { hasLog } from "../../../domain/schedule/keepers.ts";
import type { Env } from "../../platform/env.ts";
import { readBytes } from "../../platform/http/body.ts";
import type { Handlers } from "../../platform/http/handler.ts";
import { journalNamed } from "../../platform/stubs.ts";
import { type Walk, walkPage } from "../audit/walk.ts";
import { beginRestore, finishRestore, linkSecretCheckOf, type Prefilled, restoreLines } from "./restore.ts";
import { countMigrations, dumpTables } from "./tables.ts";

async function newHeader(env: Env): Promise<HeaderRecord> {
  const id = nanoid();
  const createdAt = isoOf(Date.now());
  return {
    type: "header",
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    migrations: await countMigrations(env.DB),
    id,
    createdAt,
    linkSecretCheck: linkSecretCheckOf(env, id),
  };
}

export const backupHandlersWith = (prefilled: Prefilled): Handlers<typeof backupEndpoints> => ({
  "POST /api/admin/backup": async ({ env, body: { cursor } }) => {
    const walk: Walk<DataRecord> = {
      purpose: "backup",
      prefix: "",
      visit: async (name, from) =>
        hasLog(name) ? journalNamed(env, name).dump(from) : { findings: [], bookings: 0, rest: null },
      // Last, so that the catalog has every service that the homes mention.
      finish: () => dumpTables(env.DB),
    };
    const page = await walkPage(env, walk, cursor);
    if (isRefusal(page)) return page;
    const { findings, ...rest } = page;
    return { records: cursor ? findings : [await newHeader(env), ...findings], ...rest };
  },

  "POST /api/admin/restore/begin": async ({ env, body }) => (await beginRestore(env, body, prefilled)) ?? {},

  "POST /api/admin/restore/records": async ({ env, request, query }) => {
    const bytes = await readBytes(request, RESTORE_BYTES);
    if (isRefusal(bytes)) return bytes;
    const lines = new TextDecoder().decode(bytes).split("\n").filter(Boolean);
    return (await restoreLines(env, query.id, lines)) ?? { records: lines.length };
  },

  "POST /api/admin/restore/finish": async ({ env, body }) => (await finishRestore(env, body.id, prefilled)) ?? {},
});

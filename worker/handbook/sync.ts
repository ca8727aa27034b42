import { describeIn } from "../../domain/api/wording.ts";
import type { Locale } from "../../domain/core/locale.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { causeOf, type Finding, isBroken } from "../../domain/handbook/finding.ts";
import type { ContentStatus, SyncReport } from "../../domain/handbook/schemas.ts";
import type { Upload } from "../../domain/handbook/upload.ts";
import type { UpdateType } from "../../domain/handbook/vocabulary.ts";
import type { Env } from "../platform/env.ts";
import {
  applyStatements,
  clearStatements,
  type Statement,
  SYNC_STATE,
  type SyncState,
  uploadStatements,
} from "./statements.ts";

interface Findings {
  problems: Finding[];
  warnings: Finding[];
}

interface EventRow {
  sync: number;
  slug: string;
  type: UpdateType;
}

const LAST_SYNC: Statement = {
  sql: `SELECT sync_number AS sync, manual_document_id AS slug, event_type AS type FROM update_events
    WHERE sync_number = (SELECT max(sync_number) FROM update_events) ORDER BY slug`,
  values: [],
};

const prepared = (db: D1Database, statements: Statement[]): D1PreparedStatement[] =>
  statements.map(({ sql, values }) => db.prepare(sql).bind(...values));

/** Stores the upload, if there is one, and applies what is stored. */
export async function sync(db: D1Database, author: string | null, upload?: Upload): Promise<SyncReport> {
  const storing = upload ? uploadStatements(upload) : [];
  const applying = applyStatements(isoOf(Date.now()), author);
  const answers = await db.batch<EventRow>(prepared(db, [LAST_SYNC, ...storing, ...applying, LAST_SYNC]));
  const before = answers[0]?.results[0]?.sync;
  const report: SyncReport = { created: [], revised: [], removed: [], restored: [] };
  for (const event of answers.at(-1)?.results ?? []) if (event.sync !== before) report[event.type].push(event.slug);
  return report;
}

export const clearingHandbook = (db: D1Database): D1PreparedStatement[] => prepared(db, clearStatements());

export const refusalFor = (problems: Finding[], locale: Locale): Refusal => ({
  refused: "invalid_input",
  problems: problems.map((finding) => ({
    reason: "file_broken",
    values: { path: finding.path, line: finding.line, cause: causeOf(finding, describeIn(locale)) },
  })),
});

/** A server on someone's own machine can read the folder as it is now. On Cloudflare there is only the last upload. */
const folderNow = async ({ MANUAL_FOLDER }: Env): Promise<Upload | undefined> =>
  (await MANUAL_FOLDER?.fetch("http://manual-folder/"))?.json<Upload>();

async function stateOf(env: Env): Promise<Findings & Omit<SyncState, "findings"> & { upload: Upload | undefined }> {
  const [upload, stored] = await Promise.all([folderNow(env), env.DB.prepare(SYNC_STATE).first<SyncState>()]);
  const { findings, ...state } = stored as SyncState;
  const none = { ...state, upload, problems: [], warnings: [] };
  if (!upload) return { ...none, ...(JSON.parse(findings ?? "{}") as Partial<Findings>) };
  if (isBroken(upload)) return { ...none, problems: upload.problems };
  return { ...none, uploaded: upload.edition.hash, warnings: upload.warnings };
}

export async function statusOf(env: Env, locale: Locale): Promise<ContentStatus> {
  const { uploaded, synced, syncedAt, problems, warnings } = await stateOf(env);
  const view = (findings: Finding[]): ContentStatus["problems"] =>
    findings.map((finding) => ({
      path: finding.path,
      line: finding.line,
      detail: causeOf(finding, describeIn(locale)),
    }));
  const isPending = problems.length === 0 && uploaded !== null && uploaded !== synced;
  return { syncedAt, isPending, problems: view(problems), warnings: view(warnings) };
}

export async function syncFolder(env: Env, author: string, locale: Locale): Promise<SyncReport | Refusal> {
  const { upload, problems } = await stateOf(env);
  return problems.length > 0 ? refusalFor(problems, locale) : sync(env.DB, author, upload);
}

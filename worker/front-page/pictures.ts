// A picture is uploaded first, and named when the page is saved. A trigger deletes one that is named no longer.
import { logoTypeOf } from "../../domain/branding/logo.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { FRONT_PAGE_LIMITS } from "../../domain/front-page/limits.ts";
import { hashOfPicture } from "../branding/serve-picture.ts";

const { pictures: MOST, picturesKb: MOST_KB } = FRONT_PAGE_LIMITS;

const IS_UNUSED = "NOT EXISTS (SELECT 1 FROM settings WHERE key = 'frontPage' AND instr(value_json, hash))";
const HAS_ROOM = "(SELECT count(*) < ?3 AND total(size) + ?2 <= ?4 FROM pictures WHERE hash <> ?1)";

export async function loadPicture(db: D1Database, hash: string): Promise<Uint8Array | null> {
  const text = await db.prepare("SELECT base64 FROM pictures WHERE hash = ?").bind(hash).first<string>("base64");
  return text === null ? null : Uint8Array.fromBase64(text);
}

export async function storedHashes(db: D1Database): Promise<Set<string>> {
  return new Set((await db.prepare("SELECT hash FROM pictures").raw<[string]>()).flat());
}

/** Uploads that were never saved. Until they are a day old, a form may still be open on them. */
export const dropAbandoned = (db: D1Database): D1PreparedStatement =>
  db.prepare(`DELETE FROM pictures WHERE uploaded_at < ? AND ${IS_UNUSED}`).bind(isoOf(Date.now() - DAY_MS));

/** Answers with its hash. The same picture twice is stored once. */
export async function storePicture(db: D1Database, bytes: Uint8Array): Promise<string | Refusal> {
  if (!logoTypeOf(bytes)) return refuse("invalid_input", "bad_picture");
  const hash = await hashOfPicture(bytes);
  const room = [hash, bytes.length, MOST, MOST_KB * 1024];
  const [, , stored] = await db.batch([
    dropAbandoned(db),
    // Pictures that were tried and not kept must not shut the next one out for a day.
    db.prepare(`DELETE FROM pictures WHERE ${IS_UNUSED} AND NOT ${HAS_ROOM}`).bind(...room),
    db
      .prepare(`INSERT OR REPLACE INTO pictures SELECT ?1, ?5, ?2, ?6 WHERE ${HAS_ROOM}`)
      .bind(...room, isoOf(Date.now()), bytes.toBase64()),
  ]);
  if (stored?.meta.changes) return hash;
  return refuse("invalid_input", "pictures_full", { values: { count: MOST, megabytes: MOST_KB / 1024 } });
}

// Never cached: a revoked kiosk must stop with its next request.
import { nanoid } from "nanoid";
import { hashOf } from "../../domain/core/token.ts";
import { KIOSK_LIMIT, type KioskView } from "../../domain/kiosks/routes.ts";

const KIOSK = "id, name, created_at AS createdAt";

/** 192 random bits, after a prefix that tells what they are. */
export const newKioskKey = (): string => `kiosk_${nanoid(32)}`;

export const listKiosks = async (db: D1Database): Promise<KioskView[]> =>
  (await db.prepare(`SELECT ${KIOSK} FROM kiosks ORDER BY created_at DESC, id`).all<KioskView>()).results;

/** Null where there are as many as are allowed. */
export const addKiosk = (db: D1Database, name: string, key: string): Promise<KioskView | null> =>
  db
    .prepare(
      `INSERT INTO kiosks (id, key_hash, name, created_at)
       SELECT ?, ?, ?, ? WHERE (SELECT count(*) FROM kiosks) < ${KIOSK_LIMIT} RETURNING ${KIOSK}`,
    )
    .bind(nanoid(), hashOf(key), name, new Date().toISOString())
    .first();

export const kioskByKey = (db: D1Database, key: string): Promise<KioskView | null> =>
  db.prepare(`SELECT ${KIOSK} FROM kiosks WHERE key_hash = ?`).bind(hashOf(key)).first();

/** False where there is no such kiosk. */
export const revokeKiosk = async (db: D1Database, id: string): Promise<boolean> =>
  (await db.prepare("DELETE FROM kiosks WHERE id = ?").bind(id).run()).meta.changes > 0;

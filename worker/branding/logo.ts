import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Logo } from "../../domain/catalog/settings.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { saveSetting } from "../catalog/save.ts";

export async function loadLogo(db: D1Database, hash: string): Promise<Uint8Array | null> {
  const bytes = await db.prepare("SELECT bytes FROM logo WHERE hash = ?").bind(hash).first<number[]>("bytes");
  return bytes && new Uint8Array(bytes);
}

export function saveLogo(
  db: D1Database,
  logo: { picture: Logo; bytes: Uint8Array } | null,
  version?: number,
): Promise<Catalog | Refusal> {
  return saveSetting(db, "logo", { picture: logo?.picture ?? null }, version, [
    db.prepare("DELETE FROM logo"),
    ...(logo ? [db.prepare("INSERT INTO logo VALUES (?, ?)").bind(logo.picture.hash, logo.bytes)] : []),
  ]);
}

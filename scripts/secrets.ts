import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const SECRET_NAMES = ["ADMIN_SHARED_SECRET", "LINK_SECRET"] as const;
export type SecretName = (typeof SECRET_NAMES)[number];

export const newSecret = (): string => randomBytes(32).toString("hex");

/** Whole or not at all, and readable by its owner alone. */
export function writePrivately(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(`${path}.new`, text, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}

/** The secret in a file, generated if there is none yet. */
export function keptSecret(path: string): string {
  const kept = existsSync(path) ? readFileSync(path, "utf8").trim() : "";
  if (kept) return kept;
  const secret = newSecret();
  writePrivately(path, `${secret}\n`);
  return secret;
}

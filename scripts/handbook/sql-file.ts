// A deployment syncs through wrangler, since it may hold no key of the Worker's. Wrangler takes SQL only as text.
import type { SoundUpload } from "../../domain/handbook/upload.ts";
import { applyStatements, type Statement, type SyncState, uploadStatements } from "../../worker/handbook/statements.ts";

/** D1 takes 100 kB in a statement, and in hex a character is up to 6 bytes. */
const STATEMENT_CHARACTERS = 15_000;

/** In hex, a manual's text can never be read as SQL. */
const literal = (value: string | null | undefined): string =>
  typeof value === "string" ? `CAST(x'${Buffer.from(value).toString("hex")}' AS TEXT)` : "NULL";

const inlined = ({ sql, values }: Statement): string =>
  `${sql.replace(/\?(\d)/g, (_, number: string) => literal(values[Number(number) - 1]))};\n`;

/** Empty if the database has all of it already. */
export function sqlFileOf(upload: SoundUpload, state: SyncState, syncAt: string | null): string {
  const { edition, warnings } = upload;
  const isUploaded = state.uploaded === edition.hash && state.findings === JSON.stringify({ problems: [], warnings });
  const storing = isUploaded ? [] : uploadStatements(upload, STATEMENT_CHARACTERS);
  const applying = syncAt && state.synced !== edition.hash ? applyStatements(syncAt, null) : [];
  return [...storing, ...applying].map(inlined).join("");
}

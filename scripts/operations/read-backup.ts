import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { fill } from "../../domain/core/text/fill.ts";
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  type DataRecord,
  dataRecord,
  endRecord,
  type HeaderRecord,
  headerRecord,
} from "../../domain/operations/backup/format.ts";
import { RESTORE_BYTES } from "../../domain/operations/backup/routes.ts";
import { backupStrings } from "../../domain/operations/backup/strings.ts";
import { SetupError } from "../command.ts";

const GZIP = 0x1f8b;
const UTF_16 = [0xfffe, 0xfeff];
const CUT_OFF = "It is cut off: its end record is missing.";

const unusable = (path: string, cause: string): SetupError => new SetupError(`${path} cannot be restored. ${cause}`);

async function bytesOf(path: string): Promise<Readable> {
  if (!(await stat(path)).isFile()) throw unusable(path, "It is not a file.");
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  const start = buffer.readUInt16BE();
  if (UTF_16.includes(start)) throw unusable(path, "It was saved as UTF-16. Convert it back to UTF-8.");
  // A failure destroys the last stream with the error, which is how the reader learns of it.
  return start === GZIP ? pipeline(createReadStream(path), createGunzip(), () => {}) : createReadStream(path);
}

/** Trimming undoes what copying adds: a byte-order mark, CR, blank lines. Not readline, which also splits at U+2028. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let rest = "";
  try {
    for await (const chunk of (await bytesOf(path)).setEncoding("utf8")) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop() ?? "";
      if (rest.length > RESTORE_BYTES) throw unusable(path, "It has a line that is longer than any record.");
      yield* lines.map((line) => line.trim()).filter(Boolean);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    if (code.startsWith("Z_")) throw unusable(path, "Its gzip data is cut off or damaged.");
    throw unusable(path, code === "ENOENT" ? "There is no such file." : `It cannot be read (${code}).`);
  }
  if (rest.trim()) yield rest.trim();
}

function jsonIn(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}

function headerIn(path: string, json: Record<string, unknown>): HeaderRecord {
  if (json.format === BACKUP_FORMAT && Number(json.version) > BACKUP_VERSION) {
    throw unusable(
      path,
      fill(backupStrings.en.reasons.backup_too_new, { version: Number(json.version), limit: BACKUP_VERSION }),
    );
  }
  const header = headerRecord.safeParse(json).data;
  if (!header) throw unusable(path, "It does not start as a backup does.");
  return header;
}

/** Yields each record with its line. Only a reader that gets to the end without an error has read a sound backup. */
export async function* readBackup(path: string): AsyncGenerator<{ record: HeaderRecord | DataRecord; line: string }> {
  const hash = createHash("sha256");
  let count = 0;
  let end: { records: number; sha256: string } | undefined;
  let firstUnknown: number | undefined;
  for await (const line of linesOf(path)) {
    if (end) throw unusable(path, "It goes on after its end record.");
    const json = jsonIn(line);
    if (count > 0) end = endRecord.safeParse(json).data;
    if (end) continue;
    hash.update(`${line}\n`);
    count += 1;
    const record = count === 1 ? headerIn(path, json) : dataRecord.safeParse(json).data;
    // Whether that is damage or a newer release, the checksum will tell.
    if (!record) firstUnknown ??= count;
    else if (!firstUnknown) yield { record, line };
  }
  if (!end) throw unusable(path, count === 0 ? "It is empty." : CUT_OFF);
  if (end.records !== count || end.sha256 !== hash.digest("hex")) {
    throw unusable(path, "It was altered or damaged: its checksum does not match.");
  }
  if (firstUnknown) throw unusable(path, `Record ${firstUnknown} is from a newer release. Upgrade first.`);
}

import type { HeaderRecord } from "../../domain/operations/backup/format.ts";
import type { ApiCaller } from "../api-caller.ts";
import { SetupError } from "../command.ts";
import { verify } from "./audit.ts";
import { reasonOf } from "./connection.ts";
import { counted, type Output } from "./output.ts";
import { readBackup } from "./read-backup.ts";

// Each record costs the Worker a call or three, of which a request has only so many.
const BATCH_RECORDS = 40;
const BATCH_BYTES = 1_000_000;

interface Contents {
  header: HeaderRecord;
  /** The lines of the tables, which come last in the file and are needed first. */
  tables: string[];
  records: number;
  /** Messages and calendar changes that had not gone out. */
  undelivered: number;
}

async function readContents(path: string, output: Output): Promise<Contents> {
  const contents = { tables: [] as string[], records: 0, undelivered: 0 };
  let header: HeaderRecord | undefined;
  for await (const { record, line } of readBackup(path)) {
    if (record.type === "header") header = record;
    else contents.records += 1;
    if (record.type === "table") contents.tables.push(line);
    if (record.type === "deliveries") contents.undelivered += record.jobs.length;
    output.progress(`checking the file: ${counted(contents.records, "record")}`);
  }
  if (!header) throw new Error("a sound backup has a header");
  return { header, ...contents };
}

async function* batchesOf(path: string, { header, tables }: Contents): AsyncGenerator<string[]> {
  for (const line of tables) yield [line];
  let [batch, bytes]: [string[], number] = [[], 0];
  for await (const { record, line } of readBackup(path)) {
    if (record.type === "header" && record.id !== header.id) throw new SetupError(`${path} was replaced meanwhile.`);
    if (record.type === "header" || record.type === "table") continue;
    batch.push(line);
    bytes += Buffer.byteLength(line);
    if (batch.length < BATCH_RECORDS && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

async function load(api: ApiCaller, path: string, contents: Contents, output: Output): Promise<void> {
  const { id } = contents.header;
  let sent = 0;
  for await (const lines of batchesOf(path, contents)) {
    await api("POST /api/admin/restore/records", { query: { id }, lines });
    sent += lines.length;
    output.progress(`restore: ${sent} of ${counted(contents.records, "record")}`);
  }
  await api("POST /api/admin/restore/finish", { body: { id } }).catch((error: unknown) => {
    // The answer to a first attempt was lost.
    if (reasonOf(error) !== "no_restore") throw error;
  });
}

/** Restores a file into an empty instance, then verifies it. True if there is no conflict or other difference. */
export async function restore(api: ApiCaller, path: string, output: Output): Promise<boolean> {
  const contents = await readContents(path, output);
  await api("POST /api/admin/restore/begin", { body: contents.header });
  await load(api, path, contents, output).catch((error: unknown) => {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(
      `${error.message}\nThe restore is unfinished and the instance stays closed. Run the same command again.`,
    );
  });
  output.say(`Restored the backup of ${new Date(contents.header.createdAt).toUTCString()}. The instance is open.`);
  if (contents.undelivered > 0) {
    output.say(
      `Parked ${counted(contents.undelivered, "message")} that may have gone out since. Staff can retry each in admin.`,
    );
  }
  return verify(api, output);
}

import { createHash } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { SetupError } from "../command.ts";

type Records = AsyncIterable<object> | Iterable<object>;

async function* linesOf(records: Records): AsyncGenerator<string> {
  const hash = createHash("sha256");
  let count = 0;
  for await (const record of records) {
    const line = `${JSON.stringify(record)}\n`;
    hash.update(line);
    count += 1;
    yield line;
  }
  yield `${JSON.stringify({ type: "end", records: count, sha256: hash.digest("hex") })}\n`;
}

/** Writes the records and the `end` record: whole or not at all, readable by its owner alone, and never over a file. */
export async function writeBackup(path: string, records: Records): Promise<void> {
  if (existsSync(path)) throw new SetupError(`${path} exists already. Name a new file.`);
  const draft = `${path}.${process.pid}.partial`;
  const discard = (): void => void (existsSync(draft) && rmSync(draft));
  process.once("exit", discard);
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(draft, linesOf(records), { flag: "wx", mode: 0o600, flush: true });
    await rename(draft, path);
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall ? new SetupError(`${path} cannot be written (${code}).`) : error;
  } finally {
    discard();
    process.off("exit", discard);
  }
}

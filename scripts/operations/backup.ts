import type { ApiCaller } from "../api-caller.ts";
import { counted, type Output } from "./output.ts";
import { writeBackup } from "./write-backup.ts";

/** Streams an instance into a new file, holding one page in memory. */
export async function backup(api: ApiCaller, path: string, output: Output): Promise<void> {
  let bookings = 0;
  async function* records(): AsyncGenerator<object> {
    for (let cursor: string | undefined; ; ) {
      const { progress, nextCursor, ...page } = await api("POST /api/admin/backup", { body: { cursor } });
      yield* page.records;
      bookings = progress.bookings;
      if (nextCursor === null) return;
      output.progress(`backup: ${progress.objectsDone} of ${counted(progress.objects, "day")}`);
      cursor = nextCursor;
    }
  }
  await writeBackup(path, records());
  output.say(`Saved ${counted(bookings, "booking")} to ${path}`);
  output.say("It holds personal data. Restoring it needs this instance's LINK_SECRET, which is not in it.");
}

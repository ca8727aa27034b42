import type { Difference } from "../../domain/operations/audit/routes.ts";
import type { ApiCaller } from "../api-caller.ts";
import { counted, type Output } from "./output.ts";

const KINDS: Record<Difference["kind"], string> = {
  row_missing: "Missing from the read tables",
  row_differs: "Wrong in the read tables",
  row_surplus: "In the read tables without events",
  projection_stalled: "Read tables behind",
  claim_missing: "Place not held",
  claim_leaked: "Place held for nobody",
  oversold: "Conflict",
};

async function walk(
  api: ApiCaller,
  action: "verify" | "rebuild",
  output: Output,
): Promise<{ bookings: number; differences: Difference[] }> {
  const differences: Difference[] = [];
  for (let cursor: string | undefined; ; ) {
    const { progress, nextCursor, ...page } = await api(`POST /api/admin/ledger/${action}`, { body: { cursor } });
    for (const difference of page.differences) {
      const { kind, object, reference, detail } = difference;
      output.say(`${KINDS[kind]}: ${reference ? `${reference} in ` : ""}${object}: ${detail}`);
      differences.push(difference);
    }
    if (nextCursor === null) return { bookings: progress.bookings, differences };
    output.progress(`${action}: ${progress.objectsDone} of ${counted(progress.objects, "day")}`);
    cursor = nextCursor;
  }
}

/** Prints each difference, and what to do about them. True if there is none. */
export async function verify(api: ApiCaller, output: Output): Promise<boolean> {
  const { bookings, differences } = await walk(api, "verify", output);
  output.say(`Verified ${counted(bookings, "booking")}: ${counted(differences.length, "difference")}.`);
  if (differences.some(({ kind }) => kind.startsWith("row_"))) output.say("Run rebuild to mend the read tables.");
  if (differences.some(({ kind }) => kind === "oversold")) {
    output.say("Staff must move or cancel a booking of each conflict. Those to come are under To do in admin.");
  }
  return differences.length === 0;
}

/** Writes the read tables again, then verifies. True if no difference is left. */
export async function rebuild(api: ApiCaller, output: Output): Promise<boolean> {
  const { bookings } = await walk(api, "rebuild", output);
  output.say(`Rebuilt the read tables from the events of ${counted(bookings, "booking")}.`);
  return verify(api, output);
}

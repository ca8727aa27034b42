import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { Failure } from "../../../api/result.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { bookingText } from "../strings.ts";
import { type BookingRecord, loadRecord } from "./load-record.ts";
import type { CommandResult } from "./task.ts";
import { placeOf } from "./wording.ts";

type Seen = Pick<BookingView, "reference" | "service" | "staff" | "startsAt" | "endsAt">;

const placeKey = ({ service, staff, startsAt, endsAt }: Seen): string =>
  [service, staff, Date.parse(startsAt), Date.parse(endsAt)].join();

export const changedMeanwhile = (detail: string): Failure => ({
  ok: false,
  status: 409,
  code: "invalid_transition",
  reason: "changed_meanwhile",
  detail,
  errors: [],
});

/** A move names the whole place, so one that starts from an old picture would take back a colleague's unseen. */
export async function unlessMoved(
  seen: readonly [Seen, ...Seen[]],
  move: (record: BookingRecord) => Promise<CommandResult>,
): Promise<CommandResult> {
  const found = await loadRecord(seen[0].reference);
  if (!found.ok) return found;
  const present = found.data.visit?.bookings ?? [found.data.booking];
  const moved = present.find((now) =>
    seen.some((then) => then.reference === now.reference && placeKey(then) !== placeKey(now)),
  );
  if (!moved) return move(found.data);
  for (const booking of present) rememberChange(booking);
  return changedMeanwhile(bookingText.changedMeanwhile(placeOf(moved, moved.serviceTimezone)));
}

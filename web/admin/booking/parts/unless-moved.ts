import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { api } from "../../../api/client.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { bookingText } from "../strings.ts";
import type { CommandResult } from "./task.ts";
import { placeOf } from "./wording.ts";

type Seen = Pick<BookingView, "reference" | "service" | "staff" | "startsAt" | "endsAt">;

const placeKey = ({ service, staff, startsAt, endsAt }: Seen): string =>
  [service, staff, Date.parse(startsAt), Date.parse(endsAt)].join();

/** A move names the whole place, so one that starts from an old picture would take back a colleague's unseen. */
export async function unlessMoved(seen: Seen, move: () => Promise<CommandResult>): Promise<CommandResult> {
  const found = await api("GET /api/admin/bookings/:reference", { params: { reference: seen.reference } });
  if (!found.ok) return found;
  const { booking } = found.data;
  if (placeKey(booking) === placeKey(seen)) return move();
  rememberChange(booking);
  const detail = bookingText.changedMeanwhile(placeOf(booking, booking.serviceTimezone));
  return { ok: false, status: 409, code: "invalid_transition", reason: "changed_meanwhile", detail, errors: [] };
}

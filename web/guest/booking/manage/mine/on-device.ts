import type { OwnBooking } from "../../../../../domain/accounts/routes.ts";
import { api, type Result } from "../../../../api/client.ts";
import { success } from "../../../../api/result.ts";
import { BLANK_DRAFT, updateDraft } from "../../../draft/draft.ts";
import { forgetBookings, type KeptBooking, keptBookings } from "../../../links/device-bookings.ts";
import { isWrongLink } from "../../../links/failures.ts";
import { forgetToken } from "../../../links/tokens.ts";

async function read({ reference, token, group }: KeptBooking, signal: AbortSignal): Promise<Result<OwnBooking[]>> {
  const request = { params: { reference }, token, signal };
  if (!group) {
    const one = await api("GET /api/bookings/manage/:reference", request);
    return one.ok ? success([{ booking: one.data.booking, manageToken: token }]) : one;
  }
  const all = await api(`GET /api/bookings/manage/:reference/${group.kind}`, request);
  return all.ok ? success(all.data.bookings) : all;
}

/** This device's bookings as they stand now. It forgets one whose link was replaced, or whose guest was erased. */
export async function readDeviceBookings(signal: AbortSignal): Promise<Result<OwnBooking[]>> {
  const results = await Promise.all(
    keptBookings().map(async (kept) => {
      const result = await read(kept, signal);
      const isDead = result.ok ? result.data.every(({ booking }) => booking.name === null) : isWrongLink(result);
      if (isDead) forgetBookings([kept.reference]);
      return isDead ? success<OwnBooking[]>([]) : result;
    }),
  );
  return results.find(({ ok }) => !ok) ?? success(results.flatMap((result) => (result.ok ? result.data : [])));
}

/** Leaves the next person at this browser nothing of them: no link, and no confirmation or filled-in form in this tab. */
export function forgetHere(bookings: readonly OwnBooking[]): void {
  const references = bookings.map(({ booking }) => booking.reference);
  forgetBookings(references);
  references.forEach(forgetToken);
  updateDraft({
    ...BLANK_DRAFT,
    attempt: undefined,
    links: undefined,
    booked: undefined,
    series: undefined,
    visit: undefined,
  });
}

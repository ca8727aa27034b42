import type { DetailsView, OwnBooking, OwnSubscription } from "../../../../../domain/accounts/routes.ts";
import { api, type Result } from "../../../../api/client.ts";
import { success } from "../../../../api/result.ts";
import { type Load, useLoad } from "../../../../ui/useLoad.ts";
import { markSignedIn } from "../../../accounts/saved.ts";
import { readDeviceBookings } from "./on-device.ts";

export interface Mine {
  /** Null unless the guest is signed in. */
  details: DetailsView | null;
  canMail: boolean;
  onDevice: OwnBooking[];
  inAccount: OwnBooking[];
  subscriptions: OwnSubscription[];
}

async function readMine(signal: AbortSignal): Promise<Result<Mine>> {
  const [who, kept] = await Promise.all([api("GET /api/account", { signal }), readDeviceBookings(signal)]);
  if (!who.ok) return who;
  if (!kept.ok) return kept;
  markSignedIn(who.data.details !== null);
  const known = { ...who.data, onDevice: kept.data };
  if (!who.data.details) return success({ ...known, inAccount: [], subscriptions: [] });

  const [bookings, plans] = await Promise.all([
    api("GET /api/account/bookings", { signal }),
    api("GET /api/account/subscriptions", { signal }),
  ]);
  if (!bookings.ok) return bookings;
  const inAccount = [...bookings.data.upcoming, ...bookings.data.past];
  return plans.ok ? success({ ...known, inAccount, ...plans.data }) : plans;
}

/** A new `round` drops what was shown at once, as signing out and forgetting must. */
export const useMine = (round: number): Load<Mine> => useLoad(readMine, [round]);

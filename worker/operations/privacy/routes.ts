import type { StoredAccountView } from "../../../domain/accounts/routes.ts";
import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { viewTrail } from "../../../domain/booking/views/trail.ts";
import type { privacyEndpoints } from "../../../domain/operations/privacy/routes.ts";
import type { SubscriptionEvent } from "../../../domain/plans/events.ts";
import { viewWhole } from "../../../domain/plans/views.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { Handlers } from "../../platform/http/handler.ts";
import { directory } from "../../platform/stubs.ts";
import { retentionDaysOf } from "./retention.ts";
import { sweepAll } from "./sweep.ts";

/** Guests' accounts, which hold personal data outside any trail. */
interface Accounts {
  eraseAccount(db: D1Database, email: string): Promise<unknown>;
  exportAccount(db: D1Database, email: string): Promise<StoredAccountView | undefined>;
}

export const privacyHandlersWith = ({ eraseAccount, exportAccount }: Accounts): Handlers<typeof privacyEndpoints> => ({
  "POST /api/admin/erasures": async (call) => {
    const erasure = { actor: actorOf(call), email: call.body.email };
    const references = await sweepAll((after) => directory(call.env).erase(erasure, after));
    // Last, since a link can be asked for as long as a booking carries the address.
    await eraseAccount(call.env.DB, erasure.email);
    return { erased: references.length, references };
  },

  "POST /api/admin/personal-data": async ({ env, catalog, body: { email } }) => {
    const trails = await sweepAll((after) => directory(env).trailsOf(email, after));
    const isSubscription = ([first]: Entry[]): boolean => first !== undefined && "plan" in first.data;
    const subscriptions = (trails.filter(isSubscription) as SubscriptionEvent[][]).flatMap(
      (trail) => viewWhole(trail, Date.now()) ?? [],
    );
    const bookings = (trails.filter((trail) => !isSubscription(trail)) as BookingEvent[][])
      .map((trail) => viewTrail(catalog, trail))
      .flatMap((view) => view.states.slice(-1).map((booking) => ({ booking, ...view })));
    return { email, account: await exportAccount(env.DB, email), bookings, subscriptions };
  },

  "GET /api/admin/retention": ({ env }) => ({ days: retentionDaysOf(env) }),
});

// A booking whose address or number is corrected gets another customer's id. What staff wrote must not stay behind.
import { isHandover } from "../../domain/booking/state/same-guest.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { isSameName } from "../../domain/core/text/names.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { carriedOver, filledIn, type Guest, wasPassedTo } from "../../domain/customers/correction.ts";
import { mentionsIn, type Naming } from "../../domain/customers/identity.ts";
import { deskHandlers } from "../booking/desk-routes.ts";
import { readSubscription } from "../booking/subscription-access.ts";
import { readTrail } from "../booking/target.ts";
import { planHandlers } from "../plans/routes.ts";
import { readGroup } from "../platform/customer-group.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call, Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { type Found, lookUp } from "./find.ts";
import { moveRecord } from "./move-record.ts";

const EARLIER_NAMES = `SELECT customer_name AS name FROM bookings WHERE customer_id = ?1 AND updated_at < ?2
  UNION SELECT customer_name FROM subscriptions WHERE customer_id = ?1 AND updated_at < ?2`;

/** The name on a customer's record or, lacking one, those on what they had before the edit. None for a new one. */
async function namesBefore({ env }: Call, found: Found, id: string, edit: Naming): Promise<string[]> {
  const written = found.records[0]?.details;
  if (written) return [written.name];
  const rows = await env.DB.prepare(EARLIER_NAMES).bind(id, isoOf(edit.atMs)).all<{ name: string | null }>();
  return rows.results.flatMap(({ name }) => name ?? []);
}

/** Staff have said that it is the same guest. Two addresses that are both in use are still left for them to merge. */
async function keepRecord(call: Call, trail: readonly Naming[], guest: Guest): Promise<void> {
  const { env } = call;
  const named = mentionsIn(env.LINK_SECRET, trail).filter((each) => each.customer && !each.participantId);
  const [former, present] = [named.at(-2)?.customer, named.at(-1)?.customer];
  const edit = trail[(named.at(-1)?.sequence ?? 0) - 1];
  if (!former || !present || former === present || !edit || isHandover(edit)) return;

  const group = await readGroup(env, former);
  const [record] = group.records;
  // A record that has changed since the edit may be one that staff have unmerged again.
  if (!record?.details || !isSameName(record.details.name, guest.name) || edit.atMs < record.updatedAtMs) return;
  const found = await lookUp(env, present);
  const areMerged = group.ids.includes(present);
  const names = found && !areMerged ? await namesBefore(call, found, present, edit) : [];
  const carried = carriedOver(record, record.details, guest, edit);
  const isSomebodyElses = names.some((name) => !isSameName(name, guest.name));
  // The same guest's other bookings may have been corrected first, and must not outrank what staff wrote.
  const keepsTheirs = found && !areMerged && (isSomebodyElses || found.records[0]?.details);
  const details = keepsTheirs ? filledIn(found.records[0], found.details, carried) : carried;

  if (record.details.email) {
    // A move cannot be undone. So it gives nothing to somebody else, and takes nothing from a customer whom an earlier
    // edit only passed the booking to.
    if (isSomebodyElses || (!areMerged && wasPassedTo(record, named.slice(0, -1), trail))) return;
    await moveRecord(call, group, { id: present, details }, { leaving: edit.reference });
    return;
  }
  const [remaining, other] = [
    { id: found?.id ?? present, details },
    { id: group.id, details: record.details },
  ];
  await directory(env).regroup({ type: "merge", actor: actorOf(call), remaining, other });
}

const DETAILS = "POST /api/admin/bookings/:reference/details";
const LINK = "POST /api/admin/subscriptions/:reference/link";

const followedBy =
  <Asking extends Call, Answer>(handle: (call: Asking) => Answer | Refusal, follow: (call: Asking) => Promise<void>) =>
  async (call: Asking): Promise<Awaited<Answer> | Refusal> => {
    const answer = await handle(call);
    if (!isRefusal(answer)) await follow(call);
    return answer;
  };

/** They stand in for the two handlers that can correct a guest's details. */
export const recordKeepingHandlers: Handlers<Record<typeof DETAILS | typeof LINK, unknown>> = {
  [DETAILS]: followedBy(deskHandlers[DETAILS], async (call) => {
    const trail = await readTrail(call);
    if (!isRefusal(trail) && trail.booking.contact) await keepRecord(call, trail.events, trail.booking.contact);
  }),
  [LINK]: followedBy(planHandlers[LINK], async (call) => {
    const reading = call.body.email ? await readSubscription(call) : null;
    if (reading && !isRefusal(reading) && reading.subscription.subscriber)
      await keepRecord(call, reading.events, reading.subscription.subscriber);
  }),
};

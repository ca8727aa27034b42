import { isHandover } from "../../domain/booking/state/same-guest.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { isSameName } from "../../domain/core/text/names.ts";
import { mentionsIn } from "../../domain/customers/identity.ts";
import { readGroup } from "../booking/customer-access.ts";
import { readTrail } from "../booking/target.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { lookUp } from "./find.ts";

/**
 * A caller who gives an address, or whose number is corrected, gets another id. Staff have just said that it is the
 * same guest, so what was written on them is merged into that. Two addresses are left for staff to merge.
 */
export async function keepRecord(call: Call): Promise<void> {
  const { env } = call;
  const trail = await readTrail(call);
  if (isRefusal(trail) || !trail.booking.contact) return;
  const guests = mentionsIn(env.LINK_SECRET, trail.events).filter((each) => each.customer && !each.participantId);
  const [former, present] = [guests.at(-2), guests.at(-1)];
  const edit = present && trail.events[present.sequence - 1];
  if (!former?.customer || !present?.customer || former.customer === present.customer || !edit || isHandover(edit))
    return;

  const { id, records } = await readGroup(env, former.customer);
  const known = records[0]?.details;
  const { name, email, phone } = trail.booking.contact;
  // A record that has changed since the edit may be one that staff have unmerged again.
  if (!known || known.email || !isSameName(known.name, name) || edit.atMs < (records[0]?.updatedAtMs ?? 0)) return;
  const found = await lookUp(env, present.customer);
  const details = { ...(found?.details ?? { name, email, phone }), reading: found?.details.reading ?? known.reading };
  const remaining = { id: found?.id ?? present.customer, details };
  await directory(env).regroup({ type: "merge", actor: actorOf(call), remaining, other: { id, details: known } });
}

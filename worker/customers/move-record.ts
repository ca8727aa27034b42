import { isRefusal } from "../../domain/core/refusal.ts";
import type { Details } from "../../domain/customers/events.ts";
import type { Group } from "../../domain/customers/group.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { readGroup } from "../platform/customer-group.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { customer } from "../platform/stubs.ts";

const OWNED = `SELECT 1 FROM bookings WHERE customer_id = ?1 AND id <> ?2
  UNION ALL SELECT 1 FROM subscriptions WHERE customer_id = ?1 AND id <> ?2 LIMIT 1`;

/**
 * An address that nothing carries any more may be a stranger's, who must not come by this record. So what staff wrote
 * goes to the new one, and the old record is erased. False where it has no address, is in use, or is merged with a third.
 */
export async function moveRecord(
  call: Call,
  from: Group,
  to: { id: string; details: Details },
  { leaving = "", idempotency }: { leaving?: string; idempotency?: Idempotency | undefined },
): Promise<boolean> {
  const { env } = call;
  const [record] = from.records;
  if (!record?.details?.email || from.id === to.id || from.ids.some((id) => id !== from.id && id !== to.id))
    return false;
  if (await env.DB.prepare(OWNED).bind(from.id, leaving).first()) return false;

  const order = { actor: actorOf(call), known: to.details };
  const heir = from.ids.includes(to.id) ? to.id : (await readGroup(env, to.id)).id;
  const taken = await customer(env, heir).execute({ command: { ...order, type: "take_over", record }, idempotency });
  if (isRefusal(taken)) return false;
  await customer(env, heir).execute({ command: { ...order, type: "unmerge_from", other: from.id } });
  await customer(env, from.id).erase({ actor: order.actor, customers: [from.id] });
  await latestCatalog(env.DB);
  return true;
}

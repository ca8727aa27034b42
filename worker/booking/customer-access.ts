import type { CustomerLink } from "../../domain/booking/schemas/answers.ts";
import { alertsOf } from "../../domain/customers/evolve.ts";
import { mentionsIn, type Naming, presentCustomerIn } from "../../domain/customers/identity.ts";
import { readGroup } from "../platform/customer-group.ts";
import type { Env } from "../platform/env.ts";

/** For the trail of a booking or a subscription. */
export async function customerLinkOf(env: Env, trail: readonly Naming[]): Promise<CustomerLink> {
  const own = presentCustomerIn(mentionsIn(env.LINK_SECRET, trail));
  if (own === null) return null;
  const { id, records } = await readGroup(env, own);
  return { id, alerts: alertsOf(records) };
}

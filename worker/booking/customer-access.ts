// Reading what staff have written on a customer from their objects, which is exact and works while D1 is down.
import type { CustomerLink } from "../../domain/booking/schemas/answers.ts";
import { alertsOf } from "../../domain/customers/evolve.ts";
import { type Group, groupOf } from "../../domain/customers/group.ts";
import { mentionsIn, type Naming, presentCustomerIn } from "../../domain/customers/identity.ts";
import type { Env } from "../platform/env.ts";
import { customer } from "../platform/stubs.ts";

export const readGroup = (env: Env, id: string): Promise<Group> => groupOf(id, (each) => customer(env, each).record());

/** For the trail of a booking or a subscription. */
export async function customerLinkOf(env: Env, trail: readonly Naming[]): Promise<CustomerLink> {
  const own = presentCustomerIn(mentionsIn(env.LINK_SECRET, trail));
  if (own === null) return null;
  const { id, records } = await readGroup(env, own);
  return { id, alerts: alertsOf(records) };
}

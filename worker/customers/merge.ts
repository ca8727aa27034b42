// A merge is an event on both customers, and stands while both have it. So one that is cut off half way has not
// happened, and its retry completes it.
import type { Actor } from "../../domain/core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { Details } from "../../domain/customers/events.ts";
import type { Group } from "../../domain/customers/group.ts";
import { customerIdOf } from "../../domain/customers/identity.ts";
import { CUSTOMER_LIMITS } from "../../domain/customers/vocabulary.ts";
import { readGroup } from "../booking/customer-access.ts";
import type { Env } from "../platform/env.ts";
import { customer } from "../platform/stubs.ts";

interface Party {
  id: string;
  details: Details;
}

export interface Regrouping {
  type: "merge" | "unmerge";
  actor: Actor;
  remaining: Party;
  other: Party;
}

type Step = [type: "merge" | "merge_into" | "unmerge" | "unmerge_from", on: Party, about: string];

const FIELD = { field: "other" };

async function mergeSteps(env: Env, { remaining, other }: Regrouping, group: Group): Promise<Step[] | Refusal> {
  if (other.id === remaining.id) return refuse("invalid_input", "merge_with_self", FIELD);
  if (group.ids.includes(other.id)) return [];
  const theirs = await readGroup(env, other.id);
  if (theirs.id !== other.id) return refuse("invalid_transition", "merged_already", FIELD);
  if (group.ids.length + theirs.ids.length > CUSTOMER_LIMITS.group)
    return refuse("invalid_input", "group_too_large", { values: { limit: CUSTOMER_LIMITS.group }, ...FIELD });
  return [
    ["merge", remaining, other.id],
    ["merge_into", other, remaining.id],
  ];
}

function unmergeSteps(env: Env, { remaining, other }: Regrouping, { records }: Group): Step[] | Refusal {
  const into = records.find(({ merged }) => merged.includes(other.id))?.reference;
  if (!into) return refuse("invalid_transition", "not_merged", FIELD);
  // The desk would go on booking the one who remains under the other's id.
  if (customerIdOf(env.LINK_SECRET, remaining.details) === other.id)
    return refuse("invalid_transition", "address_in_use", FIELD);
  return [
    ["unmerge_from", other, into],
    ["unmerge", { ...remaining, id: into }, other.id],
  ];
}

/** The caller sees to it that one runs at a time. */
export async function regroup(env: Env, regrouping: Regrouping): Promise<Refusal | null> {
  const group = await readGroup(env, regrouping.remaining.id);
  const steps =
    regrouping.type === "merge" ? await mergeSteps(env, regrouping, group) : unmergeSteps(env, regrouping, group);
  if (isRefusal(steps)) return steps;
  for (const [type, { id, details }, other] of steps) {
    const outcome = await customer(env, id).execute({
      command: { type, other, actor: regrouping.actor, known: details },
    });
    if (isRefusal(outcome)) return outcome;
  }
  return null;
}

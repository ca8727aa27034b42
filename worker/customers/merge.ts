// A merge is an event on both customers, and stands while both have it. So one that is cut off half way has not
// happened. The half that it leaves is completed by its retry, or cleared by the next merge or unmerge.
import type { Actor } from "../../domain/core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { Details } from "../../domain/customers/events.ts";
import type { CustomerRecord } from "../../domain/customers/evolve.ts";
import { type Group, groupOf } from "../../domain/customers/group.ts";
import { customerIdOf } from "../../domain/customers/identity.ts";
import { CUSTOMER_LIMITS } from "../../domain/customers/vocabulary.ts";
import { KeyedLock } from "../ledger/keyed-lock.ts";
import type { Clock } from "../platform/clock.ts";
import { CALL_TIMEOUT_MS, within } from "../platform/deadline.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import type { CustomerOrder } from "./journal.ts";

/** A customer's first write has a call of its own to wait for, and then the read tables. */
const STEP_TIMEOUT_MS = 2 * CALL_TIMEOUT_MS;

export interface MergeHost {
  clock: Pick<Clock, "after">;
  linkSecret: string;
  customer(id: string): {
    record(): Promise<CustomerRecord | null>;
    isRepeat(idempotency: Idempotency): Promise<boolean | Refusal>;
    execute(order: CustomerOrder): Promise<boolean | Refusal>;
  };
}

interface Party {
  id: string;
  details: Details;
}

export interface Regrouping {
  type: "merge" | "unmerge";
  actor: Actor;
  remaining: Party;
  other: Party;
  idempotency?: Idempotency | undefined;
}

interface Step {
  type: "merge" | "merge_into" | "unmerge" | "unmerge_from";
  on: Party;
  about: string;
  /** The caller's, on the step that decides. That one is always the other customer's. */
  idempotency?: Idempotency | undefined;
}

const FIELD = { field: "other" };

/** Merges and unmerges take turns, so that no two can close a circle. */
export class Merges {
  readonly #host: MergeHost;
  readonly #turns = new KeyedLock();

  constructor(host: MergeHost) {
    this.#host = host;
  }

  regroup(regrouping: Regrouping): Promise<Refusal | null> {
    return this.#turns.withLock("merges", async () => {
      const { clock, customer } = this.#host;
      const steps = await within(clock, STEP_TIMEOUT_MS, this.#stepsOf(regrouping));
      if (isRefusal(steps)) return steps;
      // With a key, no late copy of a step can undo what a later turn did.
      for (const { type, on, about, idempotency = { key: crypto.randomUUID(), fingerprint: type } } of steps) {
        const command = { type, other: about, actor: regrouping.actor, known: on.details };
        const outcome = await within(clock, STEP_TIMEOUT_MS, customer(on.id).execute({ command, idempotency }));
        if (isRefusal(outcome)) return outcome;
      }
      return null;
    });
  }

  async #stepsOf(regrouping: Regrouping): Promise<Step[] | Refusal> {
    const { type, remaining, other, idempotency } = regrouping;
    const [group, isRepeat = false] = await Promise.all([
      this.#groupOf(remaining.id),
      idempotency && this.#host.customer(other.id).isRepeat(idempotency),
    ]);
    if (isRefusal(isRepeat)) return isRepeat;
    if (type === "unmerge") return this.#unmergeSteps(regrouping, group, isRepeat);
    return isRepeat ? [] : this.#mergeSteps(regrouping, group);
  }

  async #mergeSteps({ remaining, other, idempotency }: Regrouping, group: Group): Promise<Step[] | Refusal> {
    if (other.id === remaining.id) return refuse("invalid_input", "merge_with_self", FIELD);
    if (group.ids.includes(other.id)) return [];
    const theirs = await this.#groupOf(other.id);
    if (theirs.id !== other.id) return refuse("invalid_transition", "merged_already", FIELD);
    if (group.ids.length + theirs.ids.length > CUSTOMER_LIMITS.group)
      return refuse("invalid_input", "group_too_large", { values: { limit: CUSTOMER_LIMITS.group }, ...FIELD });
    // As when the one who was to remain was erased between the two steps.
    const half = theirs.records[0]?.mergedInto;
    const cleared: Step[] = half ? [{ type: "unmerge_from", on: other, about: half }] : [];
    return [
      ...cleared,
      { type: "merge", on: remaining, about: other.id },
      { type: "merge_into", on: other, about: remaining.id, idempotency },
    ];
  }

  #unmergeSteps(
    { remaining, other, idempotency }: Regrouping,
    { records }: Group,
    isRepeat: boolean,
  ): Step[] | Refusal {
    const listing = records.filter(({ merged }) => merged.includes(other.id)).map(({ reference }) => reference);
    const into = listing.find((id) => id === records.find(({ reference }) => reference === other.id)?.mergedInto);
    const unlisted = listing.map((id): Step => ({ type: "unmerge", on: { ...remaining, id }, about: other.id }));
    // They may have been merged again since.
    if (isRepeat) return into ? [] : unlisted;
    if (listing.length === 0) return refuse("invalid_transition", "not_merged", FIELD);
    // The desk would go on booking the one who remains under the other's id.
    if (customerIdOf(this.#host.linkSecret, remaining.details) === other.id)
      return refuse("invalid_transition", "address_in_use", FIELD);
    return into ? [{ type: "unmerge_from", on: other, about: into, idempotency }, ...unlisted] : unlisted;
  }

  #groupOf(id: string): Promise<Group> {
    return groupOf(id, (each) => this.#host.customer(each).record());
  }
}

// From a stretch of the log to rows of the read tables.

import { viewAttempt } from "../../../domain/booking/views/trail.ts";
import { concernsCustomer, mentionsIn, namesSeveral, presentCustomerIn } from "../../../domain/customers/identity.ts";
import type { Stretch } from "../../ledger/log/event-log.ts";
import { type Entry, type Folded, foldWith } from "../../ledger/log/subject.ts";
import type { Statement } from "../../platform/sql.ts";
import { blocksChanged, refreshCustomers, unsettleCustomers } from "./customers.ts";
import type { LoggedAttempt, LoggedMention, Projected, Projection } from "./tables.ts";
import { upsert } from "./upsert.ts";

interface Sources {
  states: Projected<Folded>[];
  events: Entry[];
  attempts: LoggedAttempt[];
  mentions: LoggedMention[];
}

/** A webhook's record says no more than the trail did, so the one that tells of an erasure calls for no other. */
const isPersonal = ({ type, personal }: Entry): boolean => Boolean(personal) && !type.startsWith("webhook_");

/** What the rows of a subject's tables stand for, as of the end of these stretches. */
export function sourcesOf(stretches: readonly Stretch<Entry>[], projection: Projection): Sources {
  const sources: Sources = { states: [], events: stretches.flatMap(({ fresh }) => fresh), attempts: [], mentions: [] };
  for (const { earlier, fresh } of stretches) {
    const trail = [...earlier, ...fresh];
    const state = foldWith(projection, trail);
    if (state === null) continue;
    const mentions = projection.mentions ? mentionsIn(projection.linkSecret, trail) : null;
    const facts = {
      customerId: mentions ? presentCustomerIn(mentions) : state.reference,
      retainedFromMs: trail.some(isPersonal) ? projection.endsAtMs(state) : null,
    };
    sources.states.push({ ...state, facts });
    if (mentions && namesSeveral(trail) && fresh.some(concernsCustomer))
      for (const mention of mentions) sources.mentions.push({ state, mention });
    // An erasure changes the rows of earlier attempts too.
    const changed = fresh.some((event) => event.type === "erased") ? trail : fresh;
    for (const attempt of changed.map(viewAttempt)) if (attempt) sources.attempts.push({ state, attempt });
  }
  return sources;
}

/** The writes that bring the read tables up to the end of these stretches. */
export function statementsFor(stretches: readonly Stretch<Entry>[], projection: Projection): Statement[] {
  const { states, events, attempts, mentions } = sourcesOf(stretches, projection);
  const naming = events.filter(concernsCustomer);
  const named = new Set(naming.map(({ reference }) => reference));
  // Only these can take a trail away from the customer whom its row names.
  const renamed = naming.filter(({ type }) => type !== "created" && type !== "submitted");
  const customers = states.flatMap(({ reference, facts }) => (named.has(reference) && facts?.customerId) || []);
  const owner = projection.mentions ? "customer_id" : "id";
  return [
    ...unsettleCustomers(
      projection.states.name,
      owner,
      renamed.map(({ reference }) => reference),
    ),
    ...upsert(projection.states, states),
    ...upsert(projection.events, events),
    ...upsert(projection.attempts, attempts),
    ...(projection.mentions ? upsert(projection.mentions, mentions) : blocksChanged(events)),
    ...refreshCustomers(customers, renamed.length > 0),
  ];
}

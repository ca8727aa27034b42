// From a stretch of the log to rows of the read tables.

import { viewAttempt } from "../../../domain/booking/views/trail.ts";
import type { Stretch } from "../../ledger/log/event-log.ts";
import { type Entry, type Folded, foldWith, type Subject } from "../../ledger/log/subject.ts";
import type { Statement } from "../../platform/sql.ts";
import type { LoggedAttempt, Projection } from "./tables.ts";
import { upsert } from "./upsert.ts";

/** What the rows of a subject's three tables stand for, as of the end of these stretches. */
export function sourcesOf(
  stretches: readonly Stretch<Entry>[],
  subject: Pick<Subject, "evolve">,
): { states: Folded[]; events: Entry[]; attempts: LoggedAttempt[] } {
  const states: Folded[] = [];
  const attempts: LoggedAttempt[] = [];
  for (const { earlier, fresh } of stretches) {
    const trail = [...earlier, ...fresh];
    const state = foldWith(subject, trail);
    if (state === null) continue;
    states.push(state);
    // An erasure changes the rows of earlier attempts too.
    const changed = fresh.some((event) => event.type === "erased") ? trail : fresh;
    for (const attempt of changed.map(viewAttempt)) if (attempt) attempts.push({ state, attempt });
  }
  return { states, events: stretches.flatMap((stretch) => stretch.fresh), attempts };
}

/** The writes that bring the read tables up to the end of these stretches. */
export function statementsFor(stretches: readonly Stretch<Entry>[], projection: Projection): Statement[] {
  const { states, events, attempts } = sourcesOf(stretches, projection);
  return [
    ...upsert(projection.states, states),
    ...upsert(projection.events, events),
    ...upsert(projection.attempts, attempts),
  ];
}

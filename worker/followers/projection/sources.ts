// From a stretch of the log to rows of the read tables.
import { viewAttempt } from "../../../domain/booking/views/trail.ts";
import { BOOKING } from "../../booking/tables.ts";
import type { Statement } from "../../ledger/host.ts";
import type { Stretch } from "../../ledger/log/event-log.ts";
import { type Entry, type Folded, foldWith, type LoggedAttempt, type Subject } from "../../ledger/log/subject.ts";
import { upsert } from "./upsert.ts";

/** What the rows of a subject's three tables stand for, as of the end of these stretches. */
export function sourcesOf(
  stretches: readonly Stretch<Entry>[],
  subject: Subject,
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
export function statementsFor(stretches: readonly Stretch<Entry>[], subject: Subject = BOOKING): Statement[] {
  const { states, events, attempts } = sourcesOf(stretches, subject);
  return [...upsert(subject.states, states), ...upsert(subject.events, events), ...upsert(subject.attempts, attempts)];
}

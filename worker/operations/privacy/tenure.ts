// A booking can be handed from one guest to another. Each has a right to their own part of its trail alone.
import { isHandover } from "../../../domain/booking/state/same-guest.ts";
import type { Entry } from "../../ledger/log/subject.ts";

/** The events from the sequence `from` up to, but without, `until`; that is null for whoever has the booking now. */
export interface Tenure {
  from: number;
  until: number | null;
}

/** The guest's address as an event sets it, which may be to none; undefined where it sets none. */
function addressAt({ data, personal }: Entry): unknown {
  return personal && "email" in personal && !("participantId" in data) ? personal.email : undefined;
}

/** `own` has the sequences of the events that name the person as the guest. */
export function tenuresOf(trail: readonly Entry[], own: readonly number[]): Tenure[] {
  const starts = [1, ...trail.filter(isHandover).map(({ sequence }) => sequence)];
  return starts
    .map((from, index) => ({ from, until: starts[index + 1] ?? null }))
    .filter(({ from, until }) =>
      trail.slice(from - 1, until === null ? undefined : until - 1).some((event) => own.includes(event.sequence)),
    );
}

/** The trail for as long as it was theirs, without what it says of the other guests. */
export function ownPartOf<Event extends Entry>(trail: readonly Event[], own: readonly number[]): Event[] {
  const tenures = tenuresOf(trail, own);
  const isTheirs = (sequence: number): boolean =>
    tenures.some(({ from, until }) => from <= sequence && (until === null || sequence < until));
  const last = trail.findLastIndex((event) => own.includes(event.sequence));
  const next = trail.slice(last + 1).find((event) => addressAt(event) !== undefined);
  // Where the link was kept and the guest stayed the same, the next address is theirs too.
  const isOthers = next && [next, trail[next.sequence]].some((event) => event?.type === "link_replaced");
  const end = (isOthers ? next.sequence : tenures.at(-1)?.until) ?? trail.length + 1;
  return trail
    .slice(0, end - 1)
    .map((event) =>
      isTheirs(event.sequence) ? event : { ...event, personal: null, data: { ...event.data, utm: undefined } },
    );
}

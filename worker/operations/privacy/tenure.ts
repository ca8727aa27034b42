// A booking can be handed from one guest to another. Each has a right to their own part of its trail alone.
import { isHandover } from "../../../domain/booking/state/same-guest.ts";
import { isSameEmail } from "../../../domain/core/text/contact.ts";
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

function isGuestAt(event: Entry, email: string): boolean {
  const given = addressAt(event);
  return typeof given === "string" && isSameEmail(given, email);
}

export function tenuresOf(trail: readonly Entry[], email: string): Tenure[] {
  const starts = [1, ...trail.filter(isHandover).map(({ sequence }) => sequence)];
  return starts
    .map((from, index) => ({ from, until: starts[index + 1] ?? null }))
    .filter(({ from, until }) =>
      trail.slice(from - 1, until === null ? undefined : until - 1).some((event) => isGuestAt(event, email)),
    );
}

/** The trail for as long as it was theirs, without what it says of the other guests. */
export function ownPartOf<Event extends Entry>(trail: readonly Event[], email: string): Event[] {
  const tenures = tenuresOf(trail, email);
  const isTheirs = (sequence: number): boolean =>
    tenures.some(({ from, until }) => from <= sequence && (until === null || sequence < until));
  const last = trail.findLastIndex((event) => isGuestAt(event, email));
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

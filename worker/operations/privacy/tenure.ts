// A booking can be handed from one guest to another. Each has a right to their own part of its trail alone.
import { isHandover } from "../../../domain/booking/state/same-guest.ts";
import { isSameEmail } from "../../../domain/core/text/contact.ts";
import type { Entry } from "../../ledger/log/subject.ts";

/** The events from the sequence `from` up to, but without, `until`; that is null for whoever has the booking now. */
export interface Tenure {
  from: number;
  until: number | null;
}

function isGuestAt({ data, personal }: Entry, email: string): boolean {
  const given = personal && "email" in personal && !("participantId" in data) ? personal.email : null;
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

/** The trail as far as it was theirs, without what it says of the other guests. */
export function ownPartOf<Event extends Entry>(trail: readonly Event[], email: string): Event[] {
  const tenures = tenuresOf(trail, email);
  const isTheirs = (sequence: number): boolean =>
    tenures.some(({ from, until }) => from <= sequence && (until === null || sequence < until));
  const end = tenures.at(-1)?.until ?? trail.length + 1;
  return trail
    .slice(0, end - 1)
    .map((event) =>
      isTheirs(event.sequence) ? event : { ...event, personal: null, data: { ...event.data, utm: undefined } },
    );
}

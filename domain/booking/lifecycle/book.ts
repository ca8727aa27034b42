import { isRefusal } from "../../core/refusal.ts";
import { findSeat } from "../intake/seat.ts";
import { agreeAndFind, atShownTotal } from "../pricing/person-price.ts";
import type { Extras } from "../pricing/terms.ts";
import type { Credit } from "../state/credit.ts";
import type { Decision, Facts } from "../state/decision.ts";
import type { Contact, SeriesMembership } from "../state/events.ts";
import type { PastOutcome } from "../state/vocabulary.ts";
import { recordHistory } from "./history.ts";
import { type Arrival, confirmedUnless, created, wishOfArrival } from "./opening.ts";
import { stepsAhead, type Verifying } from "./verify.ts";

export interface Book extends Arrival, Extras, Verifying {
  type: "book";
  contact: Contact;
  /** An imported booking that still waits for confirmation. */
  isPending?: boolean;
  /** For staff: a visit that is over, from another tool. It is recorded as it was, and takes no place. */
  history?: PastOutcome | undefined;
  /** Staff make it, and the guest confirms or declines. */
  isInvitation?: boolean | undefined;
  series?: SeriesMembership;
  credit?: Credit | undefined;
}

export function book(command: Book, facts: Facts): Decision {
  const { actor, isInvitation, series, history } = command;
  if (history && actor.type === "staff") return recordHistory(command, history, facts);
  const wish = wishOfArrival(command, facts);
  if (isRefusal(wish)) return wish;
  // The dates of a series all cost what the guest was shown.
  const sought = series ? atShownTotal(facts.service, command, wish) : wish;
  const deal = agreeAndFind(facts.service, command, wish, () => findSeat(command, sought, facts));
  if (isRefusal(deal)) return deal;
  const { found: seat, agreed } = deal;

  const needsConfirmation =
    isInvitation || (command.isPending ?? (facts.service.requiresConfirmation && actor.type === "guest"));
  const steps = stepsAhead(command, needsConfirmation, command.startsAtMs, facts);
  const kind = { ...(isInvitation && { isInvitation }), ...(series && { series }) };
  const opening = {
    status: command.mustVerify ? "held" : "pending",
    ...steps,
    place: seat.place,
    wish,
    contact: agreed.contact,
    ...agreed.terms,
    ...kind,
  } as const;
  return {
    events: [created(command, opening, facts), seat.checked, ...confirmedUnless(steps)],
    demands: seat.demands,
  };
}

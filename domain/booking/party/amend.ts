// Changing a booking's party size, add-ons or answers, and with them its price.

import type { Service } from "../../catalog/service.ts";
import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse, refuseInput } from "../../core/refusal.ts";
import type { Span } from "../../core/time/days.ts";
import type { Place } from "../../schedule/placement.ts";
import { answerProblems, answersOf } from "../intake/answers.ts";
import { intakeProblems } from "../intake/intake.ts";
import { renewal } from "../lifecycle/assign.ts";
import { checkBooked, checkChange } from "../lifecycle/change.ts";
import { underClosures } from "../pricing/excuses.ts";
import { keepingFee } from "../pricing/fees.ts";
import { addOnProblems, priceOf, withRebate } from "../pricing/price.ts";
import { checkTotal, type Extras } from "../pricing/terms.ts";
import type { Price } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import { type Acceptance, accept, type Decision, type Facts } from "../state/decision.ts";
import type { Draft } from "../state/events.ts";
import { floorUnderStaffPrice } from "../state/evolve-money.ts";
import { resize } from "./resize.ts";
import { claimLonger, placeWithAddOns, takesMore } from "./retime.ts";

/** What is left out stays as it is. */
export interface Amendment extends Extras {
  attendees?: number | undefined;
}

export interface Amend extends Amendment {
  type: "amend";
  actor: Actor;
  /** What the outside calendar reported just before the command. */
  busy?: Span[];
}

/** The price after an amendment. It changes nothing, so it serves the preview too. */
export function quote(
  booking: Booking,
  service: Service,
  { attendees = booking.place.attendees, addOns }: Amendment,
): Price | Refusal | null {
  const agreed = booking.price ?? null;
  const chosen = addOns ?? agreed?.addOns ?? [];
  const party = attendees === booking.place.attendees ? [] : intakeProblems(service, { attendees });
  return (
    refuseInput([...party, ...addOnProblems(service, chosen, agreed)]) ??
    withRebate(
      priceOf(service, attendees, chosen, agreed),
      attendees,
      booking.isCreditWithdrawn ? undefined : booking.credit,
    )
  );
}

/** A guest's amendment keeps the fee that is due. Staff's adds none, though an earlier change has left a floor. */
export function floorAfter(
  booking: Booking,
  price: Price,
  actor: Actor,
  facts: Pick<Facts, "catalog" | "nowMs">,
): ReturnType<typeof keepingFee> {
  return actor.type === "guest"
    ? keepingFee(underClosures(booking, facts.catalog), actor, facts.nowMs)
    : floorUnderStaffPrice(booking, price);
}

function answered({ contact }: Booking, { actor, answers: given }: Amend, service: Service): Draft[] | Refusal {
  if (!given) return [];
  if (!contact) return refuse("invalid_transition", "erased");
  const old = contact.answers ?? [];
  const refusal = refuseInput(answerProblems(service.questions, given, actor.type === "staff", old));
  if (refusal) return refusal;
  const answers = answersOf(service.questions, given, old);
  const isSame = answers.length === old.length && answers.every((answer) => old.includes(answer));
  return isSame ? [] : [{ type: "answered", actor, data: {}, personal: { answers } }];
}

/** The party's change, with that of the end on top of it. */
function retimed(
  booking: Booking,
  price: Price | null,
  resized: Acceptance,
  command: Amend,
  facts: Facts,
): (Acceptance & { place?: Place }) | Refusal {
  const timed = placeWithAddOns(booking, price, facts.nowMs);
  if (!timed) return resized;
  const place = { ...timed, attendees: command.attendees ?? timed.attendees };
  // The service's claim comes first, with the limit under which a party grew.
  if (!takesMore(booking.place, place))
    return { ...resized, place, demands: renewal(booking.place, place, resized.demands[0]?.limit ?? null, facts) };
  const longer = claimLonger(booking, place, command, facts);
  return isRefusal(longer) ? longer : { ...longer, events: [...longer.events, ...resized.events] };
}

export function amend(booking: Booking, command: Amend, facts: Facts): Decision {
  const { actor, attendees = booking.place.attendees } = command;
  const price = checkBooked(booking) ?? checkChange(booking, actor, facts) ?? quote(booking, facts.service, command);
  if (isRefusal(price)) return price;
  const answers = checkTotal(price, command.expectedTotalMinor) ?? answered(booking, command, facts.service);
  if (isRefusal(answers)) return answers;
  const resized = attendees === booking.place.attendees ? accept() : resize(booking, attendees, actor, facts);
  if (isRefusal(resized)) return resized;
  const changed = retimed(booking, price, resized, command, facts);
  if (isRefusal(changed)) return changed;

  const { place, demands } = changed;
  const events = [...changed.events, ...answers];
  if (price && JSON.stringify(price) !== JSON.stringify(booking.price)) {
    const data = {
      price,
      ...floorAfter(booking, price, actor, facts),
      ...(place && { place, claimId: facts.claimId }),
    };
    events.push({ type: "repriced", actor, data });
  }
  return { events, demands };
}

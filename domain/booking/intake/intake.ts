// The Intake Familiar: whether a request is one that its service takes at all, whatever the time.
import type { Service } from "../../catalog/service.ts";
import type { Mode } from "../../catalog/vocabulary.ts";
import type { Actor } from "../../core/events.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Problem, type Refusal, refuseInput } from "../../core/refusal.ts";
import { extraMinutesOf, hasOwnLengths, lengthWith } from "../../schedule/own-terms.ts";
import { longestOf, ownMinutesOf, type Wish } from "../../schedule/placement.ts";
import type { ChosenAddOn } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import { moverTerms, newcomerTerms, type OwnTerms } from "./people.ts";

export interface Choices {
  /** Without the add-ons. */
  durationMinutes?: number | undefined;
  /** Only their minutes count here. `addOnProblems` checks them. */
  addOns?: ChosenAddOn[] | undefined;
  attendees?: number | undefined;
  staff?: string | undefined;
  mode?: Mode | undefined;
}

/** Where people have their own lengths, any of those stands for "as long as the person takes". */
function isOfferedDuration({ duration, staffTerms = [] }: Service, minutes: number): boolean {
  const isOnStep = minutes >= duration.min && minutes <= duration.max && (minutes - duration.min) % duration.step === 0;
  return isOnStep || minutes === duration.default || staffTerms.some((each) => each.durationMinutes === minutes);
}

export function intakeProblems(service: Service, { durationMinutes, attendees, staff, mode }: Choices): Problem[] {
  const problems: Problem[] = [];
  if (durationMinutes !== undefined && !isOfferedDuration(service, durationMinutes)) {
    const reason = service.duration.min === service.duration.max ? "fixed_duration" : "duration_out_of_bounds";
    problems.push({ reason, values: service.duration, field: "durationMinutes" });
  }
  if (attendees !== undefined && (attendees < service.attendees.min || attendees > service.attendees.max)) {
    const reason = service.attendees.min === service.attendees.max ? "fixed_attendees" : "attendees_out_of_bounds";
    problems.push({ reason, values: service.attendees, field: "attendees" });
  }
  if (staff !== undefined && !service.staff.includes(staff))
    problems.push({ reason: "staff_not_offered", field: "staff" });
  if (mode !== undefined && service.modes.length > 0 && !service.modes.includes(mode)) {
    problems.push({ reason: "mode_not_offered", field: "mode" });
  }
  return problems;
}

export const tooLongWithAddOns = (minutes: number, field = "addOns"): Refusal | null =>
  minutes > LIMITS.durationMinutes
    ? refuseInput([{ reason: "too_long_with_add_ons", values: { hours: LIMITS.durationMinutes / 60 }, field }])
    : null;

/** Adds to a wish for the service alone what its add-ons take, and what it comes to with each person. */
function completed(plain: Wish, extraMinutes: number, people: OwnTerms[] | undefined, field?: string): Wish | Refusal {
  if (extraMinutes === 0 && !people) return plain;
  const terms = people
    ?.filter(({ staff }) => plain.staff === null || staff === plain.staff)
    .map(({ ownMinutes, ...each }) => ({ ...each, durationMinutes: ownMinutes + extraMinutes }))
    .sort((a, b) => (a.amountMinor ?? 0) - (b.amountMinor ?? 0));
  const wish = {
    ...plain,
    durationMinutes: terms?.[0]?.durationMinutes ?? plain.durationMinutes + extraMinutes,
    ...(extraMinutes > 0 && { extraMinutes }),
    ...(terms && { terms }),
  };
  return tooLongWithAddOns(longestOf(wish), field) ?? wish;
}

/** `exactMinutes` is a length that staff set, whatever the service and its people take. */
function wishOfNewcomer(service: Service, choices: Choices, exactMinutes?: number): Wish | Refusal {
  const { addOns = [], attendees = service.attendees.min, staff = null } = choices;
  const refusal = refuseInput(intakeProblems(service, choices));
  if (refusal) return refusal;
  const chosenMinutes = service.staffTerms && hasOwnLengths(service) ? undefined : choices.durationMinutes;
  const durationMinutes = exactMinutes ?? chosenMinutes ?? service.duration.default;
  const people = newcomerTerms(service, (person) => exactMinutes ?? lengthWith(service, person, [], chosenMinutes));
  return completed({ durationMinutes, attendees, staff }, extraMinutesOf(service, addOns), people);
}

/** A newcomer's choices, with the service's defaults filled in. */
export const wishOf = (service: Service, choices: Choices): Wish | Refusal => wishOfNewcomer(service, choices);

/** For what staff enter as it was agreed elsewhere: only the bounds of any booking apply. */
export function boundProblems({ durationMinutes, attendees }: Choices): Problem[] {
  return Object.entries({ durationMinutes, attendees }).flatMap(([field, value = 1]): Problem[] => {
    const limit = field === "attendees" ? LIMITS.attendees : LIMITS.durationMinutes;
    if (!Number.isInteger(value)) return [{ reason: "not_whole", field }];
    if (value < 1) return [{ reason: "too_low", values: { limit: 1 }, field }];
    return value > limit ? [{ reason: "too_high", values: { limit }, field }] : [];
  });
}

/** As `wishOf`, with any length. */
export function wishOffGrid(service: Service, { durationMinutes, ...choices }: Choices): Wish | Refusal {
  return refuseInput(boundProblems({ durationMinutes })) ?? wishOfNewcomer(service, choices, durationMinutes);
}

export interface MoverChoices extends Pick<Choices, "durationMinutes" | "staff"> {
  /** For staff: any length. */
  isOffGrid?: boolean | undefined;
  /** Only a guest's move takes on the terms of another person. */
  actor?: Actor | undefined;
}

/** Those of a booking's add-ons that another service offers too. */
export const addOnsUnder = (service: Service, booking: Booking): ChosenAddOn[] =>
  service.addOns.flatMap(({ key, maxQuantity }) => {
    const quantity = booking.price?.addOns.find((each) => each.key === key)?.quantity;
    return quantity ? [{ key, quantity: Math.min(quantity, maxQuantity) }] : [];
  });

function wishUnderNewService(service: Service, booking: Booking, choices: MoverChoices): Wish | Refusal {
  const { durationMinutes, staff, isOffGrid } = choices;
  const { attendees } = booking.place;
  const problems = [
    ...intakeProblems(service, { staff, ...(!isOffGrid && { durationMinutes }) }),
    ...intakeProblems(service, { attendees }).map((each) => ({ ...each, field: "service" })),
  ];
  const kept = {
    attendees,
    addOns: addOnsUnder(service, booking),
    staff: personOf(service, booking, staff) ?? undefined,
  };
  return refuseInput(problems) ?? (isOffGrid ? wishOffGrid : wishOf)(service, { ...kept, durationMinutes });
}

const personOf = (service: Service, { preferredStaff }: Booking, named: string | undefined): string | null =>
  named ?? (preferredStaff !== null && service.staff.includes(preferredStaff) ? preferredStaff : null);

/**
 * A mover keeps what was agreed, even where the service no longer offers it to newcomers. Another service brings its
 * own length, and must take the party.
 */
export function wishOfMover(service: Service, booking: Booking, choices: MoverChoices): Wish | Refusal {
  if (service.slug !== booking.service) return wishUnderNewService(service, booking, choices);
  const { place } = booking;
  const usual = ownMinutesOf(place);
  const { durationMinutes = usual, isOffGrid } = choices;
  const isResized = durationMinutes !== usual;
  const refusal = refuseInput(
    intakeProblems(service, { staff: choices.staff, ...(isResized && !isOffGrid && { durationMinutes }) }),
  );
  if (refusal) return refusal;
  const staff = personOf(service, booking, choices.staff);
  const people = moverTerms(service, booking, {
    isGuest: choices.actor?.type === "guest",
    isChosen: choices.staff !== undefined,
    bound: staff,
    ownMinutes: durationMinutes,
  });
  const plain = { durationMinutes, attendees: place.attendees, staff };
  return completed(plain, place.extraMinutes ?? 0, people, "durationMinutes");
}

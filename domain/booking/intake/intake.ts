// The Intake Familiar: whether a request is one that its service takes at all, whatever the time.
import type { Service } from "../../catalog/service.ts";
import type { Mode } from "../../catalog/vocabulary.ts";
import { LIMITS } from "../../core/limits.ts";
import { isRefusal, type Problem, type Refusal, refuseInput } from "../../core/refusal.ts";
import { durationOf, type Wish } from "../../schedule/placement.ts";
import type { Booking } from "../state/booking.ts";

export interface Choices {
  durationMinutes?: number | undefined;
  attendees?: number | undefined;
  staff?: string | undefined;
  mode?: Mode | undefined;
}

function isOfferedDuration({ duration }: Service, minutes: number): boolean {
  const isOnStep = minutes >= duration.min && minutes <= duration.max && (minutes - duration.min) % duration.step === 0;
  return isOnStep || minutes === duration.default;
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

/** A newcomer's choices, with the service's defaults filled in. */
export function wishOf(service: Service, choices: Choices): Wish | Refusal {
  return (
    refuseInput(intakeProblems(service, choices)) ?? {
      durationMinutes: choices.durationMinutes ?? service.duration.default,
      attendees: choices.attendees ?? service.attendees.min,
      staff: choices.staff ?? null,
    }
  );
}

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
  const wish = refuseInput(boundProblems({ durationMinutes })) ?? wishOf(service, choices);
  return isRefusal(wish) ? wish : { ...wish, durationMinutes: durationMinutes ?? wish.durationMinutes };
}

export interface MoverChoices extends Pick<Choices, "durationMinutes" | "staff"> {
  /** For staff: any length. */
  isOffGrid?: boolean | undefined;
}

/**
 * A mover keeps what was agreed, even where the service no longer offers it to newcomers. Another service brings its
 * own length, and must take the party.
 */
export function wishOfMover(service: Service, booking: Booking, choices: MoverChoices): Wish | Refusal {
  const { place, preferredStaff } = booking;
  const isNew = service.slug !== booking.service;
  const usual = isNew ? service.duration.default : durationOf(place);
  const { durationMinutes = usual, staff, isOffGrid } = choices;
  const problems = [
    ...intakeProblems(service, { staff, ...(durationMinutes !== usual && !isOffGrid && { durationMinutes }) }),
    ...intakeProblems(service, isNew ? { attendees: place.attendees } : {}).map((each) => ({
      ...each,
      field: "service",
    })),
  ];
  const isStillOffered = preferredStaff !== null && service.staff.includes(preferredStaff);
  return (
    refuseInput(problems) ?? {
      durationMinutes,
      attendees: place.attendees,
      staff: staff ?? (isStillOffered ? preferredStaff : null),
    }
  );
}

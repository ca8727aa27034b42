// Which dates of a series one command reaches.

import type { Actor } from "../../core/events.ts";
import { type Circumstances, type Confirm, checkCancel, type End } from "../lifecycle/change.ts";
import { type Correct, correctedContact, correctionOf } from "../party/correct.ts";
import { type Edit, handsOn, isWronglyAddressed, type Readdress } from "../party/edit.ts";
import type { SendLink } from "../party/link.ts";
import type { ReviewCredit } from "../pricing/plan-cover.ts";
import { type Booking, isAhead } from "../state/booking.ts";
import { awaitsVerification, isLive, type Scope } from "../state/vocabulary.ts";
import { guestNumberFor, ownDates } from "./own-dates.ts";
import { linkedDatesOf, type Scoped, toldTogether } from "./together.ts";

/** The commands that can reach several dates. */
export type Scopable = Confirm | End | Edit | Correct | Readdress | SendLink | ReviewCredit;

const SCOPABLE: readonly string[] = [
  "cancel",
  "confirm",
  "verify",
  "reject",
  "edit",
  "correct",
  "readdress",
  "resend_link",
  "replace_link",
  "review_credit",
] satisfies Scopable["type"][];

export const isScopable = (command: { type: string }): command is Scopable => SCOPABLE.includes(command.type);

const othersInScope = (target: Booking, dates: readonly Booking[], scope: Scope): Booking[] =>
  dates.filter(
    ({ reference, place }) =>
      scope !== "one" &&
      reference !== target.reference &&
      (scope === "all" || place.startsAtMs > target.place.startsAtMs),
  );

/** The other dates that an answer or a cancellation reaches. Those that it could not change are left as they are. */
export function datesInScope(
  target: Booking,
  series: readonly Booking[],
  { type, actor }: Pick<Confirm | End, "type" | "actor">,
  scope: Scope,
  facts: Circumstances,
): Booking[] {
  const isChangeable = (booking: Booking): boolean => {
    if (type === "cancel") return checkCancel(booking, actor, facts) === null;
    if (awaitsVerification(booking)) return type !== "reject" && (booking.expiresAtMs ?? 0) > facts.nowMs;
    return type !== "verify" && booking.status === "pending";
  };
  return othersInScope(target, actor.type === "guest" ? ownDates(target, series) : series, scope).filter(
    (booking) => booking.place.startsAtMs > facts.nowMs && isChangeable(booking),
  );
}

/** The one link that a guest was mailed may be that of the date they give away, so they get one of a date they keep. */
function linkForFirstGuest(kept: readonly Booking[], actor: Actor, nowMs: number): Scoped<SendLink>[] {
  const [next] = kept.filter((each) => isAhead(each, nowMs)).sort((a, b) => a.place.startsAtMs - b.place.startsAtMs);
  if (!next?.contact?.email) return [];
  const linked = linkedDatesOf(next, kept, nowMs);
  return [{ booking: next, command: { type: "resend_link", actor, linked } }];
}

/** Two guests who share an address are told apart by name, so taking the other's would open their dates. */
function keptApart(booking: Booking, command: Correct, strangers: readonly Booking[]): Scoped<Correct> {
  const after = { ...booking, contact: booking.contact && correctedContact(booking.contact, command) };
  const isAnotherGuests = ownDates(after, strangers).length > ownDates(booking, strangers).length;
  return { booking, command: { ...command, isAnotherGuests } };
}

/** One command for each date that is reached, the target's first. */
export function scopedCommands(
  command: Scopable,
  target: Booking,
  series: readonly Booking[],
  scope: Scope,
  facts: Circumstances,
): Scoped<Scopable>[] {
  const own = ownDates(target, series);
  // Past dates too: one link shows those of its guest's other dates, so what ends it has to reach them all.
  const others = othersInScope(target, own, scope);
  const onOthers = (commandFor: (booking: Booking) => Scopable): Scoped<Scopable>[] =>
    others.map((booking) => ({ booking, command: commandFor(booking) }));
  const telling = (told: Edit | Readdress | SendLink, dates = others): Scoped<Scopable> => ({
    booking: target,
    command: { ...told, linked: linkedDatesOf(target, dates, facts.nowMs) },
  });
  switch (command.type) {
    case "cancel":
    case "confirm":
    case "reject":
      return toldTogether(command, [target, ...datesInScope(target, series, command, scope, facts)], facts);
    case "verify": {
      const dates = datesInScope(target, series, command, scope, facts);
      // The one mailed link may be that of a date which was released. It still stands for the rest.
      const hasOthers = dates.length > 0 || others.some(({ stage, status }) => stage === "booked" && isLive(status));
      if (awaitsVerification(target) || !hasOthers) return toldTogether(command, [target, ...dates], facts);
      const passedOver = { booking: target, command: { ...command, together: { isQuiet: true } } };
      return [passedOver, ...toldTogether(command, dates, facts)];
    }
    case "review_credit":
      return [{ booking: target, command }, ...onOthers(() => command)];
    case "resend_link":
      return [telling(command)];
    case "replace_link":
      return [telling(command), ...onOthers(() => ({ ...command, isQuiet: true }))];
    case "readdress": {
      const corrected = others.filter((each) => isWronglyAddressed(each, command));
      return [telling(command, corrected), ...onOthers(() => ({ ...command, isQuiet: true }))];
    }
    case "correct": {
      const strangers = series.filter((each) => !own.includes(each));
      return [
        keptApart(target, command, strangers),
        ...others.map((date) => keptApart(date, correctionOf(date, target, command), strangers)),
      ];
    }
    case "edit": {
      const left = series.filter((each) => each.reference !== target.reference && !others.includes(each));
      // The date that was named decides for all.
      const isHandover = handsOn(target, command);
      const guestNumber = isHandover && target.series ? guestNumberFor(command.contact, left, series) : undefined;
      const decided = { ...command, isHandover, guestNumber };
      const noteFor = ({ contact }: Booking): string | null =>
        contact?.note === target.contact?.note ? command.contact.note : isHandover ? null : (contact?.note ?? null);
      const kept = isHandover && !command.keepLink ? left.filter((each) => own.includes(each)) : [];
      return [
        telling(decided),
        ...onOthers((date) => ({
          ...decided,
          contact: { ...command.contact, note: noteFor(date) },
          mode: date.mode,
          attendees: undefined,
          isQuiet: true,
        })),
        ...linkForFirstGuest(kept, command.actor, facts.nowMs),
      ];
    }
  }
}

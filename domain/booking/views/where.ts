// Where a booking takes place, or how its people reach each other.
import type { Catalog } from "../../catalog/catalog.ts";
import { inLocale, readIn } from "../../catalog/in-locale.ts";
import { mapUrlOf } from "../../catalog/location.ts";
import type { Service } from "../../catalog/service.ts";
import { isAtVenue, type Mode, ROOM_PLACEHOLDER } from "../../catalog/vocabulary.ts";
import type { Locale } from "../../core/locale.ts";
import { caselessEmail } from "../../core/text/contact.ts";
import { sign } from "../../core/token.ts";
import { hasPresent } from "../../schedule/generations.ts";
import { ownMinutesOf } from "../../schedule/placement.ts";
import type { BookingView, WhereView } from "../schemas/answers.ts";
import { type Booking, serviceIdOf } from "../state/booking.ts";
import type { Participant } from "../state/events.ts";

export type Whereabouts = Pick<BookingView, "where" | "meetingUrl">;

/** 80 bits. */
const ROOM_LENGTH = 20;

/** The guest's choice, or else what the service leaves. Null where that is by phone or online, and nobody said which. */
export function modeOf(catalog: Catalog, { mode, service }: Pick<Booking, "mode" | "service">): Mode | null {
  const offered = catalog.services.get(service)?.modes ?? [];
  if (isAtVenue(mode, offered)) return "in_person";
  return mode ?? (offered.length === 1 ? (offered[0] ?? null) : null);
}

/**
 * Derived, so that nothing is stored and a restore gives it again. A class meets in its session's room, whatever time
 * its guests' add-ons take. Any other room follows its booking or visit through every move, and is left behind with the
 * address or manage link that led to it.
 */
function roomOf({ roomKey }: Catalog, booking: Booking): string {
  const { place, visit, reference, linkGeneration = 0, contact } = booking;
  const name = place.isClass
    ? `session ${serviceIdOf(booking)} ${place.startsAtMs} ${ownMinutesOf(place)}`
    : `booking ${visit?.id ?? reference} ${linkGeneration} ${caselessEmail(contact?.email ?? "")}`;
  return sign(roomKey, "room", name).slice(0, ROOM_LENGTH);
}

/**
 * Whether the service is, or was, given online. A request's word is not enough: any participant can be marked as online,
 * and a service without modes takes any mode.
 */
function isGivenOnline({ services }: Catalog, { service, mode }: Booking): boolean {
  const { modes = [], meetingUrl } = services.get(service) ?? {};
  return modes.includes("online") || meetingUrl !== undefined || (mode === "online" && modes.length > 0);
}

/** A slug that was given to another person since does not lead to that person's meetings. */
function linkPatternOf(catalog: Catalog, booking: Booking): string | undefined {
  if (!isGivenOnline(catalog, booking)) return undefined;
  const { place, service } = booking;
  const person = place.staff && hasPresent(catalog, place, place.staff) ? catalog.resources.get(place.staff) : null;
  return person?.meetingUrl ?? catalog.services.get(service)?.meetingUrl;
}

/** Whether every date of a series has this booking's link, which a room of its own or another person would change. */
export function isLinkFixed(catalog: Catalog, booking: Booking): boolean {
  const people = booking.preferredStaff ? [] : (catalog.services.get(booking.service)?.staff ?? []);
  const pattern = linkPatternOf(catalog, booking);
  const isAlike = (staff: string): boolean =>
    (catalog.resources.get(staff)?.meetingUrl ?? catalog.services.get(booking.service)?.meetingUrl) === pattern;
  return !pattern?.includes(ROOM_PLACEHOLDER) && people.every(isAlike);
}

function viewOnline(catalog: Catalog, booking: Booking, isAdmitted: boolean): Whereabouts {
  const pattern = linkPatternOf(catalog, booking);
  const isOpen = isAdmitted && booking.status === "confirmed";
  return {
    where: { kind: "online", hasLink: pattern !== undefined },
    meetingUrl: pattern && isOpen ? pattern.replaceAll(ROOM_PLACEHOLDER, () => roomOf(catalog, booking)) : null,
  };
}

/** The service's own address, or else the business's. */
export function viewAddress(
  catalog: Catalog,
  service: Service | undefined,
  locale: Locale | undefined,
): WhereView | null {
  const location = service?.location ?? catalog.settings.contact.location;
  if (!location) return null;
  const { address, arrivalNotes } = inLocale(location, locale);
  return { kind: "address", address, arrivalNotes: arrivalNotes || null, mapUrl: mapUrlOf(location) };
}

/**
 * In the catalog's `readerLocale`, and without one as it was written. A booking without its contact is erased, or shown
 * to someone who is not on it, so it has no link.
 */
export function viewWhere(catalog: Catalog, booking: Booking): Whereabouts {
  const mode = modeOf(catalog, booking);
  if (mode === "online") return viewOnline(catalog, booking, booking.contact !== null);
  const service = catalog.services.get(booking.service);
  if (mode === "phone") {
    const calledBy = service?.call?.by ?? "business";
    const phone =
      calledBy === "guest" ? (service?.call?.phone ?? catalog.settings.contact.phone) : booking.contact?.phone;
    return { where: { kind: "phone", calledBy, phone: phone ?? null }, meetingUrl: null };
  }
  return { where: mode && viewAddress(catalog, service, catalog.readerLocale), meetingUrl: null };
}

const mayJoin = ({ status, person }: Participant): boolean => status !== "declined" && person !== null;

/** One who attends online joins whatever the guest does, until they decline. The guest's number is not theirs to see. */
export function viewParticipantWhere(catalog: Catalog, booking: Booking, participant: Participant): Whereabouts {
  return participant.isOnline || modeOf(catalog, booking) === "online"
    ? viewOnline(catalog, booking, mayJoin(participant))
    : viewWhere(catalog, { ...booking, contact: null });
}

/** The link of those who attend online a booking that is not online itself. */
export function participantsLinkOf(catalog: Catalog, booking: Booking): string | null {
  const joins = booking.participants?.some((each) => each.isOnline && mayJoin(each));
  return joins && modeOf(catalog, booking) !== "online" ? viewOnline(catalog, booking, true).meetingUrl : null;
}

/** Staff need the link too where only a participant attends online. */
export function viewHostsWhere(catalog: Catalog, booking: Booking, locale: Locale | undefined): Whereabouts {
  const { where, meetingUrl } = viewWhere(readIn(catalog, locale), booking);
  return { where, meetingUrl: meetingUrl ?? participantsLinkOf(catalog, booking) };
}

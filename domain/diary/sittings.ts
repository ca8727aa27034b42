import { type Booking, isNoShow, isUnderWay } from "../booking/state/booking.ts";
import { isOccupying } from "../booking/state/vocabulary.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { sumOf } from "../core/sum.ts";
import type { Span } from "../core/time/days.ts";
import { misfitsOf } from "../misfits/misfits.ts";
import type { MisfitReason } from "../misfits/routes.ts";
import type { Block } from "./routes.ts";

/** The bookings of one service that share their times and their person, added up. */
export interface Sitting
  extends Span,
    Pick<Block, "staff" | "isClass" | "bookings" | "seats" | "unconfirmed" | "waiting"> {
  serviceId: number;
  resources: string[];
  /** Its bookings. Empty where there are too many to read. */
  members: Booking[];
  /** By reference. A booking without any may be left out. */
  alerts: ReadonlyMap<string, string[]>;
  misfits?: ReadonlyMap<string, MisfitReason>;
  /** It is one appointment whose guest stayed away. */
  isNoShow?: boolean;
}

/** The same for what guests hold while they type. */
export type HeldTime = Pick<Sitting, "serviceId" | "fromMs" | "toMs" | "staff" | "resources" | "isClass" | "seats">;

export const sittingKey = (sitting: Pick<Sitting, "serviceId" | "fromMs" | "toMs" | "staff">): string =>
  [sitting.serviceId, sitting.fromMs, sitting.toMs, sitting.staff].join("/");

/** The order of the read tables, so that blocks side by side keep their sides when the day is replayed. */
const inDrawnOrder = (a: Sitting, b: Sitting): number =>
  a.fromMs - b.fromMs || a.toMs - b.toMs || a.serviceId - b.serviceId || ((a.staff ?? "") < (b.staff ?? "") ? -1 : 1);

function sittingOf(catalog: Catalog, first: Booking, members: Booking[], alerts: Sitting["alerts"]): Sitting {
  const { startsAtMs, endsAtMs, staff, isClass, resources } = first.place;
  return {
    serviceId: catalog.services.get(first.service)?.id ?? 0,
    fromMs: startsAtMs,
    toMs: endsAtMs,
    staff,
    isClass,
    resources,
    members,
    bookings: members.length,
    seats: sumOf(members.map(({ place }) => place.attendees)),
    unconfirmed: members.filter(({ status }) => status !== "confirmed").length,
    waiting: 0,
    alerts: new Map(members.map(({ reference }) => [reference, alerts.get(reference) ?? []])),
  };
}

/** A class's no-shows are on its roll instead. */
export const noShowSittings = (catalog: Catalog, bookings: readonly Booking[]): Sitting[] =>
  bookings
    .filter((booking) => isNoShow(booking) && !booking.place.isClass)
    .map((booking) => ({ ...sittingOf(catalog, booking, [booking], new Map()), isNoShow: true }));

/** A class whose guests are all no-shows stays in the diary, empty, so that its roll can be opened and it can be called off. */
export function desertedClasses(missed: readonly HeldTime[], attended: readonly Sitting[]): Sitting[] {
  const startOf = ({ serviceId, fromMs }: HeldTime): string => `${serviceId}/${fromMs}`;
  const drawn = new Set(attended.map(startOf));
  const nobody = { bookings: 0, seats: 0, unconfirmed: 0, waiting: 0, members: [], alerts: new Map() };
  return missed.filter((time) => !drawn.has(startOf(time))).map((time) => ({ ...time, ...nobody }));
}

/** What the read tables add up for the present, for bookings that were folded to some past instant. */
export function sittingsOf(catalog: Catalog, bookings: readonly Booking[], alerts: Sitting["alerts"]): Sitting[] {
  const groups = new Map<string, [Booking, ...Booking[]]>();
  for (const booking of bookings.filter(({ status, stage }) => isOccupying(status) && stage !== "draft")) {
    const { startsAtMs, endsAtMs, staff } = booking.place;
    const key = [booking.service, startsAtMs, endsAtMs, staff].join("/");
    if (!groups.get(key)?.push(booking)) groups.set(key, [booking]);
  }
  const waiters = bookings.filter(({ status }) => status === "waitlisted");
  const sittings = [...groups.values()].map((members) => {
    const [{ service, place }] = members;
    const line = waiters.filter((each) => each.service === service && each.place.startsAtMs === place.startsAtMs);
    return { ...sittingOf(catalog, members[0], members, alerts), waiting: line.length };
  });
  return [...sittings.sort(inDrawnOrder), ...noShowSittings(catalog, bookings)];
}

/** Tells each sitting which of its bookings no longer fit. What is over or under way cannot be stranded. */
export function withMisfits(catalog: Catalog, sittings: readonly Sitting[], nowMs: number): Sitting[] {
  const ahead = sittings
    .flatMap(({ members }) => members)
    .filter(({ status, place }) => place.endsAtMs > nowMs && (status === "pending" || status === "confirmed"));
  const misfits = new Map(
    misfitsOf(catalog, ahead)
      .filter(({ booking }) => !isUnderWay(booking, nowMs))
      .map(({ booking, reason }) => [booking.reference, reason]),
  );
  return sittings.map((sitting) => ({ ...sitting, misfits }));
}

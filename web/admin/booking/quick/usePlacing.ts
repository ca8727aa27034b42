import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { HOUR_MS, isoOf, MINUTE_MS, minuteOfTime, timeOfMinute } from "../../../../domain/core/time/days.ts";
import { dayOf, instantOf, wallTimeOf } from "../../../../domain/core/time/zones.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import {
  addOnsParameterOf,
  extraMinutesOf,
  hasOwnLengths,
  hasOwnPrices,
  lengthWith,
} from "../../../../domain/schedule/own-terms.ts";
import type { SlotView } from "../../../../domain/schedule/routes.ts";
import { success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { loadSlots } from "../../../ui/schedule/availability.ts";
import { durationsOf } from "../../../ui/schedule/durations.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { type Live, useLiveLoad } from "../../desk/live.ts";
import type { DeskService } from "../new/services.ts";
import { type Basket, timedAddOns } from "../new/useBasket.ts";
import { type Fits, type FitWish, fitOf, useDayFits, useFreePeople } from "../parts/fits.ts";
import { type Again, type Gap, isClass, likelyLength, likelyService } from "./gap.ts";
import type { Timing } from "./squeeze.ts";
import { cheapestOf, type LaterPlace, useLaterPlaces } from "./useLaterPlaces.ts";
import { useSqueeze } from "./useSqueeze.ts";

/** What staff have chosen over the gap's suggestions. */
interface Choices {
  service?: string;
  durationMinutes?: number | undefined;
  attendees?: number | undefined;
  staff: string | undefined;
  /** Undefined until a time is picked. It keeps the day while `typedTime` is no time. */
  startsAtMs: number | undefined;
  typedTime?: string | undefined;
  /** The time was typed or picked, and is not only where the diary was clicked. */
  isTimeChosen?: boolean;
}

/** What is to be booked, when and with whom, and whether it fits. */
export interface Placing {
  service: DeskService;
  /** Of the first service, without its add-ons. */
  durationMinutes: number;
  attendees: number;
  /** Whom staff chose. The slot may name someone although they did not. */
  staff: string | undefined;
  /** What the other times are looked up with. */
  wish: Omit<FitWish, "service">;
  later: Live<LaterPlace[]>;
  startsAtMs: number | undefined;
  /** The clicked time and the usual length, where they have given way to what fits the gap. */
  unsqueezed: Timing | undefined;
  /** As `14:05`, or as it was typed. */
  time: string;
  slot: PickedSlot | undefined;
  free: Live<Fits | null>;
  fit: Fit | undefined;
  isTaken: boolean;
  /** It would start a class at a time that the timetable does not have. */
  isOwnClass: boolean;
  /** Where it is taken: the nearest time that can be waited for. */
  line: PickedSlot | undefined;
  choose: (choices: Partial<Choices>) => void;
  typeTime: (time: string) => void;
}

const TIME = /^([01]\d|2[0-3]):[0-5]\d$/;

/** A waiter is offered only a start and a length that the service's rules have. */
function useLine(service: DeskService, taken: PickedSlot | undefined): PickedSlot | undefined {
  const wanted = service.waitlist ? taken : undefined;
  const durationMinutes =
    durationsOf(service).find((each) => each === wanted?.durationMinutes) ?? service.duration.default;
  const { data } = useLiveLoad<SlotView[]>(
    async (signal) => {
      if (!wanted) return success([]);
      const { timezone, attendees, staff } = wanted;
      const query = {
        service: service.slug,
        timezone,
        attendees,
        staff,
        durationMinutes,
        asStaff: true,
        includeFull: true,
      };
      return loadSlots(query, dayOf(timezone, Date.parse(wanted.startsAt)), signal);
    },
    [service.slug, JSON.stringify(wanted)],
  );
  if (!wanted) return undefined;
  const distanceOf = ({ startsAt }: SlotView): number => Math.abs(Date.parse(startsAt) - Date.parse(wanted.startsAt));
  const [nearest] = (data ?? [])
    .filter((slot) => slot.remaining < (isClass(service) ? wanted.attendees : 1) && distanceOf(slot) <= HOUR_MS)
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  return nearest && { ...wanted, durationMinutes, startsAt: nearest.startsAt, endsAt: nearest.endsAt };
}

interface Setting {
  services: DeskService[];
  first: DeskService;
  gap: Gap;
  zone: string;
  again: Again | undefined;
  basket: Basket;
  lastVisit: BookingView | null | undefined;
}

/** Of the free people, one who gives the most of what follows, and then the cheapest. */
function bestOf(fits: readonly Fit[], { later }: Basket): Fit | undefined {
  const givenBy = ({ staff }: Fit): number =>
    later.filter(({ service }) => service.staff.some(({ slug }) => slug === staff)).length;
  const most = Math.max(...fits.map(givenBy));
  return cheapestOf(fits.filter((fit) => givenBy(fit) === most));
}

export function usePlacing({ services, first, gap, zone, again, basket, lastVisit }: Setting): Placing {
  const [chosen, setChosen] = useState<Choices>({
    staff: gap.staff ?? gap.resource,
    attendees: again?.attendees,
    startsAtMs: again ? undefined : gap.startsAtMs,
    isTimeChosen: again !== undefined,
  });
  const { typedTime } = chosen;
  const service =
    services.find(({ slug }) => slug === chosen.service) ?? likelyService(services, gap, lastVisit) ?? first;
  const attendees = Math.min(Math.max(chosen.attendees ?? 0, service.attendees.min), service.attendees.max);
  const staff = service.staff.find(({ slug }) => slug === chosen.staff)?.slug;
  const isVisit = basket.later.length > 0;
  const addOns = timedAddOns(service, basket.addOns);
  // The length that came with the gap was its person's own, perhaps, and does not bind another.
  const isPersonal = hasOwnLengths(service) && !chosen.durationMinutes && !(gap.durationMinutes && staff === gap.staff);
  const wantedMinutes =
    chosen.durationMinutes ?? (isPersonal ? lengthWith(service, staff) : likelyLength(service, gap, lastVisit));

  const isPlain = !isClass(service) && !isVisit && addOns.length === 0 && !(isPersonal && !staff);
  const isLeftToGap = !chosen.isTimeChosen && !chosen.durationMinutes && !gap.durationMinutes && isPlain;
  const clicked = isLeftToGap ? { startsAtMs: gap.startsAtMs, durationMinutes: wantedMinutes } : undefined;
  const squeeze = useSqueeze(clicked && { ...clicked, service: service.slug, attendees, staff }, zone);
  const isSqueezing = isLeftToGap && squeeze.loading;
  const { startsAtMs } = squeeze.data ?? clicked ?? chosen;
  const startsAt = startsAtMs === undefined || typedTime !== undefined ? undefined : isoOf(startsAtMs);

  const usual = {
    durationMinutes: isPersonal ? undefined : wantedMinutes,
    attendees,
    addOns: addOnsParameterOf(addOns),
  };
  const wish = {
    ...usual,
    service: service.slug,
    ...(squeeze.data && { durationMinutes: squeeze.data.durationMinutes }),
  };
  const free = useFreePeople(startsAt && !isSqueezing ? { ...wish, startsAt, staff } : undefined);
  // Where the price, the length or the next service depends on who it is, "anyone" is settled here and shown.
  const isNamed = isVisit || hasOwnLengths(service) || hasOwnPrices(service);
  const fit = isNamed && !staff ? bestOf(free.data?.fits ?? [], basket) : fitOf(free.data, staff);
  const person = staff ?? ((isNamed && fit?.staff) || undefined);
  const durationMinutes = wish.durationMinutes ?? lengthWith(service, person);
  const endsAtMs = (startsAtMs ?? 0) + (durationMinutes + extraMinutesOf(service, addOns)) * MINUTE_MS;
  const later = useLaterPlaces(basket.later, startsAt && isVisit ? { endsAtMs, staff: person, attendees } : undefined);
  const own = startsAt && { startsAt, endsAt: isoOf(endsAtMs), staff: person };
  const slot = own
    ? {
        ...{ ...own, durationMinutes, attendees, timezone: service.timezone },
        ...(later.data?.length && { parts: [own, ...later.data], endsAt: later.data.at(-1)?.endsAt ?? own.endsAt }),
      }
    : undefined;
  const isTaken = Boolean(free.data) && !fit;
  const classes = useDayFits(slot && isClass(service) ? wish : undefined, dateIn(startsAtMs ?? 0, zone), zone).data;
  const isTimetabled = !classes || classes.fits.some((each) => each.startsAtMs.includes(startsAtMs ?? 0));
  const line = useLine(service, isTaken && !isVisit ? slot : undefined);
  const choose = (choices: Partial<Choices>): void =>
    setChosen((old) => ({ ...old, ...(squeeze.data && { startsAtMs }), ...choices }));

  function typeTime(time: string): void {
    if (!TIME.test(time)) choose({ typedTime: time, isTimeChosen: true });
    else {
      const day = dayOf(zone, startsAtMs ?? gap.startsAtMs);
      choose({ typedTime: undefined, isTimeChosen: true, startsAtMs: instantOf(zone, day, minuteOfTime(time)) });
    }
  }

  return {
    ...{ service, durationMinutes, attendees, staff, startsAtMs, slot, free, fit, isTaken, line, choose, typeTime },
    time: typedTime ?? (startsAtMs === undefined ? "" : timeOfMinute(wallTimeOf(zone, startsAtMs).minute)),
    wish: usual,
    later,
    unsqueezed: squeeze.data && clicked,
    isOwnClass: Boolean(fit) && !isTimetabled,
  };
}

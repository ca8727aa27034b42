import { useState } from "preact/hooks";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import type { Fit } from "../../../../../domain/fits/routes.ts";
import { lengthWith } from "../../../../../domain/schedule/own-terms.ts";
import { api } from "../../../../api/client.ts";
import { type Load, useLoad } from "../../../../ui/useLoad.ts";
import type { Problem } from "../../../../ui/useSubmit.ts";
import { loadServices } from "../../new/services.ts";
import { isBooked } from "../../parts/conditions.ts";
import { type Fits, fitOf, useFreePeople } from "../../parts/fits.ts";
import { isUnbroken, moveVisit, spanOf } from "../../parts/move-visit.ts";
import type { ActionProps, CommandResult } from "../../parts/task.ts";
import { unlessMoved } from "../../parts/unless-moved.ts";
import { isOneOfSeveral, ownMinutesOf, partsInHand, reachOf } from "../../parts/visit.ts";
import { recordText } from "../strings.ts";

/** One guest of a class has the class's length and teacher. */
export const mayChange = (booking: BookingView, service: ServiceView): boolean =>
  isBooked(booking) && service.capacityUnit !== "seats";

interface Choices {
  service?: string;
  durationMinutes?: number | undefined;
  staff?: string | undefined;
}

/** Another service, length or person for a booking, as far as staff have chosen. */
export interface Change {
  booking: BookingView;
  services: ServiceView[];
  service: ServiceView;
  /** Without the minutes of its add-ons. */
  durationMinutes: number;
  /** Its visit goes on after it, and the later services follow its new end. */
  movesRest: boolean;
  /** Undefined where the service has no people, or the booking's person is not among them. */
  staff: string | undefined;
  isChanged: boolean;
  needsPerson: boolean;
  /** Who is free for it at the booking's start, and whether the chosen person is. */
  free: Load<Fits | null>;
  fit: Fit | undefined;
  choose: (choices: Choices) => void;
  reset: () => void;
  check: () => Problem[];
  send: (telling: { notify: boolean }) => Promise<CommandResult>;
}

export function useChange(record: ActionProps["record"]): Change {
  const { booking, service: own } = record;
  const { reference, startsAt } = booking;
  const isOffered = mayChange(booking, own);
  const catalog = useLoad((signal) => (isOffered ? loadServices(signal) : null), [isOffered]);
  const others = catalog.data?.filter(({ capacityUnit }) => capacityUnit !== "seats") ?? [];
  const services = others.some(({ slug }) => slug === own.slug) ? others : [own, ...others];
  const [chosen, setChosen] = useState<Choices>({});
  const service = services.find(({ slug }) => slug === (chosen.service ?? booking.service)) ?? own;
  const isNewService = service.slug !== booking.service;
  const staff =
    [chosen.staff, booking.staff].find((slug) => service.staff.some((each) => each.slug === slug)) ?? undefined;
  const durationMinutes = chosen.durationMinutes ?? (isNewService ? lengthWith(service, staff) : ownMinutesOf(booking));
  const isSameWork = !isNewService && durationMinutes === ownMinutesOf(booking);
  const parts = isOneOfSeveral(record) ? partsInHand(record) : [];
  const isFollowed = isUnbroken(parts.map(spanOf)) && parts.slice(0, -1).some((part) => part.reference === reference);
  const reach = reachOf(record);
  // A longer service would lie over the next. It goes to the part that the request names.
  const isGrowing = durationMinutes > ownMinutesOf(booking) && reach.reference === reference;
  const movesRest = isFollowed && (isNewService ? isGrowing : !isSameWork);
  const isChanged = !isSameWork || (staff !== undefined && staff !== booking.staff);
  const needsPerson = service.staff.length > 0 && !staff;
  const wish = { service: service.slug, durationMinutes, staff, startsAt };
  const free = useFreePeople(
    // The time that it grows into is its own visit's, so only the move itself can tell whether all of it fits.
    isOffered
      ? { ...wish, booking: reference, ...(movesRest && { durationMinutes: ownMinutesOf(booking) }) }
      : undefined,
  );
  const fit = needsPerson ? undefined : fitOf(free.data, staff);

  return {
    ...{ booking, services, service, durationMinutes, movesRest, staff, isChanged, needsPerson, free, fit },
    choose: (choices) => setChosen({ ...chosen, ...choices }),
    reset: () => setChosen({}),
    check() {
      if (!isChanged) return [{ message: recordText.change.nothing }];
      return needsPerson ? [{ field: "staff", message: recordText.choosePerson }] : [];
    },
    send(telling) {
      const params = { reference };
      // The guest then reads of a new person, and not of a move to the time that they had.
      if (isSameWork && staff && !fit?.isOutsideHours)
        return api("POST /api/admin/bookings/:reference/reassign", { params, body: { staff, ...telling } });
      const [first = booking] = parts;
      const wanted = parts.map((part) =>
        part.reference === reference
          ? { reference, staff, durationMinutes }
          : { reference: part.reference, staff: part.staff ?? undefined },
      );
      const more = { ...telling, ...(isNewService && { service: service.slug }) };
      if (movesRest)
        return unlessMoved([booking, ...parts], () => moveVisit(reach, Date.parse(first.startsAt), wanted, more));
      const body = { ...wish, offGrid: true, ...telling };
      return unlessMoved([booking], () => api("POST /api/admin/bookings/:reference/reschedule", { params, body }));
    },
  };
}

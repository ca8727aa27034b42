import { useState } from "preact/hooks";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import type { Fit } from "../../../../../domain/fits/routes.ts";
import { api } from "../../../../api/client.ts";
import { type Load, useLoad } from "../../../../ui/useLoad.ts";
import type { Problem } from "../../../../ui/useSubmit.ts";
import { loadServices } from "../../new/services.ts";
import { isBooked } from "../../parts/conditions.ts";
import { type Fits, fitOf, useFreePeople } from "../../parts/fits.ts";
import type { ActionProps, CommandResult } from "../../parts/task.ts";
import { unlessMoved } from "../../parts/unless-moved.ts";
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
  durationMinutes: number;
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

export function useChange({ booking, service: own }: ActionProps["record"]): Change {
  const { reference, startsAt } = booking;
  const isOffered = mayChange(booking, own);
  const catalog = useLoad((signal) => (isOffered ? loadServices(signal) : null), [isOffered]);
  const others = catalog.data?.filter(({ capacityUnit }) => capacityUnit !== "seats") ?? [];
  const services = others.some(({ slug }) => slug === own.slug) ? others : [own, ...others];
  const [chosen, setChosen] = useState<Choices>({});
  const service = services.find(({ slug }) => slug === (chosen.service ?? booking.service)) ?? own;
  const isNewService = service.slug !== booking.service;
  const durationMinutes = chosen.durationMinutes ?? (isNewService ? service.duration.default : booking.durationMinutes);
  const staff =
    [chosen.staff, booking.staff].find((slug) => service.staff.some((each) => each.slug === slug)) ?? undefined;
  const isSameWork = !isNewService && durationMinutes === booking.durationMinutes;
  const isChanged = !isSameWork || (staff !== undefined && staff !== booking.staff);
  const needsPerson = service.staff.length > 0 && !staff;
  const wish = { service: service.slug, durationMinutes, staff, startsAt };
  const free = useFreePeople(isOffered ? { ...wish, booking: reference } : undefined);
  const fit = needsPerson ? undefined : fitOf(free.data, staff);

  return {
    ...{ booking, services, service, durationMinutes, staff, isChanged, needsPerson, free, fit },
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
      const body = { ...wish, offGrid: true, ...telling };
      return unlessMoved(booking, () => api("POST /api/admin/bookings/:reference/reschedule", { params, body }));
    },
  };
}

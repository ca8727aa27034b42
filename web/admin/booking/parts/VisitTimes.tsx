import type { JSX } from "preact";
import { FitPicker, type Place } from "./FitPicker.tsx";
import { moveVisit } from "./move-visit.ts";
import type { ActionProps, CommandResult } from "./task.ts";
import { unlessMoved } from "./unless-moved.ts";
import { partsInHand, reachOf, wholeOf } from "./visit.ts";
import { movingWish, staffIn } from "./visit-fits.ts";

type Opened = ActionProps["record"];

interface Props {
  record: Opened;
  zone: string;
  chosen?: Place | undefined;
  onPick: (place: Place, click: MouseEvent) => void;
}

/** The times at which a whole visit fits. The person who can be changed is that of the service that is open. */
export function VisitTimes({ record, zone, chosen, onPick }: Props): JSX.Element {
  const { booking, service } = record;
  const startsAtMs = Date.parse(wholeOf(record).startsAt);
  const wish = movingWish(booking.reference, partsInHand(record), booking);
  return (
    <FitPicker
      {...{ service, zone, chosen, onPick }}
      wish={{}}
      visit={wish}
      opensAtMs={startsAtMs}
      staff={booking.staff ?? undefined}
    />
  );
}

/** Moves the visit to a place that `VisitTimes` offered. */
export function moveVisitTo(record: Opened, place: Place, telling: { notify: boolean }): Promise<CommandResult> {
  const { booking } = record;
  const parts = partsInHand(record);
  const people = staffIn(movingWish(booking.reference, parts, booking), place.staff ?? booking.staff);
  const wanted = parts.map(({ reference }, index) => ({ reference, staff: people[index] }));
  return unlessMoved([booking, ...parts], () => moveVisit(reachOf(record), place.startsAtMs, wanted, telling));
}

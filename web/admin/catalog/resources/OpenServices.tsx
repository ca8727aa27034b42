import type { JSX } from "preact";
import { openedFor } from "../../../../domain/catalog/open-for-shift.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { contains, dayOfDate, overlaps } from "../../../../domain/core/time/days.ts";
import { joined, shiftsIn, spanOfHours, windowsOn } from "../../../../domain/schedule/windows.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { areTimes } from "../parts/week.ts";
import { type ShiftProps, takesPart } from "./draft.ts";
import { resources } from "./strings.ts";

const text = resources.shifts;

const namesOf = (items: { name: string }[]): string[] => items.map(({ name }) => name);

/** Offers to open the services that a shift outlasts, and says who else could then be booked. */
export function OpenServices({ draft, setup, isSaved, shift, path, onChange }: ShiftProps): JSX.Element {
  const { date, opensServices = false } = shift;
  const day = dayOfDate(date);
  const windows = shift.windows.filter(areTimes);
  const spans = windows.map((times) => spanOfHours(draft.timezone, day, times));
  const theirs = setup.services.filter((service) => service.active && takesPart(draft, service, isSaved));
  const opened = (service: SavedService): SavedService => openedFor(service, draft.timezone, { date, windows });
  const closed = theirs.filter((service) => opened(service) !== service);

  function isOutlasted(service: SavedService): boolean {
    const open = joined([day - 1, day, day + 1].flatMap((each) => windowsOn(service, each)));
    return spans.some((span) => !open.some((hours) => contains(hours, span)));
  }
  const elsewhere = theirs.filter(
    (service) => service.capacityUnit === "bookings" && service.timezone !== draft.timezone && isOutlasted(service),
  );

  const colleagues = setup.resources.filter((each) => each.slug !== draft.slug);
  const unbound = colleagues.filter(
    ({ slug, hours, overrides }) =>
      !hours && overrides.every((each) => each.date !== date) && closed.some(({ staff }) => staff.includes(slug)),
  );
  const isAway = (each: (typeof colleagues)[number]): boolean =>
    !spans.some((span) => shiftsIn(each, span).some((hours) => overlaps(hours, span)));
  const shut = colleagues.filter(
    (each) => closed.some((service) => service.resources.includes(each.slug)) && isAway(each),
  );
  return (
    <>
      {closed.length > 0 && (
        <>
          <p class="muted small">{text.outlasts(namesOf(closed))}</p>
          <Checkbox
            name={`${path}/opensServices`}
            label={text.opens}
            value={opensServices}
            onChange={(ticked) => onChange({ opensServices: ticked })}
          />
        </>
      )}
      {opensServices && unbound.length > 0 && <p class="switched-off">{text.unbound(namesOf(unbound))}</p>}
      {opensServices && shut.length > 0 && <p class="switched-off">{text.shut(namesOf(shut))}</p>}
      {elsewhere.length > 0 && <p class="switched-off">{text.elsewhere(namesOf(elsewhere))}</p>}
    </>
  );
}

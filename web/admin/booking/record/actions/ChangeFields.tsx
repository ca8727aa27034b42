import type { JSX } from "preact";
import { MINUTE_MS } from "../../../../../domain/core/time/days.ts";
import { formatTime } from "../../../../language/format.ts";
import { formatMoney } from "../../../../language/money.ts";
import { common } from "../../../../language/strings.ts";
import { SelectField } from "../../../../ui/fields.tsx";
import { LengthField } from "../../parts/LengthField.tsx";
import { obstacleOf, PersonField } from "../../parts/PersonField.tsx";
import { ownMinutesOf } from "../../parts/visit.ts";
import { bookingText } from "../../strings.ts";
import { recordText } from "../strings.ts";
import type { Change } from "./useChange.ts";
import "../../../../ui/states.css";
import "../../parts/side-panel.css";

const text = recordText.change;

const formatPrice = (price: { totalMinor: number; currency: string } | null): string =>
  price ? formatMoney(price.totalMinor, price.currency) : text.noPrice;

function priceAfter({ booking: { price }, free }: Change): string | null {
  if (!free.data) return null;
  const next = free.data.newTerms ? free.data.newTerms.price : price;
  if (!price && !next) return null;
  const [before, after] = [formatPrice(price), formatPrice(next)];
  return before === after ? text.samePrice(after) : text.newPrice(before, after);
}

function obstacleTo({ booking, service, staff, needsPerson, free, fit }: Change): string | undefined {
  if (!free.data || fit) return free.failure?.detail;
  if (!needsPerson || free.data.fits.length === 0) return obstacleOf(service, free.data, staff);
  return booking.staffName ? text.notOffered(booking.staffName) : recordText.choosePerson;
}

/** What a change would come to, said before it is saved. */
function Outlook({ change, zone }: { change: Change; zone: string }): JSX.Element | null {
  const { booking, durationMinutes, free, fit } = change;
  const obstacle = obstacleTo(change);
  const endsAtMs =
    Date.parse(booking.startsAt) +
    (free.data && !change.movesRest ? free.data.durationMinutes : durationMinutes + (booking.extraMinutes ?? 0)) *
      MINUTE_MS;
  const remarks = [
    durationMinutes !== ownMinutesOf(booking) && text.ends(formatTime(endsAtMs, zone)),
    change.movesRest && bookingText.visit.restFollows,
    priceAfter(change),
    free.data?.newTerms?.leavesPlan && text.leavesPlan,
    fit?.isOutsideHours && bookingText.fits.outsideHours,
  ].filter(Boolean);
  if (!obstacle && remarks.length === 0) return null;
  return (
    <p class={`notice ${obstacle ? "warn" : "info"}`} role="status">
      {obstacle && <strong>{obstacle}</strong>}
      {remarks.join(" ")}
    </p>
  );
}

export function ChangeFields({ change, zone }: { change: Change; zone: string }): JSX.Element {
  const { services, service, durationMinutes, staff, needsPerson, free, choose } = change;
  return (
    <>
      <SelectField
        name="service"
        label={common.labels.service}
        value={service.slug}
        options={services.map(({ slug, name }) => ({ value: slug, label: name }))}
        onChange={(slug) => choose({ service: slug, durationMinutes: undefined })}
      />
      <div class="desk-row">
        <LengthField service={service} value={durationMinutes} onChange={(each) => choose({ durationMinutes: each })} />
        <PersonField
          service={service}
          free={free.data}
          blank={needsPerson ? text.choose : undefined}
          value={staff}
          onChange={(slug) => choose({ staff: slug })}
        />
      </div>
      {change.isChanged && <Outlook change={change} zone={zone} />}
    </>
  );
}

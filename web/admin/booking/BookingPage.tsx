import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { formatReference } from "../../../domain/booking/reference.ts";
import { api } from "../../api/client.ts";
import { settleChanges } from "../../staff/changes.ts";
import { mayActAs } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { bookingText } from "../../strings/admin-booking.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { Icon } from "../../ui/Icon.tsx";
import { NotFound } from "../../ui/NotFound.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { actorOf, formatMoment, standingOf } from "../desk/booking/wording.ts";
import { useLive } from "../desk/live.ts";
import { replayOf } from "../desk/replay/address.ts";
import { Scrubber } from "../desk/replay/Scrubber.tsx";
import { Trail } from "../desk/replay/Trail.tsx";
import { lastListAddress } from "../desk/search/place.ts";
import type { PageProps } from "../pages.ts";
import { ActionBar } from "./actions/ActionBar.tsx";
import { PANELS } from "./panels/panels.ts";
import { type BookingRecord, erasureOf } from "./record.ts";
import { stopsOf } from "./stops.ts";
import "../desk/record/RecordPage.css";

function Booking({ record, reload }: { record: BookingRecord; reload: () => void }): JSX.Element {
  const { booking } = record;
  const replay = replayOf(stopsOf(record));
  const moment = { record, step: replay.step };
  const reference = formatReference(booking.reference);
  const erasure = erasureOf(record);
  const standing = standingOf(booking, record.waitlistPosition);

  // It may have been erased in another tab, and this one must not keep the guest either.
  useEffect(() => erasure && settleChanges([booking]), [booking]);

  return (
    <>
      <div class="page-head">
        <div>
          <PageTitle title={bookingText.title(reference)}>
            {booking.name ?? (erasure ? bookingText.erased.name : admin.nameless)}
          </PageTitle>
          <p class="muted">
            {booking.serviceName} · <code>{reference}</code>
          </p>
        </div>
        <ActionBar {...moment} onStep={replay.onStep} reload={reload} />
      </div>
      {erasure && (
        <Notice>{bookingText.erased.text(formatMoment(erasure.at, booking.serviceTimezone), actorOf(erasure))}</Notice>
      )}
      {standing && <Notice>{standing}</Notice>}
      <Scrubber {...replay} />
      <div class="booking-columns">
        <div class="stack">
          {PANELS.map(
            ({ name, role, isShown, View }) =>
              mayActAs(role) && (isShown?.(record) ?? true) && <View key={name} {...moment} reload={reload} />,
          )}
        </div>
        <Trail {...replay} zone={booking.serviceTimezone} />
      </div>
    </>
  );
}

export default function BookingPage({ params: { reference = "" } }: PageProps): JSX.Element {
  const load = useLive(
    (signal) => api("GET /api/admin/bookings/:reference", { params: { reference }, signal }),
    [reference],
  );
  if (load.failure?.status === 404) {
    const { notFoundTitle, notFoundText } = bookingText;
    return <NotFound title={notFoundTitle} text={notFoundText} href="/admin" action={admin.toBookings} />;
  }
  return (
    <div class="stack">
      <Link class="button quiet way-back" href={lastListAddress.value}>
        <Icon name="left" />
        {admin.pages.bookings}
      </Link>
      {load.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
      <Loaded load={load}>{(record) => <Booking record={record} reload={load.reload} />}</Loaded>
    </div>
  );
}

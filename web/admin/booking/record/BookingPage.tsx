import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { formatReference } from "../../../../domain/core/reference.ts";
import { settleChanges } from "../../../staff/changes.ts";
import { mayActAs } from "../../../staff/session.ts";
import { admin } from "../../../staff/strings.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useLiveLoad } from "../../desk/live.ts";
import { RecordHead, RecordPage, Replayed } from "../../desk/record/RecordPage.tsx";
import { replayOf } from "../../desk/replay/address.ts";
import { actorOf, formatMoment } from "../../desk/replay/wording.ts";
import type { PageProps } from "../../parts/page.ts";
import { loadWithNotes } from "../parts/load-record.ts";
import { standingOf } from "../parts/wording.ts";
import { lastListAddress } from "../search/place.ts";
import { bookingText } from "../strings.ts";
import { ActionBar } from "./actions/ActionBar.tsx";
import { Notes } from "./panels/Notes.tsx";
import { PANELS } from "./panels/panels.ts";
import { type BookingRecord, erasureOf } from "./record.ts";
import { stopsOf } from "./stops.ts";
import { recordText } from "./strings.ts";

function Booking({ record, reload }: { record: BookingRecord; reload: () => void }): JSX.Element {
  const { booking } = record;
  const replay = replayOf(stopsOf(record));
  const moment = { record, step: replay.step };
  const reference = formatReference(booking.reference);
  const erasure = erasureOf(record);
  const name = booking.name ?? (erasure ? bookingText.erased.name : admin.nameless);
  const standing = standingOf(booking, record.waitlistPosition);

  // It may have been erased in another tab, and this one must not keep the guest either.
  useEffect(() => erasure && settleChanges([booking]), [booking]);

  return (
    <>
      <RecordHead
        title={recordText.title(reference)}
        name={name}
        subject={booking.serviceName}
        reference={reference}
        customer={record.customer}
      >
        <ActionBar {...moment} onStep={replay.onStep} reload={reload} />
      </RecordHead>
      {erasure && (
        <Notice>{bookingText.erased.text(formatMoment(erasure.at, booking.serviceTimezone), actorOf(erasure))}</Notice>
      )}
      {standing && <Notice>{standing}</Notice>}
      <Replayed replay={replay} zone={booking.serviceTimezone} aside={<Notes {...moment} reload={reload} />}>
        {PANELS.map(
          ({ name, role, isShown, View }) =>
            mayActAs(role) && (isShown?.(record) ?? true) && <View key={name} {...moment} reload={reload} />,
        )}
      </Replayed>
    </>
  );
}

export default function BookingPage({ params: { reference = "" } }: PageProps): JSX.Element {
  const load = useLiveLoad((signal) => loadWithNotes(reference, signal), [reference]);
  return (
    <RecordPage
      load={load}
      list={{ href: lastListAddress.value, label: admin.pages.bookings }}
      notFound={
        <NotFound
          title={recordText.notFoundTitle}
          text={recordText.notFoundText}
          href="/admin/bookings"
          action={admin.toBookings}
        />
      }
    >
      {(record) => <Booking record={record} reload={load.reload} />}
    </RecordPage>
  );
}

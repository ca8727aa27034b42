import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isOccupying } from "../../../../domain/booking/state/vocabulary.ts";
import { type Answer, api } from "../../../api/client.ts";
import { formatWhen } from "../../../language/format.ts";
import { forgetChanges } from "../../../staff/changes.ts";
import { Button } from "../../../ui/Button.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { saveFile } from "../../../ui/download.ts";
import { Link } from "../../../ui/router.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { ReferenceLink } from "../../booking/parts/ReferenceLink.tsx";
import { lastListAddress } from "../../booking/search/place.ts";
import { privacy } from "./strings.ts";

export type PersonalData = Answer<"POST /api/admin/personal-data">;

interface Props {
  data: PersonalData;
  onErased: () => void;
}

function download(data: PersonalData): void {
  saveFile(new Blob([JSON.stringify(data, null, 2)], { type: "application/json" }), privacy.fileName);
}

const isUpcoming = ({ status, endsAt }: BookingView): boolean => isOccupying(status) && Date.parse(endsAt) > Date.now();

function EraseDialog({ data, onErased, onClose }: Props & { onClose: () => void }): JSX.Element {
  const [email, bookings] = [data.email ?? "", data.bookings];
  const upcoming = bookings.filter(({ booking }) => isUpcoming(booking)).length;
  const submission = useSubmit(async () => {
    // What this tab keeps goes first, since an erasure whose answer is lost has happened too.
    forgetChanges();
    lastListAddress.value = "/admin";
    const result = await api("POST /api/admin/erasures", { body: { email } });
    if (result.ok) onErased();
    return result;
  });
  return (
    <ConfirmDialog
      danger
      title={privacy.eraseTitle(email)}
      confirmLabel={privacy.eraseConfirm}
      {...{ submission, onClose }}
    >
      <p>{privacy.eraseText}</p>
      <p class="muted">{privacy.eraseKeeps}</p>
      {upcoming > 0 && <Notice tone="warn">{privacy.eraseUpcoming(upcoming)}</Notice>}
    </ConfirmDialog>
  );
}

function Row({ booking, email }: { booking: BookingView; email: string }): JSX.Element {
  return (
    <li class="page-head">
      <div>
        <p>
          <strong>{booking.name ?? booking.participants[0]?.name}</strong> · {booking.serviceName}
        </p>
        <p class="small">
          {formatWhen(booking.startsAt, booking.endsAt, booking.serviceTimezone)} ·{" "}
          <ReferenceLink reference={booking.reference} />
        </p>
        {booking.name !== null && booking.email?.toLowerCase() !== email.toLowerCase() && (
          <p class="muted small">{privacy.otherAddress(booking.email)}</p>
        )}
      </div>
      <StatusBadge status={booking.status} />
    </li>
  );
}

export function Person({ data, onErased }: Props): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const { bookings, subscriptions, account } = data;
  const email = data.email ?? "";
  if (bookings.length + subscriptions.length === 0 && !account) return <Notice>{privacy.none(email)}</Notice>;
  return (
    <section class="card stack" aria-labelledby="person-title">
      <div role="status">
        <h2 id="person-title">{privacy.found(email)}</h2>
      </div>
      <ul class="ruled-list">
        {bookings.map(({ booking }) => (
          <Row key={booking.reference} booking={booking} email={email} />
        ))}
        {subscriptions.map(({ subscription: { reference, planName } }) => (
          <li key={reference}>
            <Link href={`/admin/subscriptions/${reference}`}>{privacy.subscription(planName)}</Link>
          </li>
        ))}
        {account && <li>{privacy.account}</li>}
      </ul>
      <div class="cluster">
        <Button onClick={() => download(data)}>{privacy.download}</Button>
        <Button variant="danger" onClick={() => setAsking(true)}>
          {privacy.erase}
        </Button>
      </div>
      <p class="muted small">{privacy.downloadHint}</p>
      {isAsking && <EraseDialog data={data} onErased={onErased} onClose={() => setAsking(false)} />}
    </section>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isOccupying } from "../../../../domain/booking/state/vocabulary.ts";
import type { Answer } from "../../../api/client.ts";
import { formatWhen } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { saveFile } from "../../../ui/download.ts";
import { Link } from "../../../ui/router.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { Notice } from "../../../ui/states.tsx";
import { ReferenceLink } from "../../booking/parts/ReferenceLink.tsx";
import { customerAddress } from "../../desk/customer/address.ts";
import { EraseDialog, type Subject } from "./EraseDialog.tsx";
import { privacy } from "./strings.ts";

export type PersonalData = Answer<"POST /api/admin/personal-data">;

interface Props {
  subject: Subject;
  data: PersonalData;
  onErased: () => void;
}

export function download(data: PersonalData): void {
  saveFile(new Blob([JSON.stringify(data, null, 2)], { type: "application/json" }), privacy.fileName);
}

const isUpcoming = ({ status, endsAt }: BookingView): boolean => isOccupying(status) && Date.parse(endsAt) > Date.now();

function Row({ booking, email }: { booking: BookingView; email: string | null }): JSX.Element {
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
        {booking.name !== null && booking.email?.toLowerCase() !== email?.toLowerCase() && (
          <p class="muted small">{privacy.otherAddress(booking.email)}</p>
        )}
      </div>
      <StatusBadge status={booking.status} />
    </li>
  );
}

export function Person({ subject, data, onErased }: Props): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const { email, bookings, subscriptions, account, otherAccounts } = data;
  const records = data.customers.flatMap(({ record }) => (record?.name ? record : []));
  const hasAccount = Boolean(account) || otherAccounts.length > 0;
  if (bookings.length + subscriptions.length + records.length === 0 && !hasAccount)
    return <Notice>{privacy.none(subject.name)}</Notice>;
  return (
    <section class="card stack" aria-labelledby="person-title">
      <div role="status">
        <h2 id="person-title">{privacy.found(subject.name)}</h2>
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
        {records.map(({ id, name }) => (
          <li key={id}>
            <Link href={customerAddress(id)}>{privacy.record(name ?? "")}</Link>
          </li>
        ))}
        {hasAccount && <li>{privacy.account}</li>}
      </ul>
      <div class="cluster">
        <Button onClick={() => download(data)}>{privacy.download}</Button>
        <Button variant="danger" onClick={() => setAsking(true)}>
          {privacy.erase}
        </Button>
      </div>
      <p class="muted small">{privacy.downloadHint}</p>
      {isAsking && (
        <EraseDialog
          subject={subject}
          upcoming={bookings.filter(({ booking }) => isUpcoming(booking)).length}
          merged={records.length - 1}
          onErased={onErased}
          onClose={() => setAsking(false)}
        />
      )}
    </section>
  );
}

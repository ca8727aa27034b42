import type { JSX } from "preact";
import { formatDateTime } from "../../../../language/format.ts";
import { QrCode } from "../../../../ui/QrCode.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.checkIn;

/** The code holds the reference alone, so showing it gives nobody the booking. */
export function CheckIn({ booking }: Managed): JSX.Element | null {
  const { reference, status, endsAt, checkedInAt, checkInBy, timezone } = booking;
  if (checkedInAt) {
    return (
      <Panel title={words.title}>
        <p class="panel-standing">{words.done(formatDateTime(checkedInAt, timezone))}</p>
      </Panel>
    );
  }
  if (status !== "confirmed" || Date.parse(endsAt) < Date.now()) return null;
  return (
    <Panel title={words.title}>
      <p class="muted">{words.text}</p>
      <QrCode text={reference} label={words.code} sizePx={160} />
      {checkInBy && <p class="panel-standing">{words.by(formatDateTime(checkInBy, timezone))}</p>}
    </Panel>
  );
}

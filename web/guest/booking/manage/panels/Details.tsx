import type { JSX } from "preact";
import { formatReference } from "../../../../domain/booking/reference.ts";
import { common } from "../../../strings/common.ts";
import { extras } from "../../../strings/extras.ts";
import { formatDuration } from "../../../strings/format.ts";
import { manage } from "../../../strings/manage.ts";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Panel } from "../../panels/Panel.tsx";
import { PlanName } from "../../subscription/PlanName.tsx";
import type { Managed } from "../managed.ts";

export function Details({ booking, service }: Managed): JSX.Element {
  const { labels } = common;
  const mayBeSeveral = Math.max(service.attendees.max, booking.attendees) > 1;
  return (
    <Panel title={manage.details}>
      <SummaryList
        rows={[
          { label: labels.reference, value: <code>{formatReference(booking.reference)}</code> },
          { label: extras.plan, value: booking.subscription && <PlanName {...booking.subscription} /> },
          { label: labels.duration, value: formatDuration(booking.durationMinutes) },
          { label: labels.attendees, value: mayBeSeveral && common.people(booking.attendees) },
          { label: labels.staff, value: booking.staffName },
          { label: labels.mode, value: booking.mode && common.modes[booking.mode] },
          { label: labels.name, value: booking.name },
          { label: labels.email, value: booking.email },
          { label: labels.phone, value: booking.phone },
          { label: labels.note, value: booking.note },
        ]}
      />
    </Panel>
  );
}

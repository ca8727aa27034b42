import type { JSX } from "preact";
import { formatReference } from "../../../../../domain/core/reference.ts";
import { formatDuration } from "../../../../language/format.ts";
import { common } from "../../../../language/strings.ts";
import { extras } from "../../../../ui/booking/strings.ts";
import { SummaryList } from "../../../../ui/SummaryList.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import { PlanName } from "../../../plans/subscription/PlanName.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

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

import type { JSX } from "preact";
import { formatReference } from "../../../../../domain/core/reference.ts";
import { common } from "../../../../language/strings.ts";
import { extras } from "../../../../ui/booking/strings.ts";
import { SummaryList } from "../../../../ui/SummaryList.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import { PlanName } from "../../../plans/subscription/PlanName.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

export function Details({ booking, parts }: Managed): JSX.Element {
  const { labels } = common;
  const reference = formatReference(booking.reference);
  const plan = parts.find((part) => part.booking.subscription)?.booking.subscription;
  return (
    <Fold title={manage.details} hint={booking.name ?? reference} startsOpen="where there is room">
      <SummaryList
        rows={[
          { label: labels.name, value: booking.name },
          { label: manage.correct.reading, value: booking.nameReading },
          { label: labels.email, value: booking.email },
          { label: labels.phone, value: booking.phone },
          { label: extras.plan, value: plan && <PlanName {...plan} /> },
          { label: labels.reference, value: <code>{reference}</code> },
        ]}
      />
    </Fold>
  );
}

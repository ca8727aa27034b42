import type { JSX } from "preact";
import { api } from "../../../../api/client.ts";
import { Button } from "../../../../ui/Button.tsx";
import { ErrorSummary } from "../../../../ui/Form.tsx";
import { Notice } from "../../../../ui/states.tsx";
import { Attempts } from "../../../desk/record/Attempts.tsx";
import { desk } from "../../../desk/strings.ts";
import { useRetry } from "../../parts/useRetry.ts";
import { erasureOf, isPast, type PanelProps } from "../record.ts";
import { hasParked } from "./parked.ts";

const text = desk.notifications;

export function Notifications({ reload, ...moment }: PanelProps): JSX.Element {
  const { record, step } = moment;
  const attempts = record.notifications.filter(({ sequence }) => sequence <= step);
  const retry = useRetry(
    (reference: string) =>
      api("POST /api/admin/bookings/:reference/retry-deliveries", { params: { reference }, body: {} }),
    reload,
  );
  const mayRetry = !isPast(moment) && !erasureOf(record) && hasParked(attempts);
  return (
    <Attempts
      attempts={attempts}
      reference={record.booking.reference}
      zone={record.booking.serviceTimezone}
      isPast={isPast(moment)}
    >
      <ErrorSummary problems={retry.problems} />
      {retry.queued !== undefined && <Notice>{retry.queued > 0 ? text.retried : text.nothingToRetry}</Notice>}
      {mayRetry && (
        <div>
          <Button busy={retry.busy} onClick={() => retry.start([record.booking.reference])}>
            {text.retry}
          </Button>
        </div>
      )}
    </Attempts>
  );
}

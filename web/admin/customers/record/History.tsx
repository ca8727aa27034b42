import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { CustomerTrail, CustomerView } from "../../../../domain/customers/routes.ts";
import { CUSTOMER_DETAILS } from "../../../../domain/customers/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { localZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Empty, LoadError, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { BlockedBadge } from "../../desk/customer/Alerts.tsx";
import { useLiveLoad } from "../../desk/live.ts";
import { Card } from "../../desk/record/Card.tsx";
import { Replayed } from "../../desk/record/RecordPage.tsx";
import { replayOf } from "../../desk/replay/address.ts";
import { Change } from "../../desk/replay/Change.tsx";
import { DETAIL_LABELS } from "../details/DetailsFields.tsx";
import { customersText } from "../strings.ts";
import { NoteText } from "./Notes.tsx";
import { stopsOf } from "./stops.ts";

const text = customersText.history;

function Replay({ customer, trail }: { customer: CustomerView; trail: CustomerTrail }): JSX.Element {
  const replay = replayOf(stopsOf(trail, customer));
  const { step, stops } = replay;
  const isPast = step < stops.length;
  const at = trail.events[step - 1]?.sequence;
  const { data, failure, reload } = useLoad(
    async (signal) =>
      isPast
        ? api("GET /api/admin/customers/:id/events", { params: { id: customer.id }, query: { at }, signal })
        : success(trail),
    [at],
  );
  // The last state stays while the next is on its way, so that nothing jumps under the scrubber.
  const record = useRef(data?.record);
  record.current = data?.record ?? record.current;

  const details = CUSTOMER_DETAILS.map((key) => {
    const difference = stops[step - 1]?.differences.find((each) => each.key === key);
    const value = difference ? (
      <Change before={difference.before} after={difference.after} />
    ) : (
      trail.details[step - 1]?.[key]
    );
    return { label: DETAIL_LABELS[key], value };
  });
  const { isBlocked, notes = [] } = record.current ?? {};
  return (
    <Replayed replay={replay} zone={localZone}>
      <Card title={isPast ? text.after(step) : text.now} isPast={isPast}>
        <SummaryList rows={[...details, { label: common.labels.status, value: isBlocked && <BlockedBadge /> }]} />
        {failure ? (
          <LoadError detail={failure.detail} onRetry={reload} />
        ) : (
          notes.map((note) => <NoteText key={note.id} note={note} />)
        )}
      </Card>
    </Replayed>
  );
}

/** What staff have changed on the record, replayed like a booking. */
export function History({ customer }: { customer: CustomerView }): JSX.Element {
  const { id } = customer;
  const load = useLiveLoad((signal) => api("GET /api/admin/customers/:id/events", { params: { id }, signal }), [id]);
  return (
    <Loaded load={load}>
      {(trail) => (trail.events.length > 0 ? <Replay customer={customer} trail={trail} /> : <Empty>{text.none}</Empty>)}
    </Loaded>
  );
}

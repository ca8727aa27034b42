import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { DAY_MS, type Span } from "../../../domain/core/time/days.ts";
import { DISRUPTION_LIMITS } from "../../../domain/disruptions/limits.ts";
import { api } from "../../api/client.ts";
import { dateIn, formatDayOfYear, formatTime } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { positionOf } from "../booking/parts/wording.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { refreshLiveViews } from "../desk/live.ts";
import { offerUndo } from "../desk/undo/undo.ts";
import { useUndoable } from "../desk/undo/useUndoable.ts";
import { AbsenceDuring } from "./AbsencePanel.tsx";
import { withGuests } from "./jobs.ts";
import { PanelHead } from "./PanelHead.tsx";
import { disruptionText } from "./strings.ts";
import { describeSpan, instantsOf, usePeriod } from "./usePeriod.tsx";
import { useResource } from "./useResource.ts";

const text = disruptionText.timeOff;
const OVERLAPS_NAMED = 5;

interface Props {
  resource: string;
  startsAtMs: number;
  endsAtMs: number;
  zone: string;
  onDone: () => void;
  onClose: () => void;
}

function Overlaps({
  resource,
  span,
  zone,
  onCover,
}: Pick<Props, "resource" | "zone"> & { span: Span; onCover: () => void }): JSX.Element | null {
  const isTooLong = span.toMs - span.fromMs > DISRUPTION_LIMITS.absenceDays * DAY_MS;
  const body = { resource, ...instantsOf(span), dryRun: true };
  const plan = useLoad(
    (signal) => (isTooLong ? null : api("POST /api/admin/absences", { body, signal })),
    [resource, span.fromMs, span.toMs],
  );
  if (plan.failure || isTooLong) return <Notice tone="warn">{`${text.overlapsUnknown} ${text.overlapsHint}`}</Notice>;
  const overlapped = withGuests(plan.data?.outcomes ?? []);
  if (overlapped.length === 0) return null;
  return (
    <Notice tone="warn">
      <div class="disruption-lines">
        <strong>{text.overlaps(overlapped.length)}</strong>
        <ul class="plain-list small">
          {overlapped.slice(0, OVERLAPS_NAMED).map(({ booking }) => (
            <li key={booking.reference}>
              {formatTime(booking.startsAt, zone)} {nameOf(booking)} · {booking.serviceName}
              {booking.visit && ` · ${positionOf(booking)}`}
            </li>
          ))}
          {overlapped.length > OVERLAPS_NAMED && <li>…</li>}
        </ul>
        <p class="small">{text.overlapsHint}</p>
        <p>
          <Button onClick={onCover}>{text.findCover}</Button>
        </p>
      </div>
    </Notice>
  );
}

function Fields({ resource, startsAtMs, endsAtMs, zone, onDone, onClose }: Props): JSX.Element {
  const period = usePeriod({ fromMs: startsAtMs, toMs: endsAtMs }, zone, DISRUPTION_LIMITS.timeOffDays);
  const [reason, setReason] = useState("");
  const [isCovering, setIsCovering] = useState(false);
  const name = useResource(resource).data?.name;
  const { span } = period;

  const submission = useUndoable(text.title, async () => {
    if (!span) return period.problems;
    const result = await api("POST /api/admin/time-off", { body: { resource, ...instantsOf(span), reason } });
    if (!result.ok) return result;
    const params = { id: String(result.data.blackout.id) };
    offerUndo({
      text: text.saved(name ?? resource, describeSpan(span, zone)),
      undo: () => api("DELETE /api/admin/time-off/:id", { params }),
    });
    refreshLiveViews();
    onDone();
  });

  // What was wrong with the times is put right, and the summary would push their overlaps out of sight.
  useEffect(() => {
    if (span) submission.clear();
  }, [span === null]);

  if (isCovering && span) return <AbsenceDuring {...{ resource, span, reason, zone, onClose }} />;
  const day = formatDayOfYear(dateIn(startsAtMs, zone));
  return (
    <div class="stack desk-panel">
      <PanelHead title={text.title} subtitle={name ? `${name} · ${day}` : day} />
      <Form submission={submission} class="stack">
        {period.times}
        <TextField
          name="reason"
          label={disruptionText.period.reason}
          hint={disruptionText.period.reasonHint}
          optional
          value={reason}
          onChange={setReason}
        />
        <details class="disruption-fold">
          <summary class="disruption-unfold">{disruptionText.period.longer}</summary>
          {period.lastDay}
        </details>
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
        </p>
        {/* Below the button, which must not move from under the pointer when this arrives. */}
        {span && <Overlaps {...{ resource, span, zone }} onCover={() => setIsCovering(true)} />}
      </Form>
    </div>
  );
}

/** Blocks some of one person's or room's time. */
export const TimeOffForm = (props: Props): JSX.Element => (
  <Fields key={`${props.resource} ${props.startsAtMs} ${props.endsAtMs}`} {...props} />
);

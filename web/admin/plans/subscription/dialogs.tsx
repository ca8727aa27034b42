import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { dateIn } from "../../../language/format.ts";
import { Radios } from "../../../ui/choices.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { Notice } from "../../../ui/states.tsx";
import { CommandDialog, type DialogProps } from "./CommandDialog.tsx";
import { formatDue } from "./facts.ts";
import { subscriptionText as text } from "./strings.ts";
import { lostByEnding, lostBySuspending, regainedByResuming, regainedByRevoking } from "./touched.ts";

const ROUTE = "POST /api/admin/subscriptions/:reference";

export const ApproveDialog = (props: DialogProps): JSX.Element => (
  <CommandDialog {...props} touched={[]} send={(params) => api(`${ROUTE}/approve`, { params, body: {} })} />
);

export const RejectDialog = (props: DialogProps): JSX.Element => (
  <CommandDialog
    {...props}
    touched={[]}
    send={(params, reason) => api(`${ROUTE}/reject`, { params, body: { reason } })}
  />
);

export const RevokeDialog = (props: DialogProps): JSX.Element => (
  <CommandDialog
    {...props}
    touched={regainedByRevoking(props.record)}
    send={(params) => api(`${ROUTE}/revoke`, { params, body: {} })}
  />
);

export const ResumeDialog = (props: DialogProps): JSX.Element => (
  <CommandDialog
    {...props}
    touched={regainedByResuming(props.record)}
    send={(params) => api(`${ROUTE}/resume`, { params, body: {} })}
  />
);

/** Before its start a subscription ends "now" by the server’s clock, which may run a little ahead of this one. */
const NO_LATER_MS = 60_000;

export function CancelDialog(props: DialogProps): JSX.Element {
  // As when it opened: a refresh must not turn "at the period's end" into "at once" under the pointer.
  const [wouldCancelAt] = useState(props.record.wouldCancelAt);
  const periodEnd = wouldCancelAt && Date.parse(wouldCancelAt) > Date.now() + NO_LATER_MS ? wouldCancelAt : null;
  const [when, setWhen] = useState<"later" | "now">(periodEnd ? "later" : "now");
  const immediately = when === "now";
  return (
    <CommandDialog
      {...props}
      touched={lostByEnding(props.record, immediately ? null : periodEnd)}
      send={(params, reason) => api(`${ROUTE}/cancel`, { params, body: { reason, immediately } })}
    >
      {periodEnd && (
        <Radios
          name="immediately"
          label={text.takesEffect}
          options={[
            { value: "later", label: text.atPeriodEnd(formatDue(periodEnd, props.record.subscription.timezone)) },
            { value: "now", label: text.atOnce },
          ]}
          value={when}
          onChange={setWhen}
        />
      )}
      {immediately && <Notice tone="warn">{text.onlyAtOnce}</Notice>}
    </CommandDialog>
  );
}

export function SuspendDialog(props: DialogProps): JSX.Element {
  const [until, setUntil] = useState("");
  const isAhead = until > dateIn(Date.now(), props.record.subscription.timezone);
  return (
    <CommandDialog
      {...props}
      touched={isAhead ? lostBySuspending(props.record, until) : undefined}
      problems={isAhead ? [] : [{ field: "until", message: text.chooseUntil }]}
      send={(params, reason) => api(`${ROUTE}/suspend`, { params, body: { reason, until } })}
    >
      <TextField type="date" name="until" label={text.until} hint={text.untilHint} value={until} onChange={setUntil} />
    </CommandDialog>
  );
}

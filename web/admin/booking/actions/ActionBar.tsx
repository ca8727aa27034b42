import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { trail } from "../../../strings/admin-trail.ts";
import { Button } from "../../../ui/Button.tsx";
import { Notice } from "../../../ui/states.tsx";
import { rememberChange } from "../../bookings/changes.ts";
import { mayActAs } from "../../shell/session.ts";
import { isPast, type Moment } from "../record.ts";
import { ACTIONS, type Action } from "./actions.ts";
import type { CommandResult } from "./props.ts";
import "./ActionBar.css";

interface Props extends Moment {
  onStep: (step: number) => void;
  reload: () => void;
}

export function ActionBar({ onStep, reload, ...moment }: Props): JSX.Element {
  const { record } = moment;
  const [open, setOpen] = useState<Action>();
  const [outcome, setOutcome] = useState<{ message: string }>();
  const notice = useRef<HTMLDivElement>(null);

  // The button that had the focus is often gone now.
  useEffect(() => notice.current?.focus(), [outcome]);

  function settle({ words }: Action, result: CommandResult): CommandResult {
    // A conflict may mean that someone else was quicker, and the page is out of date.
    if (result.ok || result.status === 409) reload();
    if (result.ok) {
      rememberChange(result.data.booking);
      setOpen(undefined);
      setOutcome({ message: words.done });
    }
    return result;
  }

  const offered = ACTIONS.filter(({ role, isOffered }) => mayActAs(role) && isOffered(record.booking, record.service));
  return (
    <>
      <div class="action-bar" data-past={isPast(moment)}>
        <div class="actions-now">
          {offered.map((action) => (
            <Button
              key={action.words.label}
              variant={action.isPrimary ? "primary" : "secondary"}
              onClick={() => setOpen(action)}
            >
              {action.words.label}
            </Button>
          ))}
        </div>
        <div class="actions-past">
          <p>{trail.past}</p>
          <Button onClick={() => onStep(record.events.length)}>{trail.toNow}</Button>
        </div>
      </div>
      {outcome && (
        <div ref={notice} class="action-outcome" tabIndex={-1}>
          <Notice tone="good">{outcome.message}</Notice>
        </div>
      )}
      {open && (
        <open.Dialog record={record} settle={(result) => settle(open, result)} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}

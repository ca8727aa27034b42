import type { JSX } from "preact";
import { trail } from "../../../strings/admin-trail.ts";
import { Button } from "../../../ui/Button.tsx";
import { mayActAs } from "../../shell/session.ts";
import { isPast, type Moment } from "../record.ts";
import { ACTIONS } from "./actions.ts";
import { useAction } from "./useAction.tsx";
import "./ActionBar.css";

interface Props extends Moment {
  onStep: (step: number) => void;
  reload: () => void;
}

export function ActionBar({ onStep, reload, ...moment }: Props): JSX.Element {
  const { record } = moment;
  const { start, view } = useAction(record, reload);
  const offered = ACTIONS.filter(({ role, isOffered }) => mayActAs(role) && isOffered(record.booking, record.service));
  return (
    <>
      <div class="action-bar" data-past={isPast(moment)}>
        <div class="actions-now">
          {offered.map((action) => (
            <Button
              key={action.words.label}
              variant={action.isPrimary ? "primary" : "secondary"}
              onClick={() => start(action)}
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
      {view}
    </>
  );
}

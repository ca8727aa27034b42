import type { JSX } from "preact";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { Button } from "../../../../ui/Button.tsx";
import { ErrorSummary } from "../../../../ui/Form.tsx";
import { NowOrPast } from "../../../desk/replay/NowOrPast.tsx";
import { NO_SHOW, REINSTATE, restoreStepOf, UNDO_CHECK_IN, UNDO_NO_SHOW } from "../../parts/steps.ts";
import { isOfferedOn } from "../../parts/task.ts";
import { useStep } from "../../parts/useStep.ts";
import { wholeOf } from "../../parts/visit.ts";
import { isPast, type Moment } from "../record.ts";
import { ACTIONS } from "./actions.ts";
import { useAction } from "./useAction.tsx";

/** One click each, with an undo. */
const STEPS = [NO_SHOW, UNDO_NO_SHOW, UNDO_CHECK_IN, REINSTATE];

interface Props extends Moment {
  onStep: (step: number) => void;
  reload: () => void;
}

export function ActionBar({ onStep, reload, ...moment }: Props): JSX.Element {
  const { record } = moment;
  const whole = wholeOf(record);
  const { start, view } = useAction(record, reload);
  const { run, busy, problems } = useStep(whole);
  const offered = ACTIONS.filter((action) => isOfferedOn(record, action));
  const steps = STEPS.filter((step) => step.isOffered(whole));
  const restore = restoreStepOf(record.booking);
  if (restore.isOffered(record.booking) && isLive(whole.status))
    steps.push({ ...restore, send: () => restore.send(record.booking) });
  return (
    <>
      <NowOrPast isPast={isPast(moment)} onNow={() => onStep(record.events.length)}>
        {steps.map((step) => (
          <Button key={step.words.label} busy={busy} onClick={(event) => run(step, event)}>
            {step.words.label}
          </Button>
        ))}
        {offered.map((action) => (
          <Button
            key={action.words.label}
            variant={action.isPrimary ? "primary" : "secondary"}
            onClick={() => start(action)}
          >
            {action.words.label}
          </Button>
        ))}
      </NowOrPast>
      <ErrorSummary problems={problems} />
      {view}
    </>
  );
}

import type { JSX } from "preact";
import { Button } from "../../../../ui/Button.tsx";
import { NowOrPast } from "../../../desk/replay/NowOrPast.tsx";
import { isPast, type Moment } from "../record.ts";
import { ACTIONS } from "./actions.ts";
import { useAction } from "./useAction.tsx";

interface Props extends Moment {
  onStep: (step: number) => void;
  reload: () => void;
}

export function ActionBar({ onStep, reload, ...moment }: Props): JSX.Element {
  const { record } = moment;
  const { start, view } = useAction(record, reload);
  const offered = ACTIONS.filter(({ isOffered }) => isOffered(record.booking, record.service));
  return (
    <>
      <NowOrPast isPast={isPast(moment)} onNow={() => onStep(record.events.length)}>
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
      {view}
    </>
  );
}

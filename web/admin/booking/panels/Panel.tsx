import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { Button } from "../../../ui/Button.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import type { Task } from "../../desk/booking/task.ts";
import { Change } from "../../desk/replay/Change.tsx";
import { useAction } from "../actions/useAction.tsx";
import { compareLines, type Lines } from "../lines.ts";
import { isPast, type Moment, type PanelProps, statesAt } from "../record.ts";
import "./Panel.css";

interface Props extends PanelProps {
  title: string;
  /** What can be done now. The past offers nothing. */
  tasks: (Task | false)[];
  children: (start: (task: Task) => void) => ComponentChildren;
}

/** A card about one side of a booking, with its own buttons. */
export function Panel({ title, tasks, reload, children, ...moment }: Props): JSX.Element {
  const titleId = useId();
  const { start, view } = useAction(moment.record, reload);
  const offered = isPast(moment) ? [] : tasks.filter((task) => task !== false);
  return (
    <section class="card stack panel" data-past={isPast(moment)} aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      {children(start)}
      {offered.length > 0 && (
        <div class="cluster">
          {offered.map((task) => (
            <Button key={task.words.label} onClick={() => start(task)}>
              {task.words.label}
            </Button>
          ))}
        </div>
      )}
      {view}
    </section>
  );
}

/** Lines as of replay's step, with what that event changed marked. */
export function LineList({ lines, moment }: { lines: Lines; moment: Moment }): JSX.Element {
  const { booking, before = booking } = statesAt(moment);
  const rows = compareLines(lines, before, booking).map(({ label, before, after }) => ({
    label,
    value: before === after ? after : <Change before={before} after={after} />,
  }));
  return <SummaryList rows={rows} />;
}

import type { ComponentChildren, JSX } from "preact";
import { Button } from "../../../../ui/Button.tsx";
import { SummaryList } from "../../../../ui/SummaryList.tsx";
import { Card } from "../../../desk/record/Card.tsx";
import { Change } from "../../../desk/replay/Change.tsx";
import type { Task } from "../../parts/task.ts";
import { useAction } from "../actions/useAction.tsx";
import { compareLines, type Lines } from "../lines.ts";
import { isPast, type Moment, type PanelProps, statesAt } from "../record.ts";

interface Props extends PanelProps {
  title: string;
  /** What can be done now. The past offers nothing. */
  tasks: (Task | false)[];
  children: (start: (task: Task) => void) => ComponentChildren;
}

/** A card about one side of a booking, with its own buttons. */
export function Panel({ title, tasks, reload, children, ...moment }: Props): JSX.Element {
  const { start, view } = useAction(moment.record, reload);
  const offered = isPast(moment) ? [] : tasks.filter((task) => task !== false);
  return (
    <Card title={title} isPast={isPast(moment)}>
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
    </Card>
  );
}

/** Lines as of replay's step, with what that event changed marked. `absent` stands for a line that came or went. */
export function LineList({
  lines,
  moment,
  absent = null,
}: {
  lines: Lines;
  moment: Moment;
  absent?: string | null;
}): JSX.Element {
  const { booking, before = booking } = statesAt(moment);
  const rows = compareLines(lines, before, booking).map(({ label, before, after }) => ({
    label,
    value: before === after ? after : <Change before={before ?? absent} after={after ?? absent} />,
  }));
  return <SummaryList rows={rows} />;
}

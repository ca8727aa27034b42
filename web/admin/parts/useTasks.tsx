import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { News } from "./Done.tsx";
import { Done } from "./Done.tsx";
import type { Secret } from "./ShownOnce.tsx";
import { ShownOnce } from "./ShownOnce.tsx";

/** What a dialog gets from the page that opened it. */
export interface TaskProps {
  onDone: (outcome: News | Secret) => void;
  onClose: () => void;
}

type Task = (props: TaskProps) => JSX.Element;

export interface Tasks {
  open: (task: Task) => void;
  /** For what was done without a dialog. */
  onDone: TaskProps["onDone"];
  /** The open dialog, and what the last one came to. Render it above the list. */
  view: JSX.Element;
}

/** For a list that is changed through dialogs. */
export function useTasks(onChanged: () => void): Tasks {
  const [task, setTask] = useState<Task>();
  const [outcome, setOutcome] = useState<News | Secret>();
  // A dialog reports its closing late, when the next may be open already.
  const onClose = (): void => setTask((open?: Task) => (open === task ? undefined : open));

  function onDone(done: News | Secret): void {
    onClose();
    setOutcome(done);
    onChanged();
  }

  const view = (
    <>
      {outcome && "value" in outcome ? (
        <ShownOnce {...outcome} onDone={() => setOutcome(undefined)} />
      ) : (
        <Done news={outcome} />
      )}
      {task?.({ onDone, onClose })}
    </>
  );
  return { open: (next) => setTask(() => next), onDone, view };
}

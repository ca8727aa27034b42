import type { JSX } from "preact";
import { QuickBook } from "../../booking/quick/QuickBook.tsx";
import { SlotHistory } from "../../day-replay/SlotHistory.tsx";
import { TimeOffForm } from "../../disruptions/TimeOffForm.tsx";
import { GAP_TASKS, type Opened } from "../address.ts";
import { ownerOf } from "../columns.ts";
import { diary as text } from "../strings.ts";
import type { DiaryAddress } from "../useDiaryAddress.ts";

interface Props extends Pick<DiaryAddress, "open"> {
  gap: Extract<Opened, { kind: "gap" }>;
  zone: string;
  onBooked: (startsAt: string) => void;
  onOpen: (reference: string, startsAtMs: number) => void;
}

/** A free time can be booked, blocked, or asked about. */
export function GapPanel({ gap, zone, open, onBooked, onOpen }: Props): JSX.Element {
  const { fromMs, toMs } = gap;
  const [kind, slug = ""] = gap.lane.split(".");
  const whose = ownerOf(gap.lane);
  const tasks = GAP_TASKS.filter((each) => each !== "block" || kind !== "service");
  const task = tasks.includes(gap.task) ? gap.task : "book";
  const close = (): void => open();
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: these buttons are no fields of a form */}
      <div class="diary-tasks" role="group" aria-label={text.gapTasks}>
        {tasks.map((each) => (
          <button key={each} type="button" aria-pressed={each === task} onClick={() => open({ ...gap, task: each })}>
            {text.tasks[each]}
          </button>
        ))}
      </div>
      {task === "book" && (
        <QuickBook
          {...whose}
          startsAtMs={fromMs}
          zone={zone}
          onBooked={({ startsAt }) => onBooked(startsAt)}
          onClose={close}
        />
      )}
      {task === "block" && (
        <TimeOffForm resource={slug} startsAtMs={fromMs} endsAtMs={toMs} zone={zone} onDone={close} onClose={close} />
      )}
      {task === "history" && (
        <SlotHistory {...whose} atMs={fromMs} untilMs={toMs} zone={zone} onOpen={onOpen} onClose={close} />
      )}
    </>
  );
}

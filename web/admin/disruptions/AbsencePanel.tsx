import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dayOfDate, MINUTE_MS, type Span } from "../../../domain/core/time/days.ts";
import { spanOfDay } from "../../../domain/core/time/zones.ts";
import type { JobAnswer } from "../../../domain/disruptions/routes.ts";
import { Loaded } from "../../ui/states.tsx";
import { CoverPlan } from "./CoverPlan.tsx";
import { CoverResult } from "./CoverResult.tsx";
import { having, offerJobUndo } from "./jobs.ts";
import { PanelHead } from "./PanelHead.tsx";
import { disruptionText } from "./strings.ts";
import { type Named, useResource } from "./useResource.ts";

const text = disruptionText.absence;
const STEP_MS = 5 * MINUTE_MS;

interface Props {
  resource: string;
  date: string;
  zone: string;
  onClose: () => void;
}

type DuringProps = Omit<Props, "date"> & { span: Span; reason?: string };

function Steps({ absent, span, reason, zone, onClose }: DuringProps & { absent: Named }): JSX.Element {
  const [answer, setAnswer] = useState<JobAnswer>();
  function conclude(done: JobAnswer): void {
    setAnswer(done);
    const summary = text.doneText(absent.name, having(done.outcomes, "reassigned").length);
    offerJobUndo(done, summary, () => setAnswer(undefined));
  }
  return (
    <>
      <PanelHead key={answer?.job?.id} title={(absent.kind === "staff" ? text.title : text.roomTitle)(absent.name)} />
      {answer ? (
        <CoverResult {...{ answer, zone, onClose }} />
      ) : (
        <CoverPlan resource={absent.slug} initial={span} {...{ reason, zone }} onDone={conclude} />
      )}
    </>
  );
}

/** First the plan, and once that is carried out, the guests who still need a new time. */
export function AbsenceDuring(props: DuringProps): JSX.Element {
  const load = useResource(props.resource);
  return (
    <div class="stack desk-panel absence">
      <Loaded load={load}>{(absent) => <Steps {...props} absent={absent} />}</Loaded>
    </div>
  );
}

/** Finds cover for someone who is away for a day, or for what is left of today. */
export function AbsencePanel({ date, ...props }: Props): JSX.Element {
  const span = useMemo(() => {
    const day = spanOfDay(props.zone, dayOfDate(date));
    const nowMs = Math.floor(Date.now() / STEP_MS) * STEP_MS;
    return day.fromMs < nowMs && nowMs < day.toMs ? { ...day, fromMs: nowMs } : day;
  }, [date, props.zone]);
  return <AbsenceDuring key={`${props.resource} ${date}`} {...props} span={span} />;
}

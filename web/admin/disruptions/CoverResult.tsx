import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { JobAnswer, Outcome } from "../../../domain/disruptions/routes.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/states.tsx";
import { ClassActions } from "./ClassActions.tsx";
import { FollowUps } from "./FollowUps.tsx";
import { Guest } from "./Guest.tsx";
import { having, isUnderWay, sittingsOf } from "./jobs.ts";
import { NewTimes } from "./NewTimes.tsx";
import { clockFor, type Sitting, SittingName } from "./Sitting.tsx";
import { disruptionText } from "./strings.ts";

const text = disruptionText.absence;
/** Each asks the server for free times. */
const OPEN_AT_ONCE = 8;

interface Props {
  answer: JobAnswer;
  zone: string;
  onClose: () => void;
}

interface OpenProps {
  sitting: Sitting;
  time: string;
  zone: string;
  onSettled: (isSettled: boolean, reached: readonly { reference: string }[]) => void;
}

function Open({ sitting, time, zone, onSettled }: OpenProps): JSX.Element {
  const [{ booking, session, detail }] = sitting;
  return (
    <li class="disruption-lines">
      <div>
        {session === null && <Guest booking={booking} />}
        <p class={session === null ? "small" : undefined}>
          {time} · {session === null ? booking.serviceName : <strong>{booking.serviceName}</strong>}
        </p>
        <p class="muted small">{detail}</p>
      </div>
      {session === null ? (
        <NewTimes {...{ booking, zone, onSettled }} />
      ) : (
        <ClassActions
          service={booking.service}
          startsAtMs={Date.parse(booking.startsAt)}
          zone={zone}
          onDone={(kind) => kind === "callOff" && onSettled(true, [booking])}
        />
      )}
    </li>
  );
}

/** After an absence: a call to make for each booking that nobody could take, and who has the others. */
export function CoverResult({ answer: { job, outcomes }, zone, onClose }: Props): JSX.Element {
  const [settled, setSettled] = useState<Record<string, boolean>>({});
  const start = useRef<HTMLDivElement>(null);
  const covered = having(outcomes, "reassigned");
  const left = [...having(outcomes, "unresolved"), ...having(outcomes, "failed")].filter((each) => !isUnderWay(each));
  // One call settles a visit, however many of its services were hit. If it settles only one, the next takes its row.
  const isFirstOfVisit = ({ booking }: Outcome): boolean =>
    !booking.visit ||
    left.find((each) => !settled[each.reference] && each.booking.visit?.id === booking.visit?.id)?.booking === booking;
  const open = sittingsOf(left).filter(
    ([first]) => !settled[first.reference] && (first.session !== null || isFirstOfVisit(first)),
  );
  const timeOf = clockFor(outcomes, zone);

  function settle(isSettled: boolean, reached: readonly { reference: string }[]): void {
    const marks = Object.fromEntries(reached.map(({ reference }) => [reference, isSettled]));
    setSettled((before) => ({ ...before, ...marks }));
    // The button that had the focus goes with its row.
    start.current?.focus();
  }

  return (
    <>
      <div ref={start} class="done disruption-lines" tabIndex={-1}>
        {!job?.isComplete && <Notice tone="warn">{disruptionText.working}</Notice>}
        {job?.isComplete && open.length === 0 && <Notice tone="good">{text.allSettled}</Notice>}
        {open.length > 0 && (
          <>
            <h3>{text.open(open.length)}</h3>
            <p class="muted small">{text.openHint}</p>
            <ul class="ruled-list">
              {open.slice(0, OPEN_AT_ONCE).map((sitting) => (
                <Open key={sitting[0].reference} {...{ sitting, zone }} time={timeOf(sitting[0])} onSettled={settle} />
              ))}
            </ul>
            {open.length > OPEN_AT_ONCE && <p class="muted small">{text.more(open.length - OPEN_AT_ONCE)}</p>}
          </>
        )}
      </div>
      <FollowUps outcomes={covered} />
      {covered.length > 0 && (
        <div class="disruption-lines">
          <h3>{text.covered(covered.length)}</h3>
          <ul class="ruled-list">
            {sittingsOf(covered).map((sitting) => (
              <li key={sitting[0].reference} class="cover-row">
                <SittingName sitting={sitting} time={timeOf(sitting[0])} />
                <p>{sitting[0].cover?.name}</p>
              </li>
            ))}
          </ul>
        </div>
      )}
      <p>
        <Button onClick={onClose}>{disruptionText.done}</Button>
      </p>
    </>
  );
}

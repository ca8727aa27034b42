import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Span } from "../../../domain/core/time/days.ts";
import { DISRUPTION_LIMITS } from "../../../domain/disruptions/limits.ts";
import type { Choice, JobAnswer, Outcome } from "../../../domain/disruptions/routes.ts";
import { api } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { Dotted } from "../desk/Dotted.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { TellGuestSwitch } from "../desk/undo/TellGuestSwitch.tsx";
import { telling } from "../desk/undo/telling.ts";
import { useUndoable } from "../desk/undo/useUndoable.ts";
import { followJob, isUnderWay, sittingsOf, withGuests } from "./jobs.ts";
import { clockFor, type Sitting, SittingName, subjectOf } from "./Sitting.tsx";
import { disruptionText } from "./strings.ts";
import { describeSpan, instantsOf, usePeriod } from "./usePeriod.tsx";

const text = disruptionText.absence;

interface Props {
  resource: string;
  initial: Span;
  reason: string | undefined;
  zone: string;
  onDone: (answer: JobAnswer) => void;
}

/** By reference, whom staff picked; "" for nobody. */
type Picks = Record<string, string>;

const choiceOf = (reference: string, staff: string): Choice => ({ reference, staff: staff || undefined });

/** A pick shows at once, and stands for as long as that colleague is free. */
function coverOf({ reference, cover, colleagues }: Outcome, picks: Picks): string {
  const pick = picks[reference];
  return pick === "" || colleagues.some(({ slug }) => slug === pick) ? (pick ?? "") : (cover?.slug ?? "");
}

interface RowProps {
  sitting: Sitting;
  time: string;
  cover: string;
  onPick: (staff: string) => void;
}

function Row({ sitting, time, cover, onPick }: RowProps): JSX.Element {
  const [{ colleagues, detail }] = sitting;
  const stays = sitting.every(isUnderWay);
  return (
    <li class="cover-row">
      <SittingName {...{ sitting, time }} />
      {colleagues.length === 0 ? (
        <p class={stays ? "muted" : "cover-none"} title={detail ?? undefined}>
          {stays ? text.underWay : text.needsTime}
        </p>
      ) : (
        <select
          class="control"
          aria-label={text.coverFor(`${time} ${subjectOf(sitting)}`)}
          value={cover}
          onChange={(event) => onPick(event.currentTarget.value)}
        >
          {colleagues.map(({ slug, name }) => (
            <option key={slug} value={slug}>
              {name}
            </option>
          ))}
          <option value="">{stays ? text.keep : text.leave}</option>
        </select>
      )}
    </li>
  );
}

/** What covering an absence would do. Exactly that is then asked for, so nobody gets a person whom staff did not see. */
export function CoverPlan({ resource, initial, reason, zone, onDone }: Props): JSX.Element {
  const period = usePeriod(initial, zone, DISRUPTION_LIMITS.absenceDays);
  const { span } = period;
  const [picks, setPicks] = useState<Picks>({});
  const plan = useLiveLoad<JobAnswer>(
    async (signal) => {
      if (!span) return success({ job: null, outcomes: [] });
      const choices = Object.entries(picks).map(([reference, staff]) => choiceOf(reference, staff));
      return api("POST /api/admin/absences", {
        body: { resource, ...instantsOf(span), choices, dryRun: true },
        signal,
      });
    },
    [resource, span?.fromMs, span?.toMs],
  );
  useEffect(() => {
    if (Object.keys(picks).length > 0) plan.reload();
  }, [picks]);

  const outcomes = withGuests(plan.data?.outcomes ?? []);
  const sittings = sittingsOf(outcomes);
  const covered = sittings.filter(([first]) => coverOf(first, picks)).flat().length;
  const staying = sittings
    .filter(([first]) => !coverOf(first, picks))
    .flat()
    .filter(isUnderWay).length;
  const timeOf = clockFor(outcomes, zone);

  const submission = useUndoable(disruptionText.timeOff.findCover, async () => {
    if (!span) return period.problems;
    const shown = sittings.slice(0, DISRUPTION_LIMITS.choices);
    const choices = shown.map(([first]) => choiceOf(first.reference, coverOf(first, picks)));
    const body = { resource, ...instantsOf(span), reason, choices, ...telling() };
    const result = await followJob(api("POST /api/admin/absences", { body }));
    if (result.ok) onDone(result.data);
    return result;
  });

  return (
    <Form submission={submission} class="stack">
      <details class="disruption-fold">
        <summary>
          {span && <Dotted>{describeSpan(span, zone)}</Dotted>} <span class="disruption-unfold">{text.change}</span>
        </summary>
        <div class="stack">
          {period.times}
          {period.lastDay}
        </div>
      </details>
      <StaleNotice load={plan} />
      {span ? (
        <Loaded load={plan}>
          {() => (
            <>
              <p role="status">
                {outcomes.length > 0 ? text.summary(covered, outcomes.length - covered - staying, staying) : text.none}
              </p>
              {sittings.length > 0 && (
                <ul class="ruled-list">
                  {sittings.map((sitting) => (
                    <Row
                      key={sitting[0].reference}
                      sitting={sitting}
                      time={timeOf(sitting[0])}
                      cover={coverOf(sitting[0], picks)}
                      onPick={(staff) => setPicks({ ...picks, [sitting[0].reference]: staff })}
                    />
                  ))}
                </ul>
              )}
              <div class="disruption-submit">
                <Button type="submit" variant="primary" busy={submission.busy}>
                  {text.submit(covered)}
                </Button>
                {covered > 0 && <TellGuestSwitch />}
              </div>
            </>
          )}
        </Loaded>
      ) : (
        <Notice tone="warn">{period.problems[0]?.message}</Notice>
      )}
    </Form>
  );
}

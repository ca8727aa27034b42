import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isoOf } from "../../../domain/core/time/days.ts";
import type { JobAnswer } from "../../../domain/disruptions/routes.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextArea } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import { ReasonField } from "../desk/ReasonField.tsx";
import { TellGuestSwitch } from "../desk/undo/TellGuestSwitch.tsx";
import { telling } from "../desk/undo/telling.ts";
import { useUndoable } from "../desk/undo/useUndoable.ts";
import { FollowUps, followUpsOf, refundOf } from "./FollowUps.tsx";
import { followJob, having, offerJobUndo } from "./jobs.ts";
import { disruptionText } from "./strings.ts";
import "../parts/parts.css";

const text = disruptionText.session;

type Kind = "write" | "callOff";

interface Props {
  service: string;
  startsAtMs: number;
  zone: string;
  /** An empty class has nobody to write to. */
  hasGuests?: boolean;
  /** Called once nothing is left to show. */
  onDone: (kind: Kind) => void;
}

interface AskProps extends Pick<Props, "service" | "startsAtMs"> {
  kind: Kind;
  onAnswer: (answer: JobAnswer) => void;
  onBack: () => void;
}

function Ask({ service, startsAtMs, kind, onAnswer, onBack }: AskProps): JSX.Element {
  const [words, setWords] = useState("");
  const submission = useUndoable(kind === "write" ? text.write : text.confirm, async () => {
    if (kind === "write" && !words.trim()) return [{ field: "text", message: text.noMessage }];
    const session = { service, startsAt: isoOf(startsAtMs) };
    const { notify, mailDelaySeconds } = telling();
    const result = await followJob(
      kind === "write"
        ? api("POST /api/admin/sessions/message", { body: { ...session, text: words, mailDelaySeconds } })
        : api("POST /api/admin/sessions/cancel", { body: { ...session, reason: words, notify, mailDelaySeconds } }),
    );
    if (result.ok) onAnswer(result.data);
    return result;
  });
  return (
    <Form submission={submission} class="stack">
      {kind === "write" ? (
        <TextArea name="text" label={text.message} hint={text.messageHint} rows={4} value={words} onChange={setWords} />
      ) : (
        <>
          <p class="small">{text.callOffHint}</p>
          <ReasonField value={words} onChange={setWords} />
          <TellGuestSwitch />
        </>
      )}
      <div class="cluster">
        <Button type="submit" variant={kind === "write" ? "primary" : "danger"} busy={submission.busy}>
          {kind === "write" ? text.send : text.confirm}
        </Button>
        <Button variant="quiet" onClick={onBack}>
          {disruptionText.back}
        </Button>
      </div>
    </Form>
  );
}

function summaryOf(kind: Kind, { outcomes }: JobAnswer): string {
  if (kind === "write") return text.sent(having(outcomes, "messaged").length);
  const cancelled = having(outcomes, "cancelled").filter(({ booking }) => booking.stage !== "line");
  const refunds = cancelled.filter(({ booking }) => refundOf(booking)).length;
  return [text.calledOff(cancelled.length), ...(refunds > 0 ? [text.refunds(refunds)] : [])].join(" ");
}

function Steps({ service, startsAtMs, hasGuests = true, onDone }: Props): JSX.Element {
  const [step, setStep] = useState<{ kind?: Kind; answer?: JobAnswer; isFinished?: boolean }>();
  const box = useRef<HTMLDivElement>(null);
  // Each step replaces the control that led to it.
  useLayoutEffect(() => {
    if (step) (box.current?.querySelector<HTMLElement>("textarea, a, button") ?? box.current)?.focus();
  }, [step]);

  /** A class that is called off has nothing more to offer, so its summary stays. */
  function finish(kind: Kind, answer: JobAnswer): void {
    setStep(kind === "callOff" ? { kind, answer, isFinished: true } : {});
    onDone(kind);
  }

  function conclude(kind: Kind, answer: JobAnswer): void {
    offerJobUndo(answer, summaryOf(kind, answer), () => setStep({}));
    const isAllDone = answer.job?.isComplete && answer.outcomes.every((each) => followUpsOf(each).length === 0);
    if (isAllDone) finish(kind, answer);
    else setStep({ kind, answer });
  }

  const { kind, answer, isFinished } = step ?? {};
  return (
    <div ref={box} class="done stack" tabIndex={-1}>
      {!kind && (
        <div class="cluster">
          {hasGuests && <Button onClick={() => setStep({ kind: "write" })}>{text.write}</Button>}
          <Button onClick={() => setStep({ kind: "callOff" })}>{text.callOff}</Button>
        </div>
      )}
      {kind && !answer && (
        <Ask {...{ service, startsAtMs, kind }} onAnswer={(done) => conclude(kind, done)} onBack={() => setStep({})} />
      )}
      {kind && answer && (
        <>
          {answer.job?.isComplete ? (
            <Notice tone="good">{summaryOf(kind, answer)}</Notice>
          ) : (
            <Notice tone="warn">{disruptionText.working}</Notice>
          )}
          {!isFinished && (
            <>
              <FollowUps outcomes={answer.outcomes} />
              <p>
                <Button onClick={() => finish(kind, answer)}>{disruptionText.done}</Button>
              </p>
            </>
          )}
        </>
      )}
    </div>
  );
}

/** Calls off a class, or writes to all of it. */
export const ClassActions = (props: Props): JSX.Element => (
  <Steps key={`${props.service} ${props.startsAtMs}`} {...props} />
);

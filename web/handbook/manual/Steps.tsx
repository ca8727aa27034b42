import type { JSX } from "preact";
import type { ManualView, StepView } from "../../../domain/handbook/schemas.ts";
import { formatDuration } from "../../language/format.ts";
import { locale } from "../../language/locale.ts";
import { Button } from "../../ui/Button.tsx";
import { handbook } from "../strings.ts";
import { Prose } from "./Prose.tsx";
import { type Ticks, useTicks } from "./useTicks.ts";
import "./Steps.css";

function Aside({ kind, html }: { kind: "caution" | "check" | "note"; html: string | null }): JSX.Element | null {
  if (!html) return null;
  return (
    <div class={`step-aside ${kind}`}>
      <strong lang={locale}>{handbook.fields[kind]}</strong>
      <Prose html={html} />
    </div>
  );
}

function Step({ step, ticks }: { step: StepView; ticks: Ticks | null }): JSX.Element {
  const { number, title, durationMinutes } = step;
  const isDone = ticks?.done.includes(number) ?? false;
  const toggle = (): void =>
    ticks?.set(isDone ? ticks.done.filter((each) => each !== number) : [...ticks.done, number]);
  return (
    <li class={isDone ? "step is-done" : "step"}>
      <span class="step-number" aria-hidden="true">
        {number}
      </span>
      <div class="step-head">
        {title && <h3>{title}</h3>}
        {durationMinutes ? (
          <span class="muted small" lang={locale}>
            {formatDuration(durationMinutes)}
          </span>
        ) : null}
      </div>
      <div class="step-body">
        <Prose html={step.instructionHtml} />
        <Aside kind="caution" html={step.cautionHtml} />
        <Aside kind="check" html={step.checkHtml} />
        <Aside kind="note" html={step.noteHtml} />
        {ticks && (
          <label class="step-tick" lang={locale}>
            <input type="checkbox" checked={isDone} onChange={toggle} />
            {handbook.stepDone(number)}
          </label>
        )}
      </div>
    </li>
  );
}

export function Steps({ manual, isChecklist }: { manual: ManualView; isChecklist: boolean }): JSX.Element {
  const ticks = useTicks(manual);
  return (
    <section class="stack">
      <h2>{handbook.steps}</h2>
      {isChecklist && (
        <div class="checklist-bar screen-only">
          <p role="status">{handbook.progress(ticks.done.length, manual.steps.length)}</p>
          <progress max={manual.steps.length} value={ticks.done.length} aria-hidden="true" />
          <Button variant="quiet" onClick={() => ticks.set([])}>
            {handbook.clearTicks}
          </Button>
        </div>
      )}
      <ol class="steps" lang={manual.language}>
        {manual.steps.map((step) => (
          <Step key={step.number} step={step} ticks={isChecklist ? ticks : null} />
        ))}
      </ol>
    </section>
  );
}

import type { JSX } from "preact";
import type { Difference } from "../../../../domain/operations/audit/routes.ts";
import { formatDay } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { Notice } from "../../../ui/states.tsx";
import { ReferenceLink } from "../../booking/parts/ReferenceLink.tsx";
import { health } from "./strings.ts";
import { newRun, type Run, useAudit } from "./useAudit.ts";

const text = health.audit;

function Finding({ difference }: { difference: Difference }): JSX.Element {
  const { kind, owner, reference, involved = [], detail } = difference;
  return (
    <li>
      <p>{text.kinds[kind]}</p>
      <p class="cluster small">
        {owner && <span>{`${owner.name} · ${formatDay(owner.date)}`}</span>}
        {(reference ? [reference] : involved).map((each) => (
          <ReferenceLink key={each} reference={each} />
        ))}
      </p>
      <details class="muted small">
        <summary>{text.detail}</summary>
        <code>{detail}</code>
      </details>
    </li>
  );
}

function Outcome({ run: { action, state, progress, total, failure } }: { run: Run }): JSX.Element {
  const soFar = progress && text.progress(progress);
  if (state === "running") {
    return (
      <div>
        <p role="status">
          {text.running[action]} {soFar}
        </p>
        <progress
          class="progress-bar"
          aria-label={text.running[action]}
          value={progress?.objectsDone ?? 0}
          max={progress?.objects ?? 1}
        />
      </div>
    );
  }
  if (state === "stopped") {
    return (
      <Notice tone={failure ? "danger" : "info"}>
        <p>{failure ?? text.stopped}</p>
        {soFar && <p>{soFar}</p>}
      </Notice>
    );
  }
  if (total > 0) return <Notice tone="warn">{text.differs(total)}</Notice>;
  return <Notice tone="good">{(action === "verify" ? text.agrees : text.rebuilt)(progress?.bookings ?? 0)}</Notice>;
}

export function Audit(): JSX.Element {
  const { run, go, stop } = useAudit();
  const isRunning = run?.state === "running";
  return (
    <section class="card stack" aria-labelledby="audit-title">
      <h2 id="audit-title">{text.title}</h2>
      <p>{text.intro}</p>
      <div class="cluster">
        <Button variant="primary" busy={isRunning} onClick={() => go(newRun("verify"))}>
          {text.start.verify}
        </Button>
        <Button busy={isRunning} onClick={() => go(newRun("rebuild"))}>
          {text.start.rebuild}
        </Button>
        {run && run.state !== "done" && (
          <Button onClick={isRunning ? stop : () => go(run)}>{isRunning ? text.stop : text.resume}</Button>
        )}
      </div>
      {run && <Outcome run={run} />}
      {run && run.total > 0 && (
        <ul class="ruled-list">
          {run.listed.map((difference, index) => (
            <Finding key={index} difference={difference} />
          ))}
          {run.total > run.listed.length && <li class="muted">{text.more(run.total - run.listed.length)}</li>}
        </ul>
      )}
    </section>
  );
}

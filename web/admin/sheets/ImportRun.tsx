import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { FileReport, ImportPlan } from "../../../domain/sheets/routes.ts";
import { isInDoubt } from "../../api/result.ts";
import { Button } from "../../ui/Button.tsx";
import { Link } from "../../ui/router.tsx";
import { LoadError, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Mapping } from "./Mapping.tsx";
import { EncodingQuestion, RowQuestions, SheetQuestion } from "./Questions.tsx";
import { Counts, Problems, Sample } from "./Report.tsx";
import { planOf, runSteps, type Said } from "./steps.ts";
import { sheets } from "./strings.ts";

const LISTS = { bookings: "/admin/bookings", customers: "/admin/customers" };

function Progress({ label, sum }: { label: string; sum: FileReport | undefined }): JSX.Element {
  const done = sum && sum.imported + sum.skipped + sum.problems.length;
  return (
    <div>
      <p role="status">
        {label} {sum && sheets.progress(done ?? 0, sum.total)}
      </p>
      {sum ? (
        <progress class="progress-bar" aria-label={label} value={done} max={sum.total} />
      ) : (
        <progress class="progress-bar" key="unknown" aria-label={label} />
      )}
    </div>
  );
}

function Preview({ report, onStart }: { report: FileReport; onStart: () => void }): JSX.Element {
  return (
    <>
      <Counts report={report} isDone={false} />
      <Problems report={report} />
      <Sample report={report} />
      {report.imported === 0 ? (
        <Notice>{sheets.nothing}</Notice>
      ) : (
        <div>
          <Button variant="primary" onClick={onStart}>
            {sheets.start[report.kind](report.imported)}
          </Button>
        </div>
      )}
    </>
  );
}

function Result({ report }: { report: FileReport }): JSX.Element {
  const { kind, imported } = report;
  // The button that had the focus is gone.
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.querySelector("a")?.focus(), []);
  return (
    <>
      <div ref={notice}>
        <Notice tone="good">
          <p>
            {sheets.done[kind](imported)} <Link href={LISTS[kind]}>{sheets.see[kind]}</Link>
          </p>
        </Notice>
      </div>
      <Counts report={report} isDone />
      <Problems report={report} />
    </>
  );
}

/** A question stays on show once it has come up, while its answer is tried and after that. */
function useAsked(
  plan: ImportPlan | undefined,
  report: FileReport | undefined,
): { plan?: ImportPlan; reasons: Set<string> } {
  const asked = useRef<{ plan?: ImportPlan; reasons: Set<string> }>({ reasons: new Set() }).current;
  asked.plan = plan ?? asked.plan;
  for (const { reason } of plan?.question ? [plan.question] : (report?.problems ?? [])) asked.reasons.add(reason);
  // A file with no column for an address or a number can be imported without them.
  if (String(plan?.question?.values.columns).includes("email")) asked.reasons.add("row_no_contact");
  return asked;
}

/** One chosen file, from its preview to its result. */
export function ImportRun({ bytes }: { bytes: ArrayBuffer }): JSX.Element {
  const [said, setSaid] = useState<Said>({});
  const [isReal, setReal] = useState(false);
  const [sum, setSum] = useState<FileReport>();
  const reading = useLoad((signal) => planOf(bytes, said, signal), [said]);
  const ready = reading.data?.question === null ? reading.data : undefined;
  const run = useLoad((signal) => (ready ? runSteps(ready, !isReal, signal, setSum) : null), [ready, isReal]);
  const { plan, reasons } = useAsked(reading.data, run.data);
  const say = (changes: Said): void => {
    setReal(false);
    setSaid({ ...said, ...changes });
  };

  const { failure, reload } = reading.failure ? reading : run;
  const mayPass = failure && (isReal || isInDoubt(failure) || failure.status === 429);
  const encodingError = failure?.errors[0]?.source?.parameter === "encoding" ? failure.detail : undefined;
  const isBusy = reading.loading || (ready && run.loading);
  return (
    <>
      {!isReal && <EncodingQuestion said={said} say={say} found={plan?.encoding} error={encodingError} />}
      {plan && !(isReal && isBusy) && <SheetQuestion plan={plan} said={said} say={say} />}
      {plan && !isReal && <Mapping plan={plan} said={said} say={say} />}
      {plan && !isReal && <RowQuestions plan={plan} said={said} say={say} reasons={reasons} />}
      {isBusy && <Progress label={isReal ? sheets.importing : sheets.checking} sum={ready && sum} />}
      {failure && isReal && <Notice tone="warn">{sheets.interrupted}</Notice>}
      {mayPass && <LoadError detail={failure.detail} onRetry={reload} />}
      {failure && !mayPass && !encodingError && <Notice tone="danger">{failure.detail}</Notice>}
      {run.data &&
        (isReal ? <Result report={run.data} /> : <Preview report={run.data} onStart={() => setReal(true)} />)}
    </>
  );
}

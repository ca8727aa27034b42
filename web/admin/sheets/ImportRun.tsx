import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { DATE_ORDERS, ENCODINGS } from "../../../domain/sheets/limits.ts";
import type { ImportReport } from "../../../domain/sheets/routes.ts";
import { isInDoubt } from "../../api/result.ts";
import { Button } from "../../ui/Button.tsx";
import { Radios } from "../../ui/choices.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { Link } from "../../ui/router.tsx";
import { LoadError, Notice } from "../../ui/states.tsx";
import { type Load, useLoad } from "../../ui/useLoad.ts";
import { Counts, Problems, Sample } from "./Report.tsx";
import { runInSteps, type Upload } from "./steps.ts";
import { sheets } from "./strings.ts";

const ORDER_OPTIONS = DATE_ORDERS.map((value) => ({ value, label: sheets.dateOrders[value] }));
const ENCODING_OPTIONS = ENCODINGS.map((value) => ({ value, label: sheets.encodings[value] }));

function Progress({ label, sum }: { label: string; sum: ImportReport | undefined }): JSX.Element {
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

interface QuestionsProps {
  upload: Upload;
  run: Load<ImportReport>;
  onChange: (upload: Upload) => void;
}

/** Asked only where the file leaves room for doubt; an answer stays on show so that it can be changed. */
function Questions({ upload, run, onChange }: QuestionsProps): JSX.Element {
  const asked = run.failure?.errors[0]?.source?.parameter;
  const encoding = upload.encoding ?? run.data?.encoding;
  return (
    <>
      {(asked === "encoding" || upload.encoding || (encoding && !encoding.startsWith("utf"))) && (
        <div class="narrow">
          <SelectField
            name="encoding"
            label={sheets.encoding}
            hint={sheets.encodingHint}
            error={asked === "encoding" ? run.failure?.detail : undefined}
            value={encoding ?? ""}
            options={[{ value: "", label: sheets.chooseEncoding }, ...ENCODING_OPTIONS]}
            onChange={(value) => onChange({ ...upload, encoding: ENCODINGS.find((each) => each === value) })}
          />
        </div>
      )}
      {(asked === "dateOrder" || upload.dateOrder) && (
        <Radios
          name="dateOrder"
          label={sheets.dateOrder}
          hint={sheets.dateOrderHint}
          value={upload.dateOrder}
          options={ORDER_OPTIONS}
          onChange={(dateOrder) => onChange({ ...upload, dateOrder })}
        />
      )}
    </>
  );
}

function Preview({ report, onStart }: { report: ImportReport; onStart: () => void }): JSX.Element {
  return (
    <>
      <Counts report={report} isDone={false} />
      {report.ignoredColumns.length > 0 && <Notice tone="warn">{sheets.ignored(report.ignoredColumns)}</Notice>}
      <Problems problems={report.problems} />
      <Sample sample={report.sample} />
      {report.imported === 0 ? (
        <Notice>{sheets.nothing}</Notice>
      ) : (
        <div>
          <Button variant="primary" onClick={onStart}>
            {sheets.start(report.imported)}
          </Button>
        </div>
      )}
    </>
  );
}

function Result({ report }: { report: ImportReport }): JSX.Element {
  // The button that had the focus is gone.
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.querySelector("a")?.focus(), []);
  return (
    <>
      <div ref={notice}>
        <Notice tone="good">
          <p>
            {sheets.done(report.imported)} <Link href="/admin">{sheets.seeBookings}</Link>
          </p>
        </Notice>
      </div>
      <Counts report={report} isDone />
      <Problems problems={report.problems} />
    </>
  );
}

/** One chosen file, from its preview to its result. */
export function ImportRun({ bytes }: { bytes: ArrayBuffer }): JSX.Element {
  const [upload, setUpload] = useState<Upload>({ bytes });
  const [isReal, setReal] = useState(false);
  const [sum, setSum] = useState<ImportReport>();
  const run = useLoad(
    (signal) => {
      setSum(undefined);
      return runInSteps(upload, !isReal, signal, setSum);
    },
    [upload, isReal],
  );
  const { data, failure } = run;
  const mayPass = failure && (isReal || isInDoubt(failure) || failure.status === 429);
  return (
    <>
      {!isReal && <Questions upload={upload} run={run} onChange={setUpload} />}
      {run.loading && <Progress label={isReal ? sheets.importing : sheets.checking} sum={sum} />}
      {failure && isReal && <Notice tone="warn">{sheets.interrupted}</Notice>}
      {mayPass && <LoadError detail={failure.detail} onRetry={run.reload} />}
      {failure && !mayPass && !failure.errors[0]?.source && <Notice tone="danger">{failure.detail}</Notice>}
      {data && (isReal ? <Result report={data} /> : <Preview report={data} onStart={() => setReal(true)} />)}
    </>
  );
}

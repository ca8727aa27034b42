import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FileReport } from "../../../domain/sheets/routes.ts";
import { formatDateTime, formatDuration, zoneCity } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import type { Figure } from "../parts/Figures.tsx";
import { Figures } from "../parts/Figures.tsx";
import { sheets } from "./strings.ts";

const FIRST_PROBLEMS = 20;

export function Counts({ report, isDone }: { report: FileReport; isDone: boolean }): JSX.Element {
  const counts: Figure[] = [
    [isDone ? sheets.imported : sheets.ready, report.imported],
    [sheets.skipped, report.skipped],
    [sheets.withProblems, report.problems.length],
  ];
  return (
    <>
      <Figures figures={counts} />
      {report.past > 0 && <p class="muted small">{sheets.pastNote(report.past)}</p>}
      {report.skipped > 0 && <p class="muted small">{sheets.skippedNote[report.kind]}</p>}
    </>
  );
}

const placeOf = (row: number, format: FileReport["format"]): string =>
  (format === "ics" ? sheets.event : sheets.row)(row);

export function Problems({ report: { problems, format } }: { report: FileReport }): JSX.Element | null {
  const [shown, setShown] = useState(FIRST_PROBLEMS);
  if (problems.length === 0) return null;
  return (
    <div>
      <h3>{sheets.problems}</h3>
      <p class="muted small">{sheets.problemsNote}</p>
      <ul class="ruled-list sheet-rows" aria-label={sheets.problems}>
        {problems.slice(0, shown).map(({ row, detail }) => (
          <li key={row}>
            <strong class="sheet-problem">{placeOf(row, format)}</strong>
            <p>{detail}</p>
          </li>
        ))}
      </ul>
      {problems.length > shown && (
        <Button onClick={() => setShown(problems.length)}>{sheets.showAll(problems.length)}</Button>
      )}
    </div>
  );
}

function Visit({ startsAt, timezone, durationMinutes }: FileReport["sample"][number]): JSX.Element {
  return (
    <div>
      {formatDateTime(startsAt, timezone)}
      <p class="muted">{`${formatDuration(durationMinutes)} · ${zoneCity(timezone)}`}</p>
    </div>
  );
}

export function Sample({ report }: { report: FileReport }): JSX.Element | null {
  const rows = report.kind === "customers" ? report.customerSample : report.sample;
  if (rows.length === 0) return null;
  return (
    <div>
      <h3>{sheets.sample}</h3>
      <ul class="ruled-list sheet-rows" aria-label={sheets.sample}>
        {rows.map(({ row, name, reading, email, phone, note }, index) => {
          const visit = report.sample[index];
          return (
            <li key={row}>
              <span class="muted">{placeOf(row, report.format)}</span>
              <div class="sheet-cells">
                <div>
                  <strong>{name}</strong>
                  <p class="muted">{[reading, email, phone].filter(Boolean).join(" · ")}</p>
                </div>
                {visit && <Visit {...visit} />}
                <div>
                  {[visit?.serviceName, visit?.staffName].filter(Boolean).join(" · ")}
                  <p class="muted sheet-note">{note}</p>
                  {visit?.staffNote && <p class="muted sheet-note">{sheets.staffOnly(visit.staffNote)}</p>}
                </div>
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

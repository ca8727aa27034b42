import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ImportReport } from "../../../domain/sheets/routes.ts";
import { formatDateTime, zoneCity } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import type { Figure } from "../parts/Figures.tsx";
import { Figures } from "../parts/Figures.tsx";
import { sheets } from "./strings.ts";

const FIRST_PROBLEMS = 20;

export function Counts({ report, isDone }: { report: ImportReport; isDone: boolean }): JSX.Element {
  const counts: Figure[] = [
    [isDone ? sheets.imported : sheets.ready, report.imported],
    [sheets.skipped, report.skipped],
    [sheets.withProblems, report.problems.length],
  ];
  return (
    <>
      <Figures figures={counts} />
      {report.skipped > 0 && <p class="muted small">{sheets.skippedNote}</p>}
    </>
  );
}

export function Problems({ problems }: Pick<ImportReport, "problems">): JSX.Element | null {
  const [shown, setShown] = useState(FIRST_PROBLEMS);
  if (problems.length === 0) return null;
  return (
    <div>
      <h3>{sheets.problems}</h3>
      <p class="muted small">{sheets.problemsNote}</p>
      <ul class="ruled-list sheet-rows" aria-label={sheets.problems}>
        {problems.slice(0, shown).map(({ row, detail }) => (
          <li key={row}>
            <strong class="sheet-problem">{sheets.row(row)}</strong>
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

export function Sample({ sample }: Pick<ImportReport, "sample">): JSX.Element | null {
  if (sample.length === 0) return null;
  return (
    <div>
      <h3>{sheets.sample}</h3>
      <ul class="ruled-list sheet-rows" aria-label={sheets.sample}>
        {sample.map(({ row, name, email, phone, note, serviceName, startsAt, timezone }) => (
          <li key={row}>
            <span class="muted">{sheets.row(row)}</span>
            <div class="sheet-cells">
              <div>
                <strong>{name}</strong>
                <p class="muted">{[email, phone].filter(Boolean).join(" · ")}</p>
              </div>
              <div>
                {formatDateTime(startsAt, timezone)}
                <p class="muted">{zoneCity(timezone)}</p>
              </div>
              <div>
                {serviceName}
                <p class="muted sheet-note">{note}</p>
              </div>
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}

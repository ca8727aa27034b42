import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { SHEET_LIMITS } from "../../../domain/sheets/limits.ts";
import { COLUMNS, type Column, CUSTOMER_COLUMNS, FILE_KINDS, REPEATABLE } from "../../../domain/sheets/vocabulary.ts";
import { zoneCity } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import { type Option, SelectField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import type { Asking } from "./steps.ts";
import { sheets } from "./strings.ts";

const KIND_OPTIONS = FILE_KINDS.map((value) => ({ value, label: sheets.kinds[value] }));
const ZONE_OPTIONS = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])]
  .map((value) => ({ value, label: zoneCity(value) }))
  .sort((a, b) => a.label.localeCompare(b.label));
const HEADING_OPTIONS = Array.from({ length: SHEET_LIMITS.headingRow + 1 }, (_, row) => ({
  value: String(row),
  label: row === 0 ? sheets.noHeadings : sheets.row(row),
}));

const columnOf = (value: string): Column | null => COLUMNS.find((column) => column === value) ?? null;

function choose({ said, say }: Asking, letter: string, holds: Column | null): void {
  const isReplaced = (other: Column | null): boolean =>
    holds !== null && other === holds && !REPEATABLE.includes(holds);
  const kept = Object.entries(said.mapping?.columns ?? {}).filter(([, other]) => !isReplaced(other));
  say({ mapping: { ...said.mapping, columns: { ...Object.fromEntries(kept), [letter]: holds } } });
}

/** What holds for every row. */
export function WholeFile({ plan, said, say, services }: Asking & { services: Option[] }): JSX.Element {
  const kind = said.kind ?? plan.kind;
  const isTable = plan.format !== "ics";
  return (
    <div class="sheet-filters">
      {isTable && (
        <SelectField
          name="kind"
          label={sheets.kind}
          value={kind}
          options={KIND_OPTIONS}
          onChange={(value) => say({ kind: FILE_KINDS.find((each) => each === value) })}
        />
      )}
      {isTable && (
        <SelectField
          name="headingRow"
          label={sheets.headingRow}
          value={String(said.headingRow ?? plan.headingRow)}
          options={HEADING_OPTIONS}
          onChange={(value) => say({ headingRow: Number(value) })}
        />
      )}
      {kind === "bookings" && (
        <>
          <SelectField
            name="serviceOfAll"
            label={sheets.serviceOfAll}
            value={said.service ?? ""}
            options={[{ value: "", label: sheets.asInFile }, ...services]}
            onChange={(value) => say({ service: value || undefined })}
          />
          <SelectField
            name="zoneOfAll"
            label={sheets.zoneOfAll}
            value={said.timezone ?? ""}
            options={[{ value: "", label: sheets.ownZone }, ...ZONE_OPTIONS]}
            onChange={(value) => say({ timezone: value || undefined })}
          />
        </>
      )}
    </div>
  );
}

/** A question that is answered among the columns. */
export function ColumnQuestion(asking: Asking): JSX.Element | null {
  const { question, columns } = asking.plan;
  if (!question || question.parameter) return null;
  if (question.reason === "sheet_columns_missing") {
    const missing = String(question.values.columns).split(", ");
    const names = missing.map((name) =>
      name === "email" ? sheets.emailOrPhone : sheets.holds[columnOf(name) ?? "note"],
    );
    return <Notice tone="warn">{sheets.missing(names)}</Notice>;
  }
  const date = question.reason === "sheet_which_date" && columns.find(({ holds }) => holds === "date");
  if (!date) return <Notice tone="danger">{question.detail}</Notice>;
  return (
    <Notice tone="warn">
      <p>{question.detail}</p>
      <Button onClick={() => choose(asking, date.letter, "date")}>{sheets.keepDate(date.heading)}</Button>
    </Notice>
  );
}

export function Columns(asking: Asking & { services: Option[] }): JSX.Element | null {
  const { plan, said } = asking;
  const shown = plan.columns.filter(({ values, holds }) => values.length > 0 || holds);
  const leftOut = shown.filter(({ holds }) => !holds).length;
  const needsLook = leftOut > 0 || plan.question?.parameter === null;
  const [isOpen, setOpen] = useState(needsLook);
  useLayoutEffect(() => {
    if (needsLook) setOpen(true);
  }, [needsLook]);
  if (plan.columns.length === 0) return null;
  const offered = plan.kind === "customers" ? CUSTOMER_COLUMNS : COLUMNS;
  // Only staff see a customer's notes.
  const labels = plan.kind === "customers" ? { ...sheets.holds, note: sheets.holds.staffNote } : sheets.holds;
  const options = [
    { value: "", label: sheets.notImported },
    ...offered.map((value) => ({ value, label: labels[value] })),
  ];
  return (
    <details class="sheet-columns" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{sheets.columns(shown.length - leftOut, leftOut)}</summary>
      <WholeFile {...asking} />
      <ul class="sheet-choices" aria-label={sheets.columnList}>
        {plan.columns
          .filter((column) => shown.includes(column) || said.mapping?.columns?.[column.letter] !== undefined)
          .map(({ letter, heading, values, holds }) => {
            const byHand = said.mapping?.columns?.[letter];
            const value = (byHand === undefined ? holds : byHand) ?? "";
            return (
              <li key={letter} class={value ? "" : "left-out"}>
                <SelectField
                  name={`column-${letter}`}
                  label={heading || sheets.column(letter)}
                  hint={values.join(" · ") || sheets.emptyColumn}
                  value={value}
                  options={options}
                  onChange={(chosen) => choose(asking, letter, columnOf(chosen))}
                />
              </li>
            );
          })}
      </ul>
    </details>
  );
}

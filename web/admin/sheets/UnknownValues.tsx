import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ROW_STATUSES, VALUE_KINDS, type ValueKind } from "../../../domain/sheets/vocabulary.ts";
import { Button } from "../../ui/Button.tsx";
import { type Option, SelectField } from "../../ui/fields.tsx";
import type { Asking } from "./steps.ts";
import { sheets } from "./strings.ts";

const FIRST_VALUES = 12;
/** Stands for the mapping's null. No slug starts like this. */
const NONE = "-";

function Values({
  kind,
  options,
  plan,
  said,
  say,
}: Asking & { kind: ValueKind; options: Option[] }): JSX.Element | null {
  const [shown, setShown] = useState(FIRST_VALUES);
  const values = plan.unknown[kind];
  if (values.length === 0) return null;
  const chosen = new Map(
    Object.entries(said.mapping?.[kind] ?? {}).map(([value, meaning]) => [value, meaning ?? NONE]),
  );
  const choose = (value: string, meaning: string): void => {
    const meanings = [...chosen.set(value, meaning)].filter(([, each]) => each !== "");
    const given = Object.fromEntries(meanings.map(([text, each]) => [text, each === NONE ? null : each]));
    say({ mapping: { ...said.mapping, [kind]: given } });
  };
  return (
    <div>
      <h3>{sheets.unknown[kind]}</h3>
      <ul class="sheet-choices" aria-label={sheets.unknown[kind]}>
        {values.slice(0, shown).map(({ value, rows }, index) => (
          <li key={value}>
            <SelectField
              name={`${kind}-${index}`}
              label={value}
              hint={sheets.inRows(rows)}
              value={chosen.get(value) ?? ""}
              options={[{ value: "", label: sheets.chooseMeaning }, ...options]}
              onChange={(meaning) => choose(value, meaning)}
            />
          </li>
        ))}
      </ul>
      {values.length > shown && (
        <Button onClick={() => setShown(values.length)}>{sheets.showAllValues(values.length)}</Button>
      )}
    </div>
  );
}

/** The file's words for services, people and statuses that mean nothing here. */
export function UnknownValues({
  services,
  staff,
  ...asking
}: Asking & { services: Option[]; staff: Option[] }): JSX.Element {
  const options: Record<ValueKind, Option[]> = {
    services: [...services, { value: NONE, label: sheets.skipRows }],
    staff: [...staff, { value: NONE, label: sheets.anyone }],
    statuses: ROW_STATUSES.map((value) => ({ value, label: sheets.statuses[value] })),
  };
  return (
    <>
      {VALUE_KINDS.map((kind) => (
        <Values key={kind} kind={kind} options={options[kind]} {...asking} />
      ))}
    </>
  );
}

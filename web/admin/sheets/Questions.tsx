// Each is asked only where the file leaves room for doubt. An answer stays on show, so that it can be changed.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DATE_ORDERS, ENCODINGS, type Encoding } from "../../../domain/sheets/limits.ts";
import { Checkbox, Radios } from "../../ui/choices.tsx";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { hasLikelyYear } from "../desk/address.ts";
import type { Asking, Said } from "./steps.ts";
import { sheets } from "./strings.ts";

const ORDER_OPTIONS = DATE_ORDERS.map((value) => ({ value, label: sheets.dateOrders[value] }));
const ENCODING_OPTIONS = ENCODINGS.map((value) => ({ value, label: sheets.encodings[value] }));

/** Each choice, and the reasons of the problems that it can mend. */
const REMEDIES = [
  ["outsideHours", ["closed", "off_duty"]],
  ["withoutContact", ["row_no_contact"]],
  ["fillDown", ["required"]],
] as const;

interface EncodingProps extends Omit<Asking, "plan"> {
  found: Encoding | undefined;
  error: string | undefined;
}

export function EncodingQuestion({ said, say, found, error }: EncodingProps): JSX.Element | null {
  const encoding = said.encoding ?? found;
  if (!error && !said.encoding && (encoding ?? "utf").startsWith("utf")) return null;
  return (
    <div class="narrow">
      <SelectField
        name="encoding"
        label={sheets.encoding}
        hint={sheets.encodingHint}
        error={error}
        value={encoding ?? ""}
        options={[{ value: "", label: sheets.chooseEncoding }, ...ENCODING_OPTIONS]}
        onChange={(value) => say({ encoding: ENCODINGS.find((each) => each === value) })}
      />
    </div>
  );
}

export function SheetQuestion({ plan, said, say }: Asking): JSX.Element | null {
  if (plan.sheets.length < 2) return null;
  // Another sheet may have other columns.
  const anew: Said = { kind: undefined, headingRow: undefined, mapping: { ...said.mapping, columns: {} } };
  return (
    <div class="narrow">
      <SelectField
        name="sheet"
        label={sheets.sheet}
        hint={sheets.sheetHint}
        value={said.sheet ?? plan.sheet ?? ""}
        options={[
          { value: "", label: sheets.chooseSheet },
          ...plan.sheets.map((name) => ({ value: name, label: name })),
        ]}
        onChange={(sheet) => say({ ...anew, sheet: sheet || undefined })}
      />
    </div>
  );
}

function YearQuestion({ said, say }: Asking): JSX.Element {
  const [typed, setTyped] = useState(said.datesFrom ?? "");
  const change = (date: string): void => {
    setTyped(date);
    // The field reports a year as its digits are typed.
    if (hasLikelyYear(date)) say({ datesFrom: date });
  };
  return (
    <div class="narrow">
      <TextField
        type="date"
        name="datesFrom"
        label={sheets.datesFrom}
        hint={sheets.datesFromHint}
        value={typed}
        onChange={change}
      />
    </div>
  );
}

/** `reasons`: those of every question and problem that this file has had so far. */
export function RowQuestions({ reasons, ...asking }: Asking & { reasons: ReadonlySet<string> }): JSX.Element {
  const { said, say } = asking;
  return (
    <>
      {(reasons.has("sheet_no_year") || reasons.has("row_no_year")) && <YearQuestion {...asking} />}
      {reasons.has("sheet_date_order") && (
        <Radios
          name="dateOrder"
          label={sheets.dateOrder}
          hint={sheets.dateOrderHint}
          value={said.dateOrder}
          options={ORDER_OPTIONS}
          onChange={(dateOrder) => say({ dateOrder })}
        />
      )}
      {asking.plan.kind === "bookings" &&
        REMEDIES.filter(([, mended]) => mended.some((reason) => reasons.has(reason))).map(([name]) => (
          <Checkbox
            key={name}
            name={name}
            label={sheets.remedies[name]}
            value={said[name] ?? false}
            onChange={(isOn) => say({ [name]: isOn })}
          />
        ))}
    </>
  );
}

import type { JSX } from "preact";
import { KINDS } from "../../../domain/first-run/kinds.ts";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { WeekdaysField } from "../catalog/parts/WeeklyHours.tsx";
import { OptionalMoneyField } from "../editing/MoneyField.tsx";
import { NumberField } from "../editing/NumberField.tsx";
import { RowList } from "../editing/RowList.tsx";
import { TimeField } from "../editing/TimeField.tsx";
import { amountOf, newRow, type ServiceRow, type Shown } from "./draft.ts";
import { firstRun } from "./strings.ts";

const text = firstRun.service;

interface RowProps {
  shown: Shown;
  row: ServiceRow;
  path: string;
  onChange: (part: Partial<ServiceRow>) => void;
}

/** A class's teacher, or the room that is hired. */
function ResourceChoice({ shown: { kind, names }, row, path, onChange }: RowProps): JSX.Element {
  const { resources } = KINDS[kind];
  const named = names.flatMap((label, index) => (label.trim() ? { value: String(index), label } : []));
  const options = resources === "room" ? named : [{ value: "", label: text.anyone }, ...named];
  return (
    <SelectField
      name={`${path}/resource`}
      label={firstRun[resources].choice}
      options={options}
      value={(options.find(({ value }) => value === String(row.resource)) ?? options[0])?.value ?? ""}
      onChange={(chosen) => onChange({ resource: chosen ? Number(chosen) : undefined })}
    />
  );
}

function Sessions(props: RowProps): JSX.Element | null {
  const { sessions } = props.row;
  if (!sessions) return null;
  const path = `${props.path}/sessions`;
  const change = (part: Partial<typeof sessions>): void => props.onChange({ sessions: { ...sessions, ...part } });
  return (
    <>
      <WeekdaysField path={path} value={sessions.weekdays} onChange={(weekdays) => change({ weekdays })} />
      <div class="field-row">
        <TimeField
          name={`${path}/start`}
          label={text.start}
          value={sessions.start}
          onChange={(start) => change({ start })}
        />
        <NumberField
          name={`${path}/seats`}
          label={text.seats}
          value={sessions.seats}
          onChange={(seats) => change({ seats })}
        />
        <ResourceChoice {...props} />
      </div>
    </>
  );
}

function Row(props: RowProps): JSX.Element {
  const { shown, row, path, onChange } = props;
  const { currency } = shown;
  return (
    <>
      <div class="first-service">
        <TextField
          name={`${path}/name`}
          label={text.name}
          autocomplete="off"
          value={row.name}
          onChange={(name) => onChange({ name })}
        />
        {shown.kind === "rooms" && <ResourceChoice {...props} />}
        <NumberField
          name={`${path}/durationMinutes`}
          label={text.minutes}
          value={row.durationMinutes}
          onChange={(durationMinutes) => onChange({ durationMinutes })}
        />
        <OptionalMoneyField
          name={`${path}/amountMinor`}
          label={text.price}
          currency={currency}
          value={amountOf(row, currency)}
          onChange={(amountMinor) => onChange({ price: { amountMinor, currency } })}
        />
      </div>
      <Sessions {...props} />
    </>
  );
}

export function ServiceRows({
  shown,
  onChange,
}: {
  shown: Shown;
  onChange: (rows: ServiceRow[]) => void;
}): JSX.Element {
  return (
    <div class="stack first-services" data-kind={shown.kind}>
      <p class="muted small">{firstRun.servicesHint}</p>
      <RowList
        key={shown.kind}
        name="services"
        value={shown.services}
        onChange={onChange}
        newRow={() => newRow(shown)}
        titleOf={text.numbered}
        addLabel={text.add}
      >
        {(row, changeRow, path) => <Row shown={shown} row={row} path={path} onChange={changeRow} />}
      </RowList>
    </div>
  );
}

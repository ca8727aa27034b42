import type { JSX } from "preact";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { formatDuration } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { SelectField } from "../fields.tsx";
import type { SlotOptions } from "./availability.ts";
import { durationsOf, steps } from "./durations.ts";
import { slots } from "./strings.ts";
import { ZoneField } from "./ZoneField.tsx";

interface Props {
  service: ServiceView;
  options: SlotOptions;
  /** A booking that moves keeps its party and its person. */
  isMove: boolean;
  onChange: (change: Partial<SlotOptions>) => void;
}

/** Only the options that this service leaves open. */
export function OptionFields({ service, options, isMove, onChange }: Props): JSX.Element {
  const amount = (name: "durationMinutes" | "attendees", label: string, values: number[], word: typeof common.people) =>
    values.length > 1 && (
      <SelectField
        name={name}
        label={label}
        value={String(options[name])}
        options={values.map((value) => ({ value: String(value), label: word(value) }))}
        onChange={(value) => onChange({ [name]: Number(value) })}
      />
    );
  const { min, max } = service.attendees;
  const people = service.staff.map(({ slug, name }) => ({ value: slug, label: name }));
  const durations = [...new Set([...durationsOf(service), options.durationMinutes])];

  return (
    <div class="picker-options">
      {amount("durationMinutes", common.labels.duration, durations, formatDuration)}
      {!isMove && amount("attendees", common.labels.attendees, steps(min, max, 1), common.people)}
      {!isMove && people.length > 1 && (
        <SelectField
          name="staff"
          label={common.labels.staff}
          value={options.staff ?? ""}
          options={[{ value: "", label: slots.anyone }, ...people]}
          onChange={(staff) => onChange({ staff: staff || undefined })}
        />
      )}
      <ZoneField
        zone={options.timezone}
        serviceZone={service.timezone}
        onChange={(timezone) => onChange({ timezone })}
      />
    </div>
  );
}

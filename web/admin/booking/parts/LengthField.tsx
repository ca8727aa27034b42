import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { formatDuration } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { SelectField } from "../../../ui/fields.tsx";
import { durationsOf, steps } from "../../../ui/schedule/durations.ts";

const DESK_LENGTHS = [...steps(5, 180, 5), ...steps(195, 360, 15), ...steps(390, 720, 30)];

interface Props {
  service: ServiceView;
  value: number;
  onChange: (minutes: number) => void;
}

/** The desk is not bound by the lengths that guests may choose. */
export function LengthField({ service, value, onChange }: Props): JSX.Element {
  const lengths = [...new Set([...DESK_LENGTHS, ...durationsOf(service), value])].sort((a, b) => a - b);
  return (
    <SelectField
      name="durationMinutes"
      label={common.labels.duration}
      value={String(value)}
      options={lengths.map((minutes) => ({ value: String(minutes), label: formatDuration(minutes) }))}
      onChange={(minutes) => onChange(Number(minutes))}
    />
  );
}

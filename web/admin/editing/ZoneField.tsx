import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FieldProps } from "../../ui/fields.tsx";
import { ZoneField as ZoneSelect } from "../../ui/schedule/ZoneField.tsx";

/** The field `timezone`. The zone that it opened with stays among the suggestions. */
export function ZoneField({
  value,
  hint,
  onChange,
}: Pick<FieldProps<string>, "value" | "hint" | "onChange">): JSX.Element {
  const [first] = useState(value);
  return (
    <div class="field">
      <ZoneSelect zone={value} serviceZone={first} onChange={onChange} />
      {hint && <p class="muted small">{hint}</p>}
    </div>
  );
}

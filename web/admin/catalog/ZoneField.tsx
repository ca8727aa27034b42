import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ZoneField as ZoneSelect } from "../../ui/slots/ZoneField.tsx";

/** The field `timezone`. The zone that it opened with stays among the suggestions. */
export function ZoneField({ value, onChange }: { value: string; onChange: (zone: string) => void }): JSX.Element {
  const [first] = useState(value);
  return <ZoneSelect zone={value} serviceZone={first} onChange={onChange} />;
}

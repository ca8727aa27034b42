import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { zoneCity } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { SelectField } from "../fields.tsx";
import { zoneText } from "./zones/strings.ts";
import { zonesAround } from "./zones/zones.ts";

interface Props {
  zone: string;
  serviceZone: string;
  onChange: (zone: string) => void;
}

/** By city, so that typing a city's name finds it. */
const optionsFor = (zones: string[]): JSX.Element[] =>
  zones
    .map((zone) => ({ zone, city: zoneCity(zone) }))
    .sort((a, b) => a.city.localeCompare(b.city))
    .map(({ zone, city }) => (
      <option key={zone} value={zone}>
        {city}
      </option>
    ));

export function ZoneField({ zone, serviceZone, onChange }: Props): JSX.Element {
  const [suggested, others] = useMemo(() => zonesAround(zone, serviceZone).map(optionsFor), [serviceZone]);
  return (
    <SelectField name="timezone" label={common.labels.timezone} value={zone} onChange={onChange}>
      <optgroup label={zoneText.suggested}>{suggested}</optgroup>
      <optgroup label={zoneText.all}>{others}</optgroup>
    </SelectField>
  );
}

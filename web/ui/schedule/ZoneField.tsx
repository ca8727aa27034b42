import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { localZone, zoneCity } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { SelectField } from "../fields.tsx";
import { slots } from "./strings.ts";

interface Props {
  zone: string;
  serviceZone: string;
  onChange: (zone: string) => void;
}

/** By city, so that typing a city's name finds it. A zone with two names is offered once, under the first. */
const optionsFor = (zones: string[], listed: Set<string>): JSX.Element[] =>
  zones
    .map((zone) => ({ zone, city: zoneCity(zone) }))
    .filter(({ city }) => !listed.has(city) && listed.add(city))
    .sort((a, b) => a.city.localeCompare(b.city))
    .map(({ zone, city }) => (
      <option key={zone} value={zone}>
        {city}
      </option>
    ));

export function ZoneField({ zone, serviceZone, onChange }: Props): JSX.Element {
  const [suggested, others] = useMemo(() => {
    const listed = new Set<string>();
    const near = [zone, localZone, serviceZone, "UTC"];
    return [near, Intl.supportedValuesOf("timeZone")].map((zones) => optionsFor(zones, listed));
  }, [serviceZone]);
  return (
    <SelectField name="timezone" label={common.labels.timezone} value={zone} onChange={onChange}>
      <optgroup label={slots.suggestedZones}>{suggested}</optgroup>
      <optgroup label={slots.allZones}>{others}</optgroup>
    </SelectField>
  );
}

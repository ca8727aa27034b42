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

const listedName = (timeZone: string): string => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;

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
  const [suggested, others] = useMemo(() => {
    // Keyed by the name that the browser lists, so that a zone with two names is offered once, as it is chosen.
    const near = new Map(["UTC", serviceZone, localZone, zone].map((each) => [listedName(each), each]));
    return [[...near.values()], Intl.supportedValuesOf("timeZone").filter((other) => !near.has(other))].map(optionsFor);
  }, [serviceZone]);
  return (
    <SelectField name="timezone" label={common.labels.timezone} value={zone} onChange={onChange}>
      <optgroup label={slots.suggestedZones}>{suggested}</optgroup>
      <optgroup label={slots.allZones}>{others}</optgroup>
    </SelectField>
  );
}

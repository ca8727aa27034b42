import type { JSX } from "preact";
import { regionalLocale } from "../../language/locale.ts";
import "./parts.css";

export type Figure = [label: string, value: number | string];

export function Figures({ figures }: { figures: Figure[] }): JSX.Element {
  return (
    <dl class="figure-tiles">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt class="muted small">{label}</dt>
          <dd>{value.toLocaleString(regionalLocale)}</dd>
        </div>
      ))}
    </dl>
  );
}

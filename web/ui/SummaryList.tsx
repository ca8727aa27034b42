import type { ComponentChildren, JSX } from "preact";
import { common } from "../language/strings.ts";
import { Link } from "./router.tsx";
import "./SummaryList.css";

export interface SummaryRow {
  label: string;
  /** A row without a value is left out. */
  value: ComponentChildren;
  changeHref?: string;
}

export function SummaryList({ rows }: { rows: SummaryRow[] }): JSX.Element {
  return (
    <dl class="summary">
      {rows
        .filter(({ value }) => value || value === 0)
        .map(({ label, value, changeHref }, index) => (
          <div key={`${index} ${label}`}>
            <dt>{label}</dt>
            <dd>{value}</dd>
            {changeHref && (
              <dd class="summary-change">
                <Link href={changeHref}>
                  {common.change}
                  <span class="visually-hidden"> {label}</span>
                </Link>
              </dd>
            )}
          </div>
        ))}
    </dl>
  );
}

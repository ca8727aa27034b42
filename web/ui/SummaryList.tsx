import type { ComponentChildren, JSX } from "preact";
import { common } from "../language/strings.ts";
import { Link } from "./router.tsx";
import "./SummaryList.css";

export interface SummaryRow {
  label: string;
  /** A row without a value is left out. */
  value: ComponentChildren;
  changeHref?: string;
  /** In a compact list: the label is too long, or the value too wide, for them to share a line. */
  isStacked?: boolean;
}

export function SummaryList({ rows, isCompact }: { rows: SummaryRow[]; isCompact?: boolean }): JSX.Element {
  return (
    <dl class={isCompact ? "summary-lines" : "summary"}>
      {rows
        .filter(({ value }) => value || value === 0)
        .map(({ label, value, changeHref, isStacked }, index) => (
          <div key={`${index} ${label}`} class={isStacked ? "stacked" : undefined}>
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

import type { JSX } from "preact";
import { catalog } from "./strings.ts";
import "../parts/parts.css";

const text = catalog.conflict;

/** Settings in words, by their labels. */
export type Description = Record<string, string>;

export function TheirChanges({ before, after }: Record<"before" | "after", Description>): JSX.Element {
  const changed = Object.keys({ ...before, ...after }).filter((label) => before[label] !== after[label]);
  if (changed.length === 0) return <p class="muted">{text.unlisted}</p>;
  return (
    <ul class="ruled-list">
      {changed.map((label) => (
        <li key={label}>
          <strong>{label}</strong>
          <p class="muted small">
            {text.before}: {before[label] || text.nothing}
          </p>
          <p class="small">
            {text.after}: {after[label] || text.nothing}
          </p>
        </li>
      ))}
    </ul>
  );
}

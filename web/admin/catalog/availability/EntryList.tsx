import type { JSX } from "preact";

export interface Entry {
  title: string;
  text: string;
}

export function EntryList({ entries, empty }: { entries: Entry[]; empty: string }): JSX.Element {
  if (entries.length === 0) return <p class="entries muted">{empty}</p>;
  return (
    <ul class="plain-list entries">
      {entries.map(({ title, text }, index) => (
        <li key={index}>
          <strong>{title}</strong>
          <p class="muted">{text}</p>
        </li>
      ))}
    </ul>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { catalog as text } from "../../strings/admin-catalog.ts";
import { Button } from "../../ui/Button.tsx";
import { useField } from "../../ui/fields.tsx";
import "./editor.css";

/** Draws one row's fields. `path` begins their names, as in `rules/0`. */
export type RowFields<Row> = (row: Row, change: (part: Partial<Row>) => void, path: string) => ComponentChildren;

interface Props<Row> {
  name: string;
  value: Row[];
  onChange: (rows: Row[]) => void;
  newRow: () => Row;
  titleOf: (position: number) => string;
  addLabel: string;
  children: RowFields<Row>;
}

/** Groups of fields that can be added and removed. The focus follows to the new group, or to the add button. */
export function RowList<Row>({ name, value, onChange, newRow, titleOf, addLabel, children }: Props<Row>): JSX.Element {
  const { notes } = useField({ name, label: addLabel, onChange });
  const list = useRef<HTMLDivElement>(null);
  const nextFocus = useRef("");

  useLayoutEffect(() => {
    if (nextFocus.current) list.current?.querySelector<HTMLElement>(nextFocus.current)?.focus();
    nextFocus.current = "";
  }, [value.length]);

  function resize(rows: Row[]): void {
    nextFocus.current = rows.length > value.length ? ":scope > fieldset:last-of-type input" : ":scope > p button";
    onChange(rows);
  }

  return (
    <div ref={list} class="stack">
      {notes}
      {value.map((row, index) => (
        <fieldset key={index} class="editor-row">
          <legend class="eyebrow">{titleOf(index + 1)}</legend>
          <div class="stack">
            {children(row, (part) => onChange(value.with(index, { ...row, ...part })), `${name}/${index}`)}
          </div>
          <Button
            variant="quiet"
            aria-label={text.hours.removeNamed(titleOf(index + 1))}
            onClick={() => resize(value.toSpliced(index, 1))}
          >
            {text.hours.remove}
          </Button>
        </fieldset>
      ))}
      <p>
        <Button onClick={() => resize([...value, newRow()])}>{addLabel}</Button>
      </p>
    </div>
  );
}

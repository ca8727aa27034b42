import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { useField } from "../../ui/fields.tsx";
import { catalog as text } from "./strings.ts";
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
  // Fields remember their text and unit, so a row keeps its key when one above it is removed.
  const keys = useRef<object[]>([]).current;
  while (keys.length < value.length) keys.push({});

  useLayoutEffect(() => {
    if (nextFocus.current) list.current?.querySelector<HTMLElement>(nextFocus.current)?.focus();
    nextFocus.current = "";
  }, [value.length]);

  function add(): void {
    nextFocus.current = ":scope > fieldset:last-of-type input";
    onChange([...value, newRow()]);
  }

  function remove(index: number): void {
    nextFocus.current = ":scope > p button";
    keys.splice(index, 1);
    onChange(value.toSpliced(index, 1));
  }

  return (
    <div ref={list} class="stack">
      {notes}
      {value.map((row, index) => (
        <fieldset key={keys[index]} class="editor-row">
          <legend class="eyebrow">{titleOf(index + 1)}</legend>
          <div class="stack">
            {children(row, (part) => onChange(value.with(index, { ...row, ...part })), `${name}/${index}`)}
          </div>
          <Button variant="quiet" aria-label={text.removeNamed(titleOf(index + 1))} onClick={() => remove(index)}>
            {text.remove}
          </Button>
        </fieldset>
      ))}
      <p>
        <Button onClick={add}>{addLabel}</Button>
      </p>
    </div>
  );
}

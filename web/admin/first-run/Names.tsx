import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { KINDS } from "../../../domain/first-run/kinds.ts";
import { FIRST_RUN_LIMITS } from "../../../domain/first-run/limits.ts";
import { Button } from "../../ui/Button.tsx";
import { TextField } from "../../ui/fields.tsx";
import type { Shown } from "./draft.ts";
import { firstRun } from "./strings.ts";

/** The people's or rooms' names. */
export function Names({
  shown: { kind, names },
  onChange,
}: {
  shown: Shown;
  onChange: (names: string[]) => void;
}): JSX.Element {
  const text = firstRun[KINDS[kind].resources];
  const boxes = useRef<HTMLDivElement>(null);
  const isAdding = useRef(false);
  useLayoutEffect(() => {
    if (isAdding.current) boxes.current?.querySelector<HTMLElement>(".field:last-child input")?.focus();
    isAdding.current = false;
  }, [names.length]);

  function add(): void {
    isAdding.current = true;
    onChange([...names, ""]);
  }

  return (
    <>
      <p class="muted small">{text.hint}</p>
      <div ref={boxes} class="first-names">
        {names.map((name, index) => (
          <TextField
            key={index}
            name={`resources/${index}/name`}
            label={text.numbered(index + 1)}
            autocomplete="off"
            value={name}
            onChange={(typed) => onChange(names.with(index, typed))}
          />
        ))}
      </div>
      {names.length < FIRST_RUN_LIMITS.resources && (
        <p>
          <Button onClick={add}>{text.add}</Button>
        </p>
      )}
    </>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../ui/Button.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { desk } from "../strings.ts";
import type { BoundField } from "./useDraft.ts";
import "./FilterBar.css";

interface Props {
  search: BoundField;
  searchExample: string;
  /** How many filters narrow the list, the search aside. */
  count: number;
  /** The other fields. On a phone they are behind a button. */
  children: ComponentChildren;
}

export function FilterBar({ search, searchExample, count, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <search class="filter-bar">
      <TextField {...search} type="search" autocomplete="off" label={desk.search} placeholder={searchExample} />
      <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {desk.filters(count)}
      </Button>
      <div class="filter-fields">{children}</div>
    </search>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import "./side-panel.css";

interface Props {
  title: string;
  /** Opens it, as when a field inside has a problem. */
  isWanted?: boolean;
  /** It closes when this changes, unless it is wanted. */
  closesOn?: unknown;
  children: ComponentChildren;
}

/** What is seldom needed. Its children are not rendered, and so load nothing, while it is closed. */
export function Fold({ title, isWanted = false, closesOn, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(isWanted);
  useLayoutEffect(() => setOpen(isWanted), [closesOn]);
  useLayoutEffect(() => setOpen((was) => was || isWanted), [isWanted]);
  return (
    <details class="desk-fold" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="stack">{children}</div>}
    </details>
  );
}

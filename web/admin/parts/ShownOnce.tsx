import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import "./parts.css";

/** A key, or an address that holds one, which the server gives out once. */
export interface Secret {
  value: string;
  title: string;
  wording: Record<"text" | "copy" | "done", string>;
  /** Other ways to take it along. */
  extra?: ComponentChildren;
}

/** Not a dialog, which a stray Escape would close. */
export function ShownOnce({ value, title, wording, extra, onDone }: Secret & { onDone: () => void }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const headingId = useId();
  useEffect(() => heading.current?.focus(), [value]);
  return (
    <section class="card stack shown-once" aria-labelledby={headingId}>
      <h2 id={headingId} ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p>{wording.text}</p>
      <code class="code-box">{value}</code>
      <CopyButton text={value} label={wording.copy} />
      {extra}
      <p>
        <Button variant="primary" onClick={onDone}>
          {wording.done}
        </Button>
      </p>
    </section>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./Card.css";

interface Props {
  title: string;
  hint?: string | false;
  /** It shows a state that replay has stepped back to. */
  isPast?: boolean;
  children: ComponentChildren;
}

/** One side of a booking or a subscription. */
export function Card({ title, hint, isPast, children }: Props): JSX.Element {
  const titleId = useId();
  return (
    <section class="card stack panel" data-past={isPast} aria-labelledby={titleId}>
      <div>
        <h2 id={titleId}>{title}</h2>
        {hint && <p class="muted small">{hint}</p>}
      </div>
      {children}
    </section>
  );
}

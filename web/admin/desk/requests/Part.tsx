import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./RequestList.css";

export function Part({
  title,
  hint,
  children,
}: {
  title: string;
  hint: string;
  children: ComponentChildren;
}): JSX.Element {
  const titleId = useId();
  return (
    <section class="stack" aria-labelledby={titleId}>
      <div>
        <h2 id={titleId}>{title}</h2>
        <p class="muted small">{hint}</p>
      </div>
      {children}
    </section>
  );
}

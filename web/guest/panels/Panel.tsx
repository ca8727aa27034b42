import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./panels.css";

export function Panel({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const titleId = useId();
  return (
    <section class="card stack" aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      {children}
    </section>
  );
}

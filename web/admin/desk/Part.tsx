import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface Props {
  title: string;
  hint: string | undefined;
  children: ComponentChildren;
}

/** A titled section of a page. */
export function Part({ title, hint, children }: Props): JSX.Element {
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

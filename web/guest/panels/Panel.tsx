import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./panels.css";

interface Props {
  title: string;
  /** It waits for the guest, so it stands out. */
  isUrgent?: boolean;
  children: ComponentChildren;
}

export function Panel({ title, isUrgent, children }: Props): JSX.Element {
  const titleId = useId();
  return (
    <section class={isUrgent ? "panel urgent" : "panel"} aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      {children}
    </section>
  );
}

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Dotted } from "../desk/Dotted.tsx";
import "../booking/parts/side-panel.css";
import "./disruptions.css";

/** Takes the focus as the panel opens. */
export function PanelHead({ title, subtitle }: { title: string; subtitle?: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <div class="disruption-head">
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p class="muted">{subtitle && <Dotted>{subtitle}</Dotted>}</p>
    </div>
  );
}

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** Takes the focus as its panel opens, so that reading starts there. */
export function PanelHeading({ title, hint }: { title: string; hint: string | undefined }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <div>
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p class="muted small">{hint ?? "\u00a0"}</p>
    </div>
  );
}

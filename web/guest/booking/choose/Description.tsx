import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { lazy } from "../../../ui/lazy.tsx";
import { booking } from "./strings.ts";

const Plain = ({ text }: { text: string }): JSX.Element => <span>{text}</span>;
const Linked = lazy(() => import("../../../ui/LinkedText.tsx").then((file) => file.LinkedText), Plain);

/** A few lines that open into the whole text. Its links need code, which waits until `hasLinks`. */
export function Description({ text, hasLinks }: { text: string; hasLinks: boolean }): JSX.Element {
  const lines = useRef<HTMLParagraphElement>(null);
  const [isCut, setCut] = useState(false);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (lines.current) setCut(lines.current.scrollHeight > lines.current.clientHeight + 1);
  }, [text]);
  return (
    <div class="description small">
      {/* A link that takes the focus must be in sight. */}
      <p ref={lines} class={isOpen ? "muted" : "muted clamped"} onFocusIn={() => setOpen(true)}>
        {hasLinks ? <Linked text={text} /> : <Plain text={text} />}
      </p>
      {isCut && (
        <button type="button" class="text-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? booking.less : booking.more}
        </button>
      )}
    </div>
  );
}

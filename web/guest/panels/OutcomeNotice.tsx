import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Notice } from "../../ui/states.tsx";
import "./panels.css";

/** What came of the guest's last action. */
export interface Outcome {
  tone: "good" | "warn";
  text: string;
}

/** Takes the focus, since the button that led here may be gone or far down the page. */
export function OutcomeNotice({ outcome }: { outcome: Outcome }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.focus(), [outcome]);
  return (
    <div ref={frame} class="panel-outcome" tabIndex={-1}>
      <Notice tone={outcome.tone}>{outcome.text}</Notice>
    </div>
  );
}

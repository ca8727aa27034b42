import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Notice } from "../../ui/states.tsx";
import "./OutcomeNotice.css";

export interface Outcome {
  tone: "good" | "warn" | "danger";
  message: string;
}

/** How a command went. Each new outcome takes the focus, since the button that had it is often gone. */
export function OutcomeNotice({ outcome }: { outcome: Outcome }): JSX.Element {
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.focus(), [outcome]);
  return (
    <div ref={notice} class="action-outcome" tabIndex={-1}>
      <Notice tone={outcome.tone}>{outcome.message}</Notice>
    </div>
  );
}

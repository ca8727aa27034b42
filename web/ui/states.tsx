import type { ComponentChildren, JSX } from "preact";
import "./states.css";

// They have a file of their own, since the guest's first screen needs them and no notice.
export { Empty, LoadError, Loaded, Loading } from "./load-states.tsx";

interface NoticeProps {
  tone?: "info" | "good" | "warn" | "danger";
  children: ComponentChildren;
}

/** A message about what has just happened, or about what to know first. */
export function Notice({ tone = "info", children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === "danger" ? "alert" : "status"}>
      {children}
    </div>
  );
}

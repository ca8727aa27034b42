import type { ComponentChildren, JSX } from "preact";
import "./Split.css";

interface Props {
  /** Above the card: the progress, or a way back. */
  top?: ComponentChildren;
  /** What is being booked. On a phone it comes first, so keep it short there. */
  aside: ComponentChildren;
  children: ComponentChildren;
}

/** One column on a phone. On a desktop, a card with what is booked on the left and the step on the right. */
export function Split({ top, aside, children }: Props): JSX.Element {
  return (
    <>
      {top}
      <div class="split">
        <div class="split-aside stack">{aside}</div>
        <div class="split-main stack">{children}</div>
      </div>
    </>
  );
}

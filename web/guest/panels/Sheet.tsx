import type { ComponentChildren, JSX } from "preact";
import "./panels.css";
import "./Sheet.css";

interface Props {
  /** What the guest came for. */
  children: ComponentChildren;
  /** The rest: below it on a phone, beside it on a desktop. */
  more?: ComponentChildren;
}

/** A page about one thing that the guest has. On a phone it has no frame; on a desktop it is one card. */
export function Sheet({ children, more }: Props): JSX.Element {
  return (
    <div class={more ? "sheet two" : "sheet"}>
      <div class="stack">{children}</div>
      {more && <div class="sheet-more">{more}</div>}
    </div>
  );
}

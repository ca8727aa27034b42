import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Guarded } from "../../../ui/Guarded.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { diary as text } from "../strings.ts";
import "./SidePanel.css";

interface Props {
  onClose: () => void;
  children: ComponentChildren;
}

/** The frame of whatever is open beside the diary, or over it on a phone. */
export function SidePanel({ onClose, children }: Props): JSX.Element {
  const close = useRef(onClose);
  close.current = onClose;

  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      // A dialog, a list of suggestions and a booking in hand each take their own Escape first.
      const isTaken = event.defaultPrevented || event.isComposing || document.querySelector("dialog[open]");
      if (event.key === "Escape" && !isTaken) close.current();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  return (
    <>
      <div class="diary-backdrop" aria-hidden="true" onClick={onClose} />
      <section class="diary-panel" aria-label={text.panel}>
        <button type="button" class="diary-panel-close" aria-label={text.closePanel} onClick={onClose}>
          <Icon name="cross" />
        </button>
        <div class="diary-panel-content">
          <Guarded>{children}</Guarded>
        </div>
      </section>
    </>
  );
}

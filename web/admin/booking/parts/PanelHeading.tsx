import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Takes the focus as it appears, and again whenever the control that had it goes. */
export function PanelHeading({ children }: { children: ComponentChildren }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    const panel = heading.current?.closest(".desk-panel");
    if (!panel) return;
    heading.current?.focus();
    let focused: Element | null = heading.current;
    const note = (): void => {
      focused = document.activeElement;
    };
    const watcher = new MutationObserver(() => {
      if (!focused?.isConnected && document.activeElement === document.body)
        heading.current?.focus({ preventScroll: true });
    });
    panel.addEventListener("focusin", note);
    watcher.observe(panel, { childList: true, subtree: true });
    return () => {
      panel.removeEventListener("focusin", note);
      watcher.disconnect();
    };
  }, []);
  return (
    <h2 ref={heading} tabIndex={-1}>
      {children}
    </h2>
  );
}

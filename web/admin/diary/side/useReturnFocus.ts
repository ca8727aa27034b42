import { useLayoutEffect, useRef } from "preact/hooks";

/** When the panel closes, the focus goes back to what opened it: the same element, or the same booking where that has moved. */
export function useReturnFocus(isOpen: boolean): (event: Event) => void {
  const opener = useRef<{ element: HTMLElement; column: string | undefined }>(undefined);
  const wasOpen = useRef(isOpen);

  useLayoutEffect(() => {
    const hasClosed = wasOpen.current && !isOpen;
    wasOpen.current = isOpen;
    if (!hasClosed || document.activeElement !== document.body) return;
    const { element, column } = opener.current ?? {};
    const standIns = [`[data-key="${element?.dataset.key}"]`, `[data-column="${column}"] h2 a`, ".diary h1"];
    const found = standIns.map((selector) => document.querySelector<HTMLElement>(selector)).find(Boolean);
    (element?.isConnected ? element : found)?.focus({ preventScroll: true });
  }, [isOpen]);

  return ({ target }) => {
    const element = (target as Element).closest<HTMLElement>("button, a, .diary-search input");
    if (!element || element.closest(".diary-panel")) return;
    opener.current = { element, column: element.closest<HTMLElement>("[data-column]")?.dataset.column };
  };
}

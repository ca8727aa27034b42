import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";

export function usePressOutside(element: RefObject<HTMLElement | null>, onPress: () => void): void {
  useEffect(() => {
    const listen = ({ target }: PointerEvent): void => {
      if (target instanceof Node && !element.current?.contains(target)) onPress();
    };
    addEventListener("pointerdown", listen);
    return () => removeEventListener("pointerdown", listen);
  }, []);
}

/** Until the pointer is let go. Entering the past closes the diary's panel, which would stretch the slider in hand. */
export function holdWidth(element: HTMLElement): void {
  const held = new AbortController();
  function release(): void {
    element.style.width = "";
    held.abort();
  }
  element.style.width = `${element.offsetWidth}px`;
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { signal: held.signal });
}

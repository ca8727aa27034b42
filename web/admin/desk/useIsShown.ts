import { useLayoutEffect, useRef } from "preact/hooks";

/** For an answer that comes late: whether the component that asked is still on the page. */
export function useIsShown(): () => boolean {
  const isShown = useRef(true);
  useLayoutEffect(
    () => () => {
      isShown.current = false;
    },
    [],
  );
  return () => isShown.current;
}

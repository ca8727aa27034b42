import { useLayoutEffect } from "preact/hooks";
import { catalog as text } from "../../strings/admin-catalog.ts";

/** Asks before a link, the back button or closing the tab loses unsaved changes. `navigate` itself is not stopped. */
export function useLeaveWarning(hasChanges: boolean): void {
  useLayoutEffect(() => {
    if (!hasChanges) return;
    const here = new URL(location.href);
    const watching = new AbortController();
    // Capturing comes before the router's own listeners.
    const early = { capture: true, signal: watching.signal };

    function stays(event: Event, pathname: string): boolean {
      if (pathname === here.pathname) return false;
      if (confirm(text.leave)) {
        watching.abort();
        return false;
      }
      event.preventDefault();
      event.stopImmediatePropagation();
      return true;
    }

    function clicked(event: MouseEvent): void {
      const link = event.target instanceof Element ? event.target.closest("a") : null;
      if (link && !link.target && !event.metaKey && !event.ctrlKey && !event.shiftKey) stays(event, link.pathname);
    }

    addEventListener("click", clicked, early);
    addEventListener(
      "popstate",
      (event) => stays(event, location.pathname) && history.pushState(null, "", here),
      early,
    );
    addEventListener("beforeunload", (event) => event.preventDefault(), early);
    return () => watching.abort();
  }, [hasChanges]);
}

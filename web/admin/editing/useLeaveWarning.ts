import { useLayoutEffect } from "preact/hooks";
import { navigate, url } from "../../ui/router.tsx";
import { catalog as text } from "./strings.ts";

/** Asks before a link, the back button or closing the tab loses unsaved changes. `navigate` itself is not stopped. */
export function useLeaveWarning(hasChanges: boolean): void {
  useLayoutEffect(() => {
    if (!hasChanges) return;
    const here = new URL(location.href);
    const watching = new AbortController();
    const { signal } = watching;

    function stays(pathname: string): boolean {
      if (signal.aborted || pathname === here.pathname) return false;
      if (!confirm(text.leave)) return true;
      watching.abort();
      return false;
    }

    function clicked(event: MouseEvent): void {
      const link = event.target instanceof Element ? event.target.closest("a") : null;
      if (!link || link.target || event.metaKey || event.ctrlKey || event.shiftKey || !stays(link.pathname)) return;
      event.preventDefault();
      event.stopPropagation();
    }

    // A popstate listener would run after the router's, when the form is gone. This runs inside it, before the render.
    const unsubscribe = url.subscribe(({ pathname }) => {
      if (window.event?.type !== "popstate" || !stays(pathname)) return;
      history.pushState(null, "", here);
      navigate(here.href, { replace: true });
    });
    addEventListener("click", clicked, { capture: true, signal });
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    return () => {
      watching.abort();
      unsubscribe();
    };
  }, [hasChanges]);
}

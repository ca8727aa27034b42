import { useEffect, useRef } from "preact/hooks";
import type { Refreshers } from "./follow.ts";

/** Keeps a screen up with a service. The code for that is fetched only once a slug is given. */
export function useLive(slug: string | undefined, refreshers: Refreshers): void {
  const latest = useRef(refreshers);
  latest.current = refreshers;
  useEffect(() => {
    if (!slug) return;
    const following = import("./follow.ts").then(
      ({ follow }) => follow(slug, () => latest.current),
      // Without it the screen is still right whenever it loads.
      () => undefined,
    );
    return () => void following.then((stop) => stop?.());
  }, [slug]);
}

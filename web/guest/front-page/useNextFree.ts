import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { FRONT_PAGE_LIMITS } from "../../../domain/front-page/limits.ts";
import { api } from "../../api/client.ts";

/** An instant, or why there is none. A service that has no entry has not been answered yet. */
export type NextTime = { startsAt: string } | "none" | "unknown";

const { servicesAtOnce } = FRONT_PAGE_LIMITS;

/** Asks for the rows in `list` that come near the screen, some at a time, so a long list costs only what is seen. */
export function useNextFree(list: RefObject<HTMLElement | null>, staff: string | undefined): Map<string, NextTime> {
  const [found, setFound] = useState({ staff, times: new Map<string, NextTime>() });

  useEffect(() => {
    const rows = [...(list.current?.querySelectorAll<HTMLElement>("[data-service]") ?? [])];
    const times = new Map<string, NextTime>();
    const asked = new Set<number>();
    const leaving = new AbortController();

    async function ask(batch: number): Promise<void> {
      if (asked.has(batch)) return;
      asked.add(batch);
      const first = batch * servicesAtOnce;
      const slugs = rows.slice(first, first + servicesAtOnce).map((row) => row.dataset.service ?? "");
      const query = { services: slugs.join(), staff };
      const result = await api("GET /api/front-page/next-free", { query, signal: leaving.signal });
      if (leaving.signal.aborted) return;
      for (const slug of slugs) times.set(slug, "unknown");
      for (const { service, startsAt } of result.ok ? result.data.times : [])
        times.set(service, startsAt ? { startsAt } : "none");
      setFound({ staff, times: new Map(times) });
    }

    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries)
          if (isIntersecting) void ask(Math.floor(rows.indexOf(target as HTMLElement) / servicesAtOnce));
      },
      { rootMargin: "50% 0px" },
    );
    for (const row of rows) observer.observe(row);
    return () => {
      observer.disconnect();
      leaving.abort();
    };
  }, [staff]);

  return found.staff === staff ? found.times : new Map();
}

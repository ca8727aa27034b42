import type { Grouping, Lane } from "./routes.ts";

interface Needs {
  service: string;
  staff: string | null;
  resources: readonly string[];
}

/** The lanes in which a booking is drawn. One with neither person nor room stays with its service, so that none is hidden. */
export function laneKeysOf(
  by: Grouping,
  needs: Needs,
  lanes: readonly Pick<Lane, "key" | "kind" | "slug">[],
): string[] {
  const own = [`service.${needs.service}`];
  if (by === "service") return own;
  const used = [needs.staff, ...needs.resources].flatMap((slug) =>
    lanes.filter((lane) => lane.slug === slug && lane.kind !== "service"),
  );
  if (by === "room") return used.filter(({ kind }) => kind !== "staff").map(({ key }) => key);
  return used.length === 0 ? own : used.slice(0, by === "person" ? 1 : undefined).map(({ key }) => key);
}

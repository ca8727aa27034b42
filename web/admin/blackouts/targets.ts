import type { BlackoutView } from "../../../domain/api/catalog.ts";
import { blackouts as text } from "../../strings/admin-blackouts.ts";
import { localZone } from "../../strings/format.ts";
import type { Setup } from "../resources/load.ts";

/** Something that can be closed, and the zone in which its days begin and end. */
export interface Target {
  key: string;
  name: string;
  zone: string;
  scope: { service?: string; resource?: string };
}

/** The zone that most of the business is in, which need not be the browser's. */
export function usualZone({ services, resources }: Setup): string {
  const zones = [...services, ...resources].map(({ timezone }) => timezone);
  const countOf = (zone: string): number => zones.filter((each) => each === zone).length;
  return [...new Set(zones)].sort((a, b) => countOf(b) - countOf(a))[0] ?? localZone;
}

export const keyOf = ({ service, resource }: Partial<Pick<BlackoutView, "service" | "resource">>): string =>
  `${service ?? ""}/${resource ?? ""}`;

export const targetsOf = (setup: Setup, kind: "service" | "resource"): Target[] =>
  setup[`${kind}s`].map(({ slug, name, timezone }) => {
    const scope = { [kind]: slug };
    return { key: keyOf(scope), name, zone: timezone, scope };
  });

export function targetOf(setup: Setup, key: string): Target {
  const found = [...targetsOf(setup, "service"), ...targetsOf(setup, "resource")].find((each) => each.key === key);
  return found ?? { key: keyOf({}), name: text.everything, zone: usualZone(setup), scope: {} };
}

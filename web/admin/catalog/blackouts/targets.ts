import type { BlackoutView } from "../../../../domain/catalog/schemas.ts";
import { type Setup, usualZone } from "../parts/setup.ts";
import { blackouts as text } from "./strings.ts";

/** Something that can be closed, and the zone in which its days begin and end. */
export interface Target {
  key: string;
  name: string;
  zone: string;
  scope: { service?: string; resource?: string };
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

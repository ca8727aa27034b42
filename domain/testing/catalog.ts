import type { z } from "zod";
import type { Blackout } from "../catalog/catalog.ts";
import { type Resource, resourceSettings } from "../catalog/resource.ts";
import { type Service, serviceSettings } from "../catalog/service.ts";

type Settings = z.input<typeof serviceSettings>;
type Rule = Settings["rules"][number];

export const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];

/** A time alone is on Tuesday 2038-06-15; without an offset it is in UTC. */
export function at(time: string): number {
  const dated = time.includes("T") ? time : `2038-06-15T${time}`;
  return Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(dated) ? dated : `${dated}Z`);
}

export const hours = (start: string, end: string, more: Partial<Rule> = {}): Rule => ({
  weekdays: EVERY_DAY,
  start,
  end,
  ...more,
});

/** Unless told otherwise: one hour, one booking at once, 09:00 to 12:00 UTC every day. */
export function aService(settings: Partial<Settings> = {}, id = 1): Service {
  const usual = { name: "Visit", timezone: "UTC", duration: { default: 60 }, rules: [hours("09:00", "12:00")] };
  return { ...serviceSettings.parse({ ...usual, ...settings }), id, slug: `visit-${id}`, version: 1 };
}

export function aResource(slug: string, settings: Partial<z.input<typeof resourceSettings>> = {}): Resource {
  return { ...resourceSettings.parse({ name: slug, kind: "staff", timezone: "UTC", ...settings }), slug, version: 1 };
}

export function aBlackout(from: string, to: string, target: Partial<Blackout> = {}): Blackout {
  return { id: 1, service: null, resource: null, reason: null, fromMs: at(from), toMs: at(to), ...target };
}

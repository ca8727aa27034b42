// Edits that reach beyond one item. Saving and the preview of misfits both work them out here.
import type { Catalog } from "./catalog.ts";
import { openedFor } from "./open-for-shift.ts";
import type { Resource, ResourceChange, WeeklyHours } from "./resource.ts";
import type { Rule, Service } from "./service.ts";

/** The services and resources that an edit changes, as they will be. */
export interface Edited {
  services: Service[];
  resources: Resource[];
}

type Needs = Pick<Service, "staff" | "resources">;

export const isUsedBy = ({ staff, resources }: Needs, slug: string): boolean =>
  staff.includes(slug) || resources.includes(slug);

/** A resource as it is saved, and the services that it joins, leaves or opens. */
export function editResource(catalog: Catalog, slug: string, change: ResourceChange): Edited {
  const { joins = [], leaves = [], opens = [], clearsMeetingUrl, ...settings } = change;
  const saved = catalog.resources.get(slug);
  const overrides = settings.overrides ?? saved?.overrides ?? [];
  const meetingUrl = clearsMeetingUrl ? undefined : (settings.meetingUrl ?? saved?.meetingUrl);
  const list = settings.kind === "staff" ? "staff" : "resources";
  const without = (slugs: string[]): string[] => slugs.filter((each) => each !== slug);
  const shifts = overrides.filter(({ date }) => opens.includes(date));
  const opened = (service: Service): Service =>
    shifts.reduce((edited, shift) => openedFor(edited, settings.timezone, shift), service);
  function edited(service: Service): Service {
    if (!isUsedBy(service, slug))
      return joins.includes(service.slug) ? opened({ ...service, [list]: [...service[list], slug] }) : service;
    if (!leaves.includes(service.slug)) return opened(service);
    const staffTerms = service.staffTerms?.filter(({ staff }) => staff !== slug);
    const left = { ...service, staff: without(service.staff), resources: without(service.resources) };
    return staffTerms ? { ...left, staffTerms } : left;
  }
  const services = [...catalog.services.values()]
    .map(edited)
    .filter((each) => each !== catalog.services.get(each.slug));
  return { services, resources: [{ ...settings, overrides, meetingUrl, slug, version: saved?.version ?? 0 }] };
}

const spelt = (hours: readonly WeeklyHours[]): string =>
  hours
    .flatMap(({ weekdays, start, end }) => weekdays.map((weekday) => `${weekday} ${start} ${end}`))
    .sort()
    .join();

/** However the days are grouped into rows. */
export const areSameHours = (one: readonly WeeklyHours[], other: readonly WeeklyHours[]): boolean =>
  spelt(one) === spelt(other);

const termsOf = (rule: Rule): string =>
  [rule.intervalMinutes, rule.capacity, rule.bufferBeforeMinutes, rule.bufferAfterMinutes].join();

/** One whose grid, capacity or buffers differ from row to row has hours of its own: nothing says which a new row gets. */
export const keepsHours = ({ rules }: Pick<Service, "rules">, hours: readonly WeeklyHours[]): boolean =>
  areSameHours(rules, hours) && new Set(rules.map(termsOf)).size === 1;

/** Gives new hours to the services and resources that have the business's present ones. */
export function editHours({ services, resources, settings }: Catalog, hours: WeeklyHours[]): Edited {
  const present = settings.business.hours;
  if (!present || areSameHours(present, hours)) return { services: [], resources: [] };
  return {
    services: [...services.values()].flatMap((service) => {
      const [terms] = service.rules;
      if (!terms || !keepsHours(service, present)) return [];
      return [{ ...service, rules: hours.map((row) => ({ ...terms, ...row })) }];
    }),
    resources: [...resources.values()]
      .filter((resource) => resource.hours && areSameHours(resource.hours, present))
      .map((resource) => ({ ...resource, hours })),
  };
}

/** Every service's slug: those that are named first, and then the others as they stood. */
export const orderedWith = ({ services }: Catalog, first: readonly string[]): string[] => [
  ...new Set([...first, ...services.keys()]),
];

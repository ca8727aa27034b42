// The owner's answers as a catalog.
import type { Catalog } from "../catalog/catalog.ts";
import type { BusinessContact } from "../catalog/contact.ts";
import { type ResourceSettings, resourceSettings } from "../catalog/resource.ts";
import { type ServiceSettings, serviceSettings } from "../catalog/service.ts";
import { slugOf } from "../catalog/slug.ts";
import { type Problem, type Refusal, refuseInput } from "../core/refusal.ts";
import { DAY_MINUTES, minuteOfTime, timeOfMinute } from "../core/time/days.ts";
import { KINDS } from "./kinds.ts";
import type { FirstRun, FirstService } from "./routes.ts";

/** What is to be added, by slug. */
export interface FirstCatalog {
  resources: Map<string, ResourceSettings>;
  services: Map<string, ServiceSettings>;
}

const LARGEST_CLASS_PARTY = 4;

const repeatedNames = (items: { name: string }[], list: string): Problem[] =>
  items.flatMap(({ name }, index): Problem[] =>
    items.findIndex((each) => each.name === name) < index
      ? [{ reason: "repeated", field: `${list}/${index}/name` }]
      : [],
  );

function problemsOf({ hours, resources, services }: FirstRun): Problem[] {
  const lengths = hours.map(({ start, end }) => minuteOfTime(end) - minuteOfTime(start));
  const longest = Math.max(...lengths.map((minutes) => (minutes > 0 ? minutes : minutes + DAY_MINUTES)));
  const problems = [...repeatedNames(resources, "resources"), ...repeatedNames(services, "services")];
  for (const [index, { resource = 0, sessions, durationMinutes }] of services.entries()) {
    if (resource >= resources.length) problems.push({ reason: "no_resource", field: `services/${index}/resource` });
    if (!sessions && durationMinutes > longest)
      problems.push({ reason: "longer_than_hours", field: `services/${index}/durationMinutes` });
  }
  return problems;
}

function classSettings({ sessions, durationMinutes }: FirstService): object {
  if (!sessions) return {};
  const { weekdays, start, seats } = sessions;
  const end = timeOfMinute((minuteOfTime(start) + durationMinutes) % DAY_MINUTES);
  return {
    capacityUnit: "seats",
    attendees: { max: Math.min(seats, LARGEST_CLASS_PARTY) },
    waitlist: true,
    rules: [{ weekdays, start, end, capacity: seats }],
  };
}

function serviceOf(
  { kind, timezone, currency, hours, nameReading, offersSeries }: FirstRun,
  given: FirstService,
  slugs: string[],
): ServiceSettings {
  const { name, durationMinutes, amountMinor, resource, sessions } = given;
  const { resources, intervalMinutes, modes } = KINDS[kind];
  const chosen = [slugs[resource ?? 0]];
  return serviceSettings.parse({
    name,
    timezone,
    modes,
    nameReading,
    offersSeries,
    duration: { default: durationMinutes },
    price: amountMinor === undefined ? null : { amountMinor, currency, per: sessions ? "attendee" : "booking" },
    reminderMinutes: [DAY_MINUTES],
    rules: hours.map((row) => ({ ...row, intervalMinutes })),
    ...(resources === "room" ? { resources: chosen } : { staff: resource === undefined ? slugs : chosen }),
    ...classSettings(given),
  });
}

/** Null where the answers have neither. The map link and the notes of another address would mislead, so they go. */
export function contactOf(saved: BusinessContact, { address, phone }: FirstRun): BusinessContact | null {
  if (!address && !phone) return null;
  const location = address && address !== saved.location?.address ? { address } : saved.location;
  return { location, phone: phone ?? saved.phone };
}

/** A person or room that is there already under the same name is used as it is. */
export function planFirstCatalog(catalog: Catalog, answers: FirstRun): FirstCatalog | Refusal {
  const refusal = refuseInput(problemsOf(answers));
  if (refusal) return refusal;
  const kind = KINDS[answers.kind].resources;
  // A class keeps its own times, which must not fall outside its teacher's hours.
  const hours = answers.services.some(({ sessions }) => sessions) ? null : answers.hours;
  const { resources, services }: FirstCatalog = { resources: new Map(), services: new Map() };
  const slugs = answers.resources.map(({ name }) => {
    const known = [...catalog.resources.values()].find((each) => each.kind === kind && each.name === name);
    if (known) return known.slug;
    const slug = slugOf(name, kind, [...catalog.resources.keys(), ...resources.keys()]);
    resources.set(slug, resourceSettings.parse({ name, kind, timezone: answers.timezone, hours }));
    return slug;
  });
  for (const given of answers.services)
    services.set(slugOf(given.name, "service", [...services.keys()]), serviceOf(answers, given, slugs));
  return { resources, services };
}

// A small business whose services all open from 22:00 to 02:00 UTC, so that they fight over the same people and
// room, and so that appointments and buffers cross the midnights at which keepers change.
import { type Catalog, catalogOf } from "../../domain/catalog/catalog.ts";
import { type Plan, planSettings } from "../../domain/catalog/plan.ts";
import { resourceSettings } from "../../domain/catalog/resource.ts";
import { type Service, serviceSettings } from "../../domain/catalog/service.ts";
import { DEFAULT_SETTINGS, STAFF_NOTICES } from "../../domain/catalog/settings.ts";
import type { Random } from "../testing/random.ts";

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 1440 * MINUTE_MS;
/** Every time in the business is a multiple of this. */
export const TICK_MS = 15 * MINUTE_MS;

const FIRST_OPENING_MS = Date.UTC(2038, 5, 15, 22);
const STEP_MINUTES = 30;

/** A service in the model's own terms. */
export interface Offering {
  id: number;
  slug: string;
  zone: string;
  /** The zone's, in June. */
  offsetMinutes: number;
  unit: "bookings" | "seats";
  capacity: number;
  staff: string[];
  rooms: string[];
  bufferMinutes: [before: number, after: number];
  requiresConfirmation: boolean;
  holdSeconds: number;
  offerSeconds: number;
  reminderMinutes: number[];
}

/** What most of a run's requests are about. A few requests meet more often on one subject than on all. */
export const THEMES = ["places", "people", "plans"] as const;
export type Theme = (typeof THEMES)[number];

export const themeOf = (seed: number): Theme => THEMES[seed % THEMES.length] ?? "places";

export const STAFF_ADDRESS = "desk@example.com";

/** The one subscription of a run. */
export const SUBSCRIPTION = "SAMP1E000000";
export const SUBSCRIPTION_KEEPER = `subscription/${SUBSCRIPTION}`;

export interface Business {
  theme: Theme;
  plan: (Plan & { offsetMinutes: number }) | null;
  offerings: Offering[];
  /** Sessions at once, by person or room. */
  limits: Record<string, number>;
  startsAtMs: number[];
  catalog: Catalog;
}

const UTC = { zone: "UTC", offsetMinutes: 0 };
const TOKYO = { zone: "Asia/Tokyo", offsetMinutes: 540 };
const BERLIN = { zone: "Europe/Berlin", offsetMinutes: 120 };

const KINDS: Pick<Offering, "slug" | "zone" | "offsetMinutes" | "unit" | "staff" | "rooms" | "bufferMinutes">[] = [
  { slug: "haircut", ...UTC, unit: "bookings", staff: ["person-a", "person-b"], rooms: [], bufferMinutes: [0, 15] },
  { slug: "class", ...TOKYO, unit: "seats", staff: ["person-b", "person-c"], rooms: ["room"], bufferMinutes: [0, 0] },
  { slug: "advice", ...UTC, unit: "bookings", staff: [], rooms: [], bufferMinutes: [0, 30] },
  { slug: "workshop", ...BERLIN, unit: "seats", staff: [], rooms: ["room"], bufferMinutes: [15, 0] },
];

function serviceOf(offering: Offering): Service {
  const localTime = (utcHour: number): string =>
    `${String((utcHour + offering.offsetMinutes / 60) % 24).padStart(2, "0")}:00`;
  const rule = {
    weekdays: [1, 2, 3, 4, 5, 6, 7],
    start: localTime(22),
    end: localTime(2),
    intervalMinutes: STEP_MINUTES,
    bufferBeforeMinutes: offering.bufferMinutes[0],
    bufferAfterMinutes: offering.bufferMinutes[1],
    capacity: offering.capacity,
  };
  const settings = serviceSettings.parse({
    name: offering.slug,
    timezone: offering.zone,
    duration: { default: 60, min: 30, max: 90, step: STEP_MINUTES },
    attendees: { min: 1, max: 3 },
    capacityUnit: offering.unit,
    requiresConfirmation: offering.requiresConfirmation,
    holdSeconds: offering.holdSeconds,
    waitlist: true,
    offerSeconds: offering.offerSeconds,
    reminderMinutes: offering.reminderMinutes,
    rules: [rule],
    staff: offering.staff,
    resources: offering.rooms,
  });
  return { ...settings, id: offering.id, slug: offering.slug, version: 1 };
}

/** Billed weekly for one month, so that a run ends. Its credits come back always, or never from a guest's cancellation. */
function drawPlan(random: Random, offerings: Offering[]): Business["plan"] {
  const { zone, offsetMinutes } = random.pick([UTC, TOKYO, BERLIN]);
  const amount = random.chance(0.6) ? { bookings: random.between(1, 3) } : { minutes: random.pick([90, 120, 180]) };
  const settings = planSettings.parse({
    name: "Sample plan",
    timezone: zone,
    services: offerings.map(({ slug }) => slug),
    quota: { ...amount, per: random.pick(["week", "week", "month", "total"]) },
    creditReturnHours: random.pick([0, 0, 8000]),
    price: { amountMinor: 1000, currency: "JPY" },
    billingPeriod: { unit: "week" },
    termMonths: 1,
    autoRenew: false,
  });
  return { ...settings, slug: "plan", version: 1, offsetMinutes };
}

/** Some seeds crowd one service into one hour; others spread four over three nights. */
export function drawBusiness(random: Random, theme: Theme): Business {
  const sure = random.pick(KINDS);
  const offerings = KINDS.filter((kind) => kind === sure || random.chance(0.5)).map((kind, index) => ({
    ...kind,
    id: index + 1,
    capacity: kind.unit === "seats" ? random.between(3, 6) : random.between(1, 3),
    requiresConfirmation: random.chance(0.5),
    holdSeconds: random.pick([2, 5, 20]),
    // The longest outlasts the requests, so that some runs come to rest with a line.
    offerSeconds: random.pick([2, 5, 20, 7200]),
    reminderMinutes: random.chance(theme === "people" ? 0.8 : 0.2) ? random.pick([[120], [1440, 120]]) : [],
  }));
  const limits = { "person-a": 1, "person-b": 1, "person-c": 1, room: random.between(1, 2) };
  const resources = Object.entries(limits).map(([slug, capacity]) => ({
    ...resourceSettings.parse({ name: slug, kind: slug === "room" ? "room" : "staff", timezone: "UTC", capacity }),
    slug,
    version: 1,
  }));
  const nights = random.pick([1, 1, 2, 3]);
  const startsAtMs = Array.from(
    { length: random.between(3, 8) },
    () => FIRST_OPENING_MS + random.between(0, nights - 1) * DAY_MS + random.between(0, 6) * STEP_MINUTES * MINUTE_MS,
  );
  const plan = theme === "plans" || random.chance(0.2) ? drawPlan(random, offerings) : null;
  const staff = random.chance(0.2) ? [{ email: STAFF_ADDRESS, notices: [...STAFF_NOTICES] }] : [];
  const settings = { ...DEFAULT_SETTINGS, mail: { ...DEFAULT_SETTINGS.mail, staff } };
  const catalog = catalogOf(1, offerings.map(serviceOf), resources, [], settings);
  return { theme, plan, offerings, limits, startsAtMs, catalog };
}

export const localDayOf = ({ offsetMinutes }: Offering, atMs: number): number =>
  Math.floor((atMs + offsetMinutes * MINUTE_MS) / DAY_MS);

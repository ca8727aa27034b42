// A small business whose services all open from 22:00 to 02:00 UTC, so that they fight over the same people and
// room, and so that appointments and buffers cross the midnights at which keepers change.
import { type Catalog, catalogOf } from "../../domain/catalog/catalog.ts";
import type { CustomerLimit } from "../../domain/catalog/extras.ts";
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
  name: string;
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
  rate: { amountMinor: number; per: "booking" | "attendee" } | null;
  feeTiers: { withinHours: number; percent: number }[];
  reconfirmOnMove: boolean;
  /** Null where check-in is not required. */
  graceMinutes: number | null;
  customerLimit: CustomerLimit | null;
  /** Null where guests need not confirm by mail. */
  verifySeconds: number | null;
  /** Only in a salon. Any other service lets its guests choose 30, 60 or 90 minutes. */
  timing?: Timing;
}

export interface Timing {
  minutes: number;
  pause?: { afterMinutes: number; minutes: number };
  /** For each add-on. */
  addOnMinutes: number;
  /** By person. A price counts only where the service has one. */
  own: Record<string, { amountMinor?: number; durationMinutes?: number }>;
}

/** Every service with a price offers it. */
export const ADD_ON = { key: "towel", name: "Towel", amountMinor: 255, maxQuantity: 2 };

/** What most of a run's requests are about. A few requests meet more often on one subject than on all. */
const ROTATING_THEMES = ["places", "people", "plans", "money", "customers"] as const;
export type Theme = (typeof ROTATING_THEMES)[number] | "salon";

export const themeOf = (seed: number): Theme =>
  seed % 9 === 0 ? "salon" : (ROTATING_THEMES[seed % ROTATING_THEMES.length] ?? "places");

export const STAFF_ADDRESS = "desk@example.com";

export const SUBSCRIBER = { name: "Sample Member", email: "member@example.com" };

/** Few enough that one person has several bookings, and joins those of others. */
const GUESTS = Array.from({ length: 12 }, (_, index) => `guest-${index + 1}@example.com`);
export const EVERYONE = [...GUESTS, SUBSCRIBER.email];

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
  /** The addresses of those who come. */
  guests: string[];
  /** Whether the limits on customers come only with the revised catalog. */
  isLimitedLate: boolean;
  catalog: Catalog;
  revisedCatalog: Catalog;
}

const UTC = { zone: "UTC", offsetMinutes: 0 };
const TOKYO = { zone: "Asia/Tokyo", offsetMinutes: 540 };
const BERLIN = { zone: "Europe/Berlin", offsetMinutes: 120 };

type Kind = Pick<Offering, "slug" | "zone" | "offsetMinutes" | "unit" | "staff" | "rooms" | "bufferMinutes" | "timing">;

const KINDS: Kind[] = [
  { slug: "haircut", ...UTC, unit: "bookings", staff: ["person-a", "person-b"], rooms: [], bufferMinutes: [0, 15] },
  { slug: "class", ...TOKYO, unit: "seats", staff: ["person-b", "person-c"], rooms: ["room"], bufferMinutes: [0, 0] },
  { slug: "advice", ...UTC, unit: "bookings", staff: [], rooms: [], bufferMinutes: [0, 30] },
  { slug: "workshop", ...BERLIN, unit: "seats", staff: [], rooms: ["room"], bufferMinutes: [15, 0] },
];

const STYLISTS = { ...UTC, unit: "bookings", staff: ["person-a", "person-b"] } satisfies Partial<Kind>;

/** A trim fits into the colour's pause, and so does the first half hour of another colour. */
const SALON: Kind[] = [
  {
    slug: "colour",
    ...STYLISTS,
    rooms: ["room"],
    bufferMinutes: [0, 0],
    timing: {
      minutes: 90,
      pause: { afterMinutes: 30, minutes: 30 },
      addOnMinutes: 15,
      own: { "person-a": { amountMinor: 1601, durationMinutes: 105 } },
    },
  },
  {
    slug: "cut",
    ...STYLISTS,
    rooms: [],
    bufferMinutes: [0, 15],
    timing: { minutes: 45, addOnMinutes: 15, own: { "person-b": { amountMinor: 1401, durationMinutes: 30 } } },
  },
  {
    slug: "trim",
    ...STYLISTS,
    staff: ["person-a", "person-b", "person-c"],
    rooms: [],
    bufferMinutes: [0, 0],
    timing: { minutes: 30, addOnMinutes: 0, own: { "person-c": { amountMinor: 701 } } },
  },
];

function timingSettingsOf({ timing, rate }: Offering): object {
  if (!timing) return {};
  return {
    duration: { default: timing.minutes },
    pause: timing.pause,
    addOns: rate ? [{ ...ADD_ON, extraMinutes: timing.addOnMinutes }] : [],
    staffTerms: Object.entries(timing.own).map(([staff, { amountMinor, durationMinutes }]) => ({
      staff,
      durationMinutes,
      ...(rate && { amountMinor }),
    })),
  };
}

/** Some runs revise the catalog: each service gets a new name, and keeps only the reminder nearest its start. */
export const revised = (offering: Offering): Offering => ({
  ...offering,
  name: `New ${offering.slug}`,
  reminderMinutes: offering.reminderMinutes.slice(-1),
});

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
    name: offering.name,
    timezone: offering.zone,
    duration: { default: 60, min: 30, max: 90, step: STEP_MINUTES },
    attendees: { min: 1, max: 3 },
    capacityUnit: offering.unit,
    requiresConfirmation: offering.requiresConfirmation,
    holdSeconds: offering.holdSeconds,
    waitlist: true,
    offerSeconds: offering.offerSeconds,
    reminderMinutes: offering.reminderMinutes,
    price: offering.rate && { ...offering.rate, currency: "JPY" },
    addOns: offering.rate ? [ADD_ON] : [],
    cancellationFees: offering.feeTiers,
    reconfirmOnMove: offering.reconfirmOnMove,
    checkInGraceMinutes: offering.graceMinutes,
    customerLimit: offering.customerLimit,
    ...(offering.verifySeconds && { verifiesEmail: true, verifySeconds: offering.verifySeconds }),
    rules: [rule],
    staff: offering.staff,
    resources: offering.rooms,
    ...timingSettingsOf(offering),
  });
  return { ...settings, id: offering.id, slug: offering.slug, version: 1 };
}

/**
 * At the run's start, the first of these has no booking inside it, the second the first night's early ones, the third
 * the whole first night, and the last all of them. So moves cross a deadline in both directions.
 */
const NOTICE_HOURS = [24, 359, 380, 8000];

function drawTerms(
  random: Random,
  theme: Theme,
): Pick<Offering, "rate" | "feeTiers" | "reconfirmOnMove" | "graceMinutes"> {
  const share = { places: 0.15, people: 0.3, plans: 0.7, money: 1, customers: 0.15, salon: 0.85 }[theme];
  const per = random.pick(["booking", "attendee", "attendee"] as const);
  const rate = random.chance(share) ? { amountMinor: 1001, per } : null;
  const far = { withinHours: random.pick(NOTICE_HOURS), percent: 50 };
  return {
    rate,
    feeTiers: rate ? random.pick([[], [far], [far], [far, { withinHours: 2, percent: 100 }]]) : [],
    reconfirmOnMove: random.chance(share / 3),
    graceMinutes: random.chance(share / 2) ? random.pick([0, 15]) : null,
  };
}

const drawLimit = (random: Random, theme: Theme): CustomerLimit | null =>
  random.chance(theme === "customers" ? 0.9 : 0.1)
    ? {
        bookings: random.pick([1, 1, 2, 3]),
        per: random.pick(["session", "day", "week", "month", "upcoming"] as const),
      }
    : null;

/** Billed weekly for one month, so that a run ends. */
function drawPlan(random: Random, offerings: Offering[]): Business["plan"] {
  const { zone, offsetMinutes } = random.pick([UTC, TOKYO, BERLIN]);
  const amount = random.chance(0.5)
    ? { bookings: random.pick([1, 2, 3, 12]) }
    : { minutes: random.pick([90, 120, 180, 720]) };
  const settings = planSettings.parse({
    name: "Sample plan",
    timezone: zone,
    services: offerings.map(({ slug }) => slug),
    quota: { ...amount, per: random.pick(["week", "week", "month", "total"]) },
    creditReturnHours: random.pick([0, 380, ...NOTICE_HOURS]),
    discount: random.pick([null, { percent: 50 }, { amountMinor: 1500 }]),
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
  const kinds = theme === "salon" ? SALON : KINDS.filter((kind) => kind === sure || random.chance(0.5));
  const offerings = kinds.map((kind, index) => ({
    ...kind,
    id: index + 1,
    name: `Old ${kind.slug}`,
    capacity: kind.unit === "seats" ? random.between(3, 6) : random.between(1, 3),
    requiresConfirmation: random.chance(theme === "places" ? 0.5 : 0.3),
    holdSeconds: random.pick([2, 5, 20]),
    // The longest outlasts the requests, so that some runs come to rest with a line.
    offerSeconds: random.pick([2, 5, 20, 7200]),
    reminderMinutes: random.chance(theme === "people" ? 0.8 : theme === "salon" ? 0.4 : 0.2)
      ? random.pick([[120], [1440, 120]])
      : [],
    ...drawTerms(random, theme),
    customerLimit: drawLimit(random, theme),
    verifySeconds: random.chance(0.15) ? random.pick([5, 20, 1800]) : null,
  }));
  // The strictest service of a visit sets this for all, which the model does not follow.
  if (theme === "salon") for (const each of offerings) each.reconfirmOnMove = offerings[0]?.reconfirmOnMove ?? false;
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
  const guests = GUESTS.slice(0, theme === "customers" ? random.between(2, 5) : undefined);
  const isLimitedLate = offerings.some(({ customerLimit }) => customerLimit) && random.chance(0.3);
  const atFirst = offerings.map((each) => (isLimitedLate ? { ...each, customerLimit: null } : each));
  const catalog = catalogOf(1, atFirst.map(serviceOf), resources, [], settings);
  const revisedCatalog = catalogOf(2, offerings.map(revised).map(serviceOf), resources, [], settings);
  return { theme, plan, offerings, limits, startsAtMs, guests, isLimitedLate, catalog, revisedCatalog };
}

/** When the night of a start ends. */
export const closingAfter = (startsAtMs: number): number =>
  Math.ceil((startsAtMs - 2 * HOUR_MS) / DAY_MS) * DAY_MS + 2 * HOUR_MS;

export const localDayOf = ({ offsetMinutes }: Offering, atMs: number): number =>
  Math.floor((atMs + offsetMinutes * MINUTE_MS) / DAY_MS);

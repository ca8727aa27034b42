import type { z } from "zod";
import type { resourceSettings } from "../../../domain/catalog/resource.ts";
import type { serviceSettings } from "../../../domain/catalog/service.ts";
import { weekdayOf } from "../../../domain/core/time/days.ts";
import type { ApiCaller } from "../../api-caller.ts";
import { priceIn } from "../prices.ts";

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
const HOURS = { weekdays: EVERY_DAY, start: "09:00", end: "18:00" };
const OPEN = [{ ...HOURS, intervalMinutes: 15 }];

/** `daysOff` count from the first start, so that everyone works on that day and the next, whatever the weekday. */
export const PEOPLE = {
  amber: { name: "Amber Sample", start: "09:00", end: "17:00", daysOff: [-3, 3] },
  basil: { name: "Basil Sample", start: "09:00", end: "18:00", daysOff: [-2] },
  coral: { name: "Coral Sample", start: "09:00", end: "18:00", daysOff: [-1, 2] },
};
export type Person = keyof typeof PEOPLE;

const ROOMS = {
  "colour-bar": { name: "Colour bar", kind: "room", capacity: 2 },
  "quiet-room": { name: "Quiet room", kind: "room" },
} satisfies Record<string, Omit<z.input<typeof resourceSettings>, "timezone">>;

type Offered = Omit<z.input<typeof serviceSettings>, "timezone"> & { dollars: number; staff: Person[] };

export const SERVICES = {
  cut: {
    name: "Cut and finish",
    description: "A sample: wash, cut and dry.",
    duration: { default: 45 },
    dollars: 48,
    staff: ["amber", "basil", "coral"],
    rules: OPEN,
  },
  colour: {
    name: "Colour",
    description: "A sample, at the colour bar.",
    duration: { default: 90 },
    dollars: 95,
    staff: ["amber", "basil"],
    resources: ["colour-bar"],
    cancellationFees: [{ withinHours: 24, percent: 50 }],
    rules: OPEN,
  },
  "blow-dry": {
    name: "Blow-dry",
    description: "A sample: wash and style.",
    duration: { default: 30 },
    dollars: 30,
    staff: ["amber", "basil", "coral"],
    rules: OPEN,
  },
  "fringe-trim": {
    name: "Fringe trim",
    description: "A sample that fits into a gap.",
    duration: { default: 15 },
    dollars: 12,
    staff: ["amber", "basil", "coral"],
    rules: OPEN,
  },
  facial: {
    name: "Facial",
    description: "A sample, in the quiet room.",
    duration: { default: 60 },
    dollars: 70,
    staff: ["coral"],
    resources: ["quiet-room"],
    requiresConfirmation: true,
    rules: OPEN,
  },
  "braiding-class": {
    name: "Braiding class",
    description: "A sample class of six.",
    duration: { default: 60 },
    dollars: 25,
    staff: ["basil"],
    resources: ["quiet-room"],
    attendees: { min: 1, max: 3 },
    capacityUnit: "seats",
    waitlist: true,
    rules: [{ weekdays: EVERY_DAY, start: "17:00", end: "18:00", capacity: 6 }],
  },
} satisfies Record<string, Offered>;
export type StudioService = keyof typeof SERVICES;

export async function saveCatalog(api: ApiCaller, timezone: string, today: number): Promise<void> {
  const { currency } = priceIn(timezone, 0);
  await api("PUT /api/admin/catalog/business", { body: { kind: "salon", timezone, currency, hours: [HOURS] } });
  for (const [slug, { name, start, end, daysOff }] of Object.entries(PEOPLE)) {
    const weekdays = EVERY_DAY.filter((weekday) => !daysOff.some((day) => weekdayOf(today + day) === weekday));
    const hours = [{ weekdays, start, end }];
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone, hours } });
  }
  for (const [slug, room] of Object.entries(ROOMS)) {
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { ...room, timezone } });
  }
  for (const [slug, { dollars, ...service }] of Object.entries<Offered>(SERVICES)) {
    const per = service.capacityUnit === "seats" ? "attendee" : "booking";
    const body = { ...service, timezone, price: { ...priceIn(timezone, dollars), per } } as const;
    await api("PUT /api/admin/services/:slug", { params: { slug }, body });
  }
}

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

type Offered = Omit<z.input<typeof serviceSettings>, "timezone"> & {
  dollars: number;
  staff: Person[];
  /** Of those who charge another price. */
  ownDollars?: Partial<Record<Person, number>>;
  extras?: { key: string; name: string; japanese: string; dollars: number; extraMinutes: number }[];
};

type Category = [english: string, japanese: string];

const HAIR: Category = ["Hair", "ヘア"];
const SKIN: Category = ["Skin", "スキンケア"];
const LEARNING: Category = ["Classes and advice", "教室・相談"];

/** A service's category, and its words in Japanese, which are model-made. */
const listed = ([category, japanese]: Category, name: string, description: string) => ({
  category,
  translations: { ja: { name, description, category: japanese } },
});

export const SERVICES = {
  cut: {
    name: "Cut and finish",
    description: "A chat about what you want, then a wash, cut and dry.",
    ...listed(HAIR, "カット", "カウンセリング、シャンプー、カット、ブロー。"),
    ownDollars: { amber: 62 },
    extras: [{ key: "scalp-massage", name: "Scalp massage", japanese: "ヘッドスパ", dollars: 15, extraMinutes: 15 }],
    duration: { default: 45 },
    dollars: 48,
    staff: ["amber", "basil", "coral"],
    rules: OPEN,
  },
  colour: {
    name: "Colour",
    description: "Roots or all over, with half an hour to read while it develops.",
    ...listed(HAIR, "カラー", "リタッチまたは全体染め。放置時間の30分はごゆっくりどうぞ。"),
    pause: { afterMinutes: 30, minutes: 30 },
    duration: { default: 90 },
    dollars: 95,
    staff: ["amber", "basil"],
    resources: ["colour-bar"],
    cancellationFees: [{ withinHours: 24, percent: 50 }],
    rules: OPEN,
  },
  "blow-dry": {
    name: "Blow-dry",
    description: "Washed and styled, sleek or full.",
    ...listed(HAIR, "シャンプー・ブロー", "ストレートにも、ふんわりにも仕上げます。"),
    duration: { default: 30 },
    dollars: 30,
    staff: ["amber", "basil", "coral"],
    rules: OPEN,
  },
  "fringe-trim": {
    name: "Fringe trim",
    description: "A quick tidy between cuts.",
    ...listed(HAIR, "前髪カット", "次のカットまでの、ちょっとしたお手入れに。"),
    duration: { default: 15 },
    dollars: 12,
    staff: ["amber", "basil", "coral"],
    rules: OPEN,
  },
  facial: {
    name: "Facial",
    description: "Cleanse, massage and mask, in the quiet room.",
    ...listed(SKIN, "フェイシャル", "静かな個室で、クレンジング、マッサージ、パック。"),
    duration: { default: 60 },
    dollars: 70,
    staff: ["coral"],
    resources: ["quiet-room"],
    requiresConfirmation: true,
    rules: OPEN,
  },
  "braiding-class": {
    name: "Braiding class",
    description: "Learn three braids in a group of six.",
    ...listed(LEARNING, "編み込み教室", "定員6名。3種類の編み方を練習します。"),
    duration: { default: 60 },
    dollars: 25,
    staff: ["basil"],
    resources: ["quiet-room"],
    attendees: { min: 1, max: 3 },
    capacityUnit: "seats",
    waitlist: true,
    rules: [{ weekdays: EVERY_DAY, start: "17:00", end: "18:00", capacity: 6 }],
  },
  "style-advice": {
    name: "Style advice by video",
    description: "Talk a big change through before you book it.",
    ...listed(LEARNING, "オンライン相談", "イメージチェンジの前に、ビデオ通話でご相談ください。"),
    duration: { default: 15 },
    dollars: 10,
    staff: ["amber", "coral"],
    modes: ["online"],
    meetingUrl: "https://meet.example.com/sample-studio-{room}",
    rules: OPEN,
  },
} satisfies Record<string, Offered>;
export type StudioService = keyof typeof SERVICES;

export async function saveCatalog(api: ApiCaller, timezone: string, today: number): Promise<void> {
  const { currency } = priceIn(timezone, 0);
  const minor = (dollars: number): number => priceIn(timezone, dollars).amountMinor;
  await api("PUT /api/admin/catalog/business", { body: { kind: "salon", timezone, currency, hours: [HOURS] } });
  for (const [slug, { name, start, end, daysOff }] of Object.entries(PEOPLE)) {
    const weekdays = EVERY_DAY.filter((weekday) => !daysOff.some((day) => weekdayOf(today + day) === weekday));
    const hours = [{ weekdays, start, end }];
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone, hours } });
  }
  for (const [slug, room] of Object.entries(ROOMS)) {
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { ...room, timezone } });
  }
  for (const [slug, { dollars, ownDollars = {}, extras = [], ...service }] of Object.entries<Offered>(SERVICES)) {
    const per = service.capacityUnit === "seats" ? "attendee" : "booking";
    const price = { ...priceIn(timezone, dollars), per } as const;
    const staffTerms = Object.entries(ownDollars).map(([staff, own]) => ({ staff, amountMinor: minor(own) }));
    const addOns = extras.map(({ japanese, dollars: own, ...addOn }) => ({
      ...addOn,
      amountMinor: minor(own),
      translations: { ja: { name: japanese } },
    }));
    const body = { ...service, timezone, price, staffTerms, addOns, offersSeries: per === "attendee" };
    await api("PUT /api/admin/services/:slug", { params: { slug }, body });
  }
}

import { dateOfDay, daysBetween, isoOf, weekdayOf } from "../../domain/core/time/days.ts";
import { dayOf, spanOfDay } from "../../domain/core/time/zones.ts";
import type { ApiCaller } from "../api-caller.ts";
import { potteryExtras } from "./extras.ts";
import { linkManuals } from "./manuals.ts";
import { SAMPLE_SERVICES, type SampleSlug } from "./services.ts";
import { settle } from "./settle.ts";
import { type Choice, REGULAR, STORIES, type Step, type Story } from "./stories.ts";

interface Stage {
  api: ApiCaller;
  timezone: string;
  today: number;
}

interface Booked {
  service: SampleSlug;
  reference: string;
  token: string;
}

/** Without a category they would be listed ahead of the studio's services. */
const BESIDE_STUDIO = { category: "Other samples", translations: { ja: { category: "その他のサンプル" } } };

/** Counts from tomorrow, so that the hour of the first start makes no difference. */
function openDay(service: SampleSlug, today: number, index: number): number {
  const weekdays = SAMPLE_SERVICES[service].rules.flatMap((rule) => rule.weekdays);
  const days = daysBetween(today + 1, today + 7 * (index + 1));
  return days.filter((day) => weekdays.includes(weekdayOf(day)))[index] ?? today;
}

async function startOf({ api, today }: Stage, service: SampleSlug, choice: Choice): Promise<string> {
  const date = dateOfDay(openDay(service, today, choice.day));
  const { slots } = await api("GET /api/availability", { query: { service, date } });
  const slot = slots[choice.slot];
  if (!slot) throw new Error(`The sample ${service} has only ${slots.length} free times on ${date}`);
  return slot.startsAt;
}

async function take(stage: Stage, { service, reference, token }: Booked, step: Step): Promise<unknown> {
  const params = { reference };
  if (step.does === "confirm") return stage.api("POST /api/admin/bookings/:reference/confirm", { params });
  const body = "to" in step ? { startsAt: await startOf(stage, service, step.to) } : { reason: step.reason };
  return step.by === "guest"
    ? stage.api(`POST /api/bookings/manage/:reference/${step.does}`, { params, body: { ...body, token } })
    : stage.api(`POST /api/admin/bookings/:reference/${step.does}`, { params, body });
}

async function play(stage: Stage, { service, at, details, steps = [] }: Story, number: number): Promise<string> {
  const guest = { name: `Sample Guest ${number}`, email: `guest${number}@example.com`, timezone: stage.timezone };
  const { booking, manageToken } = await stage.api("POST /api/bookings", {
    body: { service, startsAt: await startOf(stage, service, at), ...guest, ...details, consent: true },
  });
  for (const step of steps) await take(stage, { service, reference: booking.reference, token: manageToken }, step);
  return booking.reference;
}

/** True once every message has gone out and the list shows each booking as its own trail does. */
async function isSettled(api: ApiCaller, references: string[]): Promise<boolean> {
  const { bookings } = await api("GET /api/admin/bookings");
  for (const reference of references) {
    const { booking, notifications } = await api("GET /api/admin/bookings/:reference", { params: { reference } });
    const listed = bookings.find((each) => each.reference === reference);
    if (listed?.revision !== booking.revision || notifications.length === 0) return false;
  }
  return true;
}

async function writeOnRegular(api: ApiCaller, reference: string): Promise<void> {
  const { customer } = await api("GET /api/admin/bookings/:reference", { params: { reference } });
  const params = { id: customer?.id ?? "" };
  for (const body of REGULAR.notes) await api("POST /api/admin/customers/:id/notes", { params, body });
}

/** Adds the three plain services and their bookings through the API, as staff and guests would. */
export async function seed(api: ApiCaller, timezone: string, nowMs: number, hasStudio = false): Promise<void> {
  const stage = { api, timezone, today: dayOf(timezone, nowMs) };
  for (const [slug, service] of Object.entries(SAMPLE_SERVICES)) {
    const extras = slug === "pottery-class" ? potteryExtras(timezone) : {};
    const body = { ...service, ...extras, ...(hasStudio && BESIDE_STUDIO), timezone };
    await api("PUT /api/admin/services/:slug", { params: { slug }, body });
  }
  await linkManuals(api);
  const { fromMs, toMs } = spanOfDay(timezone, openDay("consultation", stage.today, 6));
  await api("POST /api/admin/blackouts", {
    body: { service: "consultation", startsAt: isoOf(fromMs), endsAt: isoOf(toMs), reason: "Sample training day" },
  });

  const references: string[] = [];
  for (const [index, story] of STORIES.entries()) references.push(await play(stage, story, story.guest ?? index + 1));

  await settle(() => isSettled(api, references));
  await writeOnRegular(api, references[REGULAR.guest - 1] ?? "");
}

// A cheap way to a large store: restoring copies of one real booking.
import assert from "node:assert/strict";
import { homeOf, homePrefix } from "../../domain/core/reference.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import type { DataRecord, HeaderRecord } from "../../domain/operations/backup/format.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { idle, type Product } from "./product.ts";

export const TEMPLATE = { service: "sample", date: "2038-06-15" };
const BOOKINGS_PER_DAY = 200;

type Backup = (HeaderRecord | DataRecord)[];
export type Trail = Extract<DataRecord, { type: "events" }>["events"];

/** What sets copies apart: the services that take the days in turn, and a change to the copy with a number. */
export interface Variety {
  services: number;
  vary(trail: Trail, number: number): Trail;
}

const ALL_ALIKE: Variety = { services: 1, vary: (trail) => trail };

/** The backup of one real booking, whose confirmation has gone out. Further services are `sample-2` and so on. */
export async function makeTemplate(product: Product, services = 1): Promise<Backup> {
  const { api } = product;
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: BOOKINGS_PER_DAY }];
  const service = { name: "Sample", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  for (let number = 1; number <= services; number++) {
    const slug = number === 1 ? TEMPLATE.service : `${TEMPLATE.service}-${number}`;
    await api("PUT /api/admin/services/:slug", { params: { slug }, body: service });
  }
  const guest = { name: "Sample Guest", email: "guest@example.com", consent: true } as const;
  await api("POST /api/bookings", {
    body: { service: TEMPLATE.service, startsAt: `${TEMPLATE.date}T10:00:00Z`, ...guest },
  });
  await idle(product);
  return (await api("POST /api/admin/backup", { body: {} })).records;
}

/** A day of copies of the template's booking, `offset` days after it. */
function dayOfCopies(template: Backup, offset: number, { services, vary }: Variety): DataRecord[] {
  const trail = template.flatMap((record) => (record.type === "events" ? record.events : []));
  const { serviceId, day } = homeOf(trail[0]?.reference ?? "");
  const home = { serviceId: serviceId + (offset % services), day: day + offset };
  const shift = (key: string, value: unknown): unknown =>
    /^(startsAt|endsAt|from|to)Ms$/.test(key) ? Number(value) + offset * DAY_MS : value;
  const shifted: typeof trail = JSON.parse(JSON.stringify(trail), shift);
  const events = Array.from({ length: BOOKINGS_PER_DAY }, (_, index) =>
    vary(
      shifted.map((event) => ({ ...event, reference: homePrefix(home) + String(index).padStart(6, "0") })),
      offset * BOOKINGS_PER_DAY + index,
    ),
  ).flat();
  const name = nameOfHome(home) as `day/${number}/${number}`;
  return [
    { type: "events", home: name, after: 0, events },
    { type: "cursors", home: name, end: events.length, cursors: {} },
  ];
}

/** Restores `size` copies of the template's booking into an empty store. */
export async function fill(product: Product, template: Backup, size: number, variety = ALL_ALIKE): Promise<void> {
  const { api } = product;
  const header = template[0] as HeaderRecord;
  const send = (records: Backup): Promise<unknown> =>
    api("POST /api/admin/restore/records", {
      query: { id: header.id },
      lines: records.map((record) => JSON.stringify(record)),
    });
  await api("POST /api/admin/restore/begin", { body: header });
  await send(template.filter(({ type }) => type === "table"));
  for (let offset = 0; offset * BOOKINGS_PER_DAY < size; offset++) await send(dayOfCopies(template, offset, variety));
  await api("POST /api/admin/restore/finish", { body: { id: header.id } });
  await idle(product);
  const stored = product.readTables.prepare("SELECT count(*) AS count FROM bookings").get()?.count;
  assert.equal(stored, Math.ceil(size / BOOKINGS_PER_DAY) * BOOKINGS_PER_DAY);
}

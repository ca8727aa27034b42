// The usual careful design, written to be fast: Node, Postgres and a row lock per slot. It serves only bookings.

import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { customAlphabet } from "nanoid";
import pg from "pg";
import { newBooking } from "../../../domain/booking/schemas/requests.ts";
import { evolve } from "../../../domain/booking/state/evolve.ts";
import { viewBooking } from "../../../domain/booking/views/booking.ts";
import { catalogOf } from "../../../domain/catalog/catalog.ts";
import { serviceSettings } from "../../../domain/catalog/service.ts";
import { LIMITS } from "../../../domain/core/limits.ts";
import { homePrefix, RANDOM_LENGTH, REFERENCE_ALPHABET } from "../../../domain/core/reference.ts";
import { isRefusal } from "../../../domain/core/refusal.ts";
import { parse, tidy } from "../../../domain/core/routes/parse.ts";
import { dayOf } from "../../../domain/core/time/zones.ts";
import { BOOKING_TABLES } from "../../../worker/booking/tables.ts";
import { sourcesOf } from "../../../worker/followers/projection/sources.ts";
import { API_HEADERS } from "../../../worker/platform/http/headers.ts";
import { classOf } from "../guests.ts";
import { confirmationOf, type Made, makeBooking, rowsOf, sign } from "./rows.ts";

type Answer = [status: number, body: unknown];

const POOL_SIZE = 8;
const BATCH_MS = 25;
const CHECK_VIOLATION = "23514";
const UNIQUE_VIOLATION = "23505";
const HEADERS = { ...API_HEADERS, "content-type": "application/json; charset=utf-8" };
const FULL: Answer = [409, { errors: [{ status: "409", code: "slot_unavailable" }] }];

const BOOK = { name: "book", text: "SELECT book($1, $2, $3, $4, $5)" };
const RECORD_SENT = { name: "record_sent", text: "SELECT record_sent($1, $2)" };
const IS_HOPELESS = {
  name: "is_hopeless",
  text: "SELECT FROM slots WHERE id = $1 AND taken + $2 > seats AND NOT EXISTS (SELECT FROM receipts WHERE key = $3)",
};

const pool = new pg.Pool({ connectionString: process.argv[2], max: POOL_SIZE, idleTimeoutMillis: 0 });
const service = { ...serviceSettings.parse(classOf(LIMITS.capacity)), id: 1, slug: "class", version: 1 };
const catalog = catalogOf(1, [service], [], []);
const randomText = customAlphabet(REFERENCE_ALPHABET, RANDOM_LENGTH);
/** Only a slot that has been seen full gets the early look, so that a commit is a single round trip. */
const seenFull = new Set<string>();
const unsent: Made[] = [];

async function answer(request: IncomingMessage, text: string): Promise<Answer> {
  const form = parse(newBooking, tidy(JSON.parse(text)));
  if (isRefusal(form)) return [422, form];
  const { startsAt, attendees = 1 } = form.value;
  const day = dayOf(service.timezone, startsAt);
  const slot = `${form.value.service}/${day}`;
  const key = sign(String(request.headers["idempotency-key"]));
  if (seenFull.has(slot) && (await pool.query(IS_HOPELESS, [slot, attendees, key])).rowCount) return FULL;

  const reference = homePrefix({ serviceId: service.id, day }) + randomText();
  const made = makeBooking(catalog, service, reference, form.value);
  if (isRefusal(made)) return [422, made];
  const receipt = JSON.stringify({ key, fingerprint: sign(text), reference });
  const rows = [rowsOf(BOOKING_TABLES.states, [made.booking]), rowsOf(BOOKING_TABLES.events, made.events)];
  const client = await pool.connect(); // pool.query would close the connection after a refusal
  try {
    await client.query(BOOK, [slot, attendees, receipt, ...rows]);
  } catch (error) {
    const { code } = error as pg.DatabaseError;
    if (code === UNIQUE_VIOLATION) return [201, { isRepeat: true }];
    if (code !== CHECK_VIOLATION) throw error;
    seenFull.add(slot);
    return FULL;
  } finally {
    client.release();
  }
  unsent.push(made);
  return [201, { booking: viewBooking(catalog, made.booking), manageToken: sign(reference) }];
}

/** The baseline knows no customers, and so does no work for them. */
const PROJECTION = { ...BOOKING_TABLES, mentions: undefined, evolve, endsAtMs: () => null, linkSecret: "" };

async function notify(batch: Made[]): Promise<void> {
  const { events, attempts } = sourcesOf(
    batch.map((made) => ({ earlier: made.events, fresh: confirmationOf(made) })),
    PROJECTION,
  );
  for (const { reference } of events) console.log(JSON.stringify({ event: "notification", reference }));
  await pool.query(RECORD_SENT, [rowsOf(BOOKING_TABLES.events, events), rowsOf(BOOKING_TABLES.attempts, attempts)]);
}

const server = createServer((request, response) => {
  let text = "";
  request.setEncoding("utf8").on("data", (chunk) => {
    text += chunk;
  });
  request.on("end", async () => {
    const [status, body] = await answer(request, text);
    const json = JSON.stringify(body);
    response.writeHead(status, { ...HEADERS, "content-length": Buffer.byteLength(json) }).end(json);
  });
});
server.listen(0, "127.0.0.1", () => process.send?.((server.address() as AddressInfo).port));
process.on("disconnect", () => process.exit());

for (;;) {
  await sleep(BATCH_MS);
  if (unsent.length > 0) await notify(unsent.splice(0));
}

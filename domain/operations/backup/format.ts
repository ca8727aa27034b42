// A backup is one JSON record a line. docs/maintainer/formats.md describes the format.

import { z } from "zod";
import { EVENT_TYPES, NOTICE_TYPES } from "../../booking/state/vocabulary.ts";
import { ACTOR_TYPES, EVENT_VERSION } from "../../core/events.ts";
import { CUSTOMER_ID } from "../../customers/identity.ts";
import { CUSTOMER_EVENT_TYPES } from "../../customers/vocabulary.ts";
import { SUBSCRIPTION_EVENT_TYPES } from "../../plans/vocabulary.ts";

export const BACKUP_FORMAT = "booking-intake-spell";
export const BACKUP_VERSION = 1;

const home = z.union([
  z.templateLiteral(["day/", z.int(), "/", z.int()]),
  z.templateLiteral(["subscription/", z.string().regex(/^\w{12}$/)]),
  z.templateLiteral(["customer/", z.string().regex(CUSTOMER_ID)]),
]);
const row = z.record(z.string(), z.unknown());

/** Each type of event has its own shape, which the fold knows. */
const object = z.custom<object>((value) => typeof value === "object" && value !== null).meta({ type: "object" });

export const headerRecord = z.object({
  type: z.literal("header"),
  format: z.literal(BACKUP_FORMAT),
  version: z.int(),
  /** How many of D1's migrations the instance had applied. */
  migrations: z.int(),
  id: z.string().max(64),
  createdAt: z.iso.datetime(),
  /** Tells whether an instance has the same LINK_SECRET, without giving it away. */
  linkSecretCheck: z.string().max(64),
});

const event = z.object({
  reference: z.string(),
  sequence: z.int().min(1),
  type: z.enum([...EVENT_TYPES, ...SUBSCRIPTION_EVENT_TYPES, ...CUSTOMER_EVENT_TYPES]),
  version: z.int().min(1).max(EVENT_VERSION),
  atMs: z.int(),
  actor: z.object({ type: z.enum(ACTOR_TYPES), id: z.string().optional(), name: z.string().optional() }),
  data: object,
  personal: object.nullish(),
});

/** A stretch of a home's log, which starts after position `after`. */
const eventsRecord = z.object({ type: z.literal("events"), home, after: z.int().min(0), events: z.array(event) });

const job = z.object({
  reference: z.string(),
  audience: z.string(),
  about: z.int(),
  notice: z.enum(NOTICE_TYPES),
  attempts: z.int(),
  content: z.unknown(),
  notBeforeMs: z.int().optional(),
  notAfterMs: z.int().optional(),
});

/** What the home's followers had not yet delivered when its log was `end` events long. */
const deliveriesRecord = z.object({
  type: z.literal("deliveries"),
  home,
  channel: z.string(),
  jobs: z.array(job),
  /** Reminders whose time had not come. */
  timed: z.array(job).optional(),
});

const receiptsRecord = z.object({
  type: z.literal("receipts"),
  home,
  receipts: z.array(z.object({ key: z.string(), fingerprint: z.string(), reference: z.string(), revision: z.int() })),
});

/** Closes a home's log: how long it is, and how far each follower had come. */
const cursorsRecord = z.object({
  type: z.literal("cursors"),
  home,
  end: z.int(),
  cursors: z.record(z.string(), z.int()),
});

/** Rows of one of D1's source tables. A blob is `{hex}`. */
const tableRecord = z.object({ type: z.literal("table"), table: z.string(), rows: z.array(row) });

/** The last line. `sha256` covers every byte before it. */
export const endRecord = z.object({ type: z.literal("end"), records: z.int(), sha256: z.string() });

export const dataRecord = z.discriminatedUnion("type", [
  eventsRecord,
  deliveriesRecord,
  receiptsRecord,
  cursorsRecord,
  tableRecord,
]);

export type HeaderRecord = z.output<typeof headerRecord>;
export type DataRecord = z.output<typeof dataRecord>;
export type TableRecord = z.output<typeof tableRecord>;
export type HomeRecord = Exclude<DataRecord, TableRecord>;

/** A record stays below this many characters, unless one item alone is longer. */
const RECORD_LENGTH = 400_000;

/** Splits a list so that each part makes a record of bounded size. */
export function inParts<Item>(items: readonly Item[]): Item[][] {
  const parts: Item[][] = [];
  let length = RECORD_LENGTH;
  for (const item of items) {
    const own = JSON.stringify(item).length;
    if (length + own > RECORD_LENGTH) {
      parts.push([]);
      length = 0;
    }
    parts.at(-1)?.push(item);
    length += own;
  }
  return parts;
}

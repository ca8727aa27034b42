import { expect, test } from "vitest";
import { fold } from "../../domain/booking/state/evolve.ts";
import { EVENT_TYPES } from "../../domain/booking/state/vocabulary.ts";
import { EVENT_VERSION } from "../../domain/core/events.ts";
import { evolveCustomer } from "../../domain/customers/evolve.ts";
import { CUSTOMER_EVENT_TYPES } from "../../domain/customers/vocabulary.ts";
import { BACKUP_VERSION } from "../../domain/operations/backup/format.ts";
import { evolveSubscription } from "../../domain/plans/evolve.ts";
import { SUBSCRIPTION_EVENT_TYPES } from "../../domain/plans/vocabulary.ts";
import { readFolder } from "../handbook/folder.ts";
import { readBackup } from "../operations/read-backup.ts";
import {
  FROZEN_CUSTOMER_EVENTS,
  FROZEN_EVENTS,
  FROZEN_MANUALS,
  FROZEN_SUBSCRIPTION_EVENTS,
  frozenBackups,
  readLines,
} from "./frozen.ts";

const samples = readLines(FROZEN_EVENTS);
const subscriptionSamples = readLines(FROZEN_SUBSCRIPTION_EVENTS);
const customerSamples = readLines(FROZEN_CUSTOMER_EVENTS);
const ADVICE = "run: node scripts/formats/freeze.ts";

const typesOf = (some) => some.filter(({ version }) => version === EVENT_VERSION).map(({ type }) => type);

test("every type of event is frozen in today's version", () => {
  expect(typesOf(samples).toSorted(), ADVICE).toEqual(EVENT_TYPES.toSorted());
});

test("so is every type of a subscription's", () => {
  expect(typesOf(subscriptionSamples).toSorted(), ADVICE).toEqual(SUBSCRIPTION_EVENT_TYPES.toSorted());
});

test("and of a customer's", () => {
  expect(typesOf(customerSamples).toSorted(), ADVICE).toEqual(CUSTOMER_EVENT_TYPES.toSorted());
});

test.each(customerSamples)("a customer's $type, version $version, folds as it did", ({ trail, record }) => {
  expect(trail.reduce(evolveCustomer, null)).toMatchObject(record);
});

test.each(samples)("$type, version $version, folds as it did", ({ trail, booking }) => {
  expect(fold(trail)).toMatchObject(booking);
});

test.each(subscriptionSamples)(
  "a subscription's $type, version $version, folds as it did",
  ({ trail, subscription }) => {
    expect(trail.reduce(evolveSubscription, null)).toMatchObject(subscription);
  },
);

test("every frozen backup is read to its end, and one has today's version", async () => {
  const backups = await Promise.all(frozenBackups().map((path) => Array.fromAsync(readBackup(path))));
  expect(
    backups.map(([header]) => header.record.version),
    ADVICE,
  ).toContain(BACKUP_VERSION);
});

test("a manual with every key reads to the hash that was stored for it, so an upgrade makes no revision", async () => {
  const backups = await Promise.all(frozenBackups().map((path) => Array.fromAsync(readBackup(path))));
  const revisions = backups.flat().flatMap(({ record }) => (record.table === "manual_revisions" ? record.rows : []));
  const { edition, warnings } = readFolder(FROZEN_MANUALS);
  expect(warnings).toEqual([]);
  expect(new Set(revisions.map((row) => row.source_hash))).toEqual(new Set(edition.manuals.map(({ hash }) => hash)));
});

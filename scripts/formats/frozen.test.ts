import { expect, test } from "vitest";
import { BACKUP_VERSION } from "../../domain/backup/format.ts";
import { EVENT_VERSION } from "../../domain/booking/events.ts";
import { fold } from "../../domain/booking/evolve.ts";
import { EVENT_TYPES } from "../../domain/booking/vocabulary.ts";
import { readBackup } from "../operations/read-backup.ts";
import { FROZEN_EVENTS, frozenBackups, readLines } from "./frozen.ts";

const samples = readLines(FROZEN_EVENTS);
const ADVICE = "run: node scripts/formats/freeze.ts";

test("every type of event is frozen in today's version", () => {
  const frozen = samples.filter(({ version }) => version === EVENT_VERSION).map(({ type }) => type);
  expect(frozen.toSorted(), ADVICE).toEqual(EVENT_TYPES.toSorted());
});

test.each(samples)("$type, version $version, folds as it did", ({ trail, booking }) => {
  expect(fold(trail)).toMatchObject(booking);
});

test("every frozen backup is read to its end, and one has today's version", async () => {
  const backups = await Promise.all(frozenBackups().map((path) => Array.fromAsync(readBackup(path))));
  expect(
    backups.map(([header]) => header.record.version),
    ADVICE,
  ).toContain(BACKUP_VERSION);
});

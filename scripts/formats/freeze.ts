// Adds samples of today's formats to frozen/ and changes none that is there.

import { appendFileSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { BookingEvent, EventOf } from "../../domain/booking/state/events.ts";
import { fold } from "../../domain/booking/state/evolve.ts";
import { EVENT_VERSION } from "../../domain/core/events.ts";
import { BACKUP_VERSION } from "../../domain/operations/backup/format.ts";
import type { ApiCaller } from "../api-caller.ts";
import { runCommand } from "../command.ts";
import { backup } from "../operations/backup.ts";
import { terminal } from "../operations/output.ts";
import { ROOT } from "../paths.ts";
import { settle } from "../sample/settle.ts";
import { startThrowaway } from "../testing/throwaway.ts";
import { customerSamples } from "./customer-samples.ts";
import { samplesAfter } from "./event-samples.ts";
import {
  expectationsOf,
  FROZEN,
  FROZEN_CUSTOMER_EVENTS,
  FROZEN_EVENTS,
  FROZEN_LINK_SECRET,
  FROZEN_MANUALS,
  FROZEN_SUBSCRIPTION_EVENTS,
  type FrozenEvent,
  factsOf,
  readLines,
} from "./frozen.ts";
import { subscriptionSamples } from "./subscription-samples.ts";
import type { TrailSample } from "./trail-samples.ts";

const append = (path: string, item: object): void => appendFileSync(path, `${JSON.stringify(item)}\n`);

async function freezeEvents(api: ApiCaller): Promise<void> {
  const { records } = await api("POST /api/admin/backup");
  const created = records.flatMap((record) =>
    record.type === "events" && record.home.startsWith("day/") ? record.events : [],
  )[0] as EventOf<"created">;
  const stamp = { reference: created.reference, sequence: 2, version: EVENT_VERSION, atMs: created.atMs + 60_000 };
  const followers = Object.entries(samplesAfter(created)).map(
    ([type, draft]) => ({ type, ...stamp, ...draft }) as BookingEvent,
  );
  const frozen = readLines<FrozenEvent>(FROZEN_EVENTS);
  for (const event of [created, ...followers]) {
    const { type, version } = event;
    if (frozen.some((each) => each.type === type && each.version === version)) continue;
    const trail = event === created ? [created] : [created, event];
    append(FROZEN_EVENTS, { type, version, trail, booking: fold(trail) } satisfies FrozenEvent);
    console.log(`Froze ${type}, version ${version}`);
  }
}

function freezeTrails(path: string, owner: string, samples: TrailSample<unknown>[]): void {
  const frozen = readLines<TrailSample<unknown>>(path);
  for (const sample of samples) {
    if (frozen.some(({ type, version }) => type === sample.type && version === sample.version)) continue;
    append(path, sample);
    console.log(`Froze a ${owner}'s ${sample.type}, version ${sample.version}`);
  }
}

/** The expectations are read from the list, which must show what the backup holds, with no mail still to add to it. */
async function isAtRest(api: ApiCaller): Promise<boolean> {
  const { records } = await api("POST /api/admin/backup");
  const events = records.flatMap((record) => (record.type === "events" ? record.events : []));
  const { bookings } = await api("GET /api/admin/bookings");
  const { homes } = await api("GET /api/admin/ledger/health");
  return (
    homes.every(({ waitingDeliveries }) => waitingDeliveries === 0) &&
    bookings.every(
      ({ reference, revision }) => revision === events.filter((each) => each.reference === reference).length,
    )
  );
}

async function freezeBackup(api: ApiCaller): Promise<void> {
  const migrations = readdirSync(join(ROOT, "migrations")).length;
  const path = join(FROZEN, `v${BACKUP_VERSION}-events${EVENT_VERSION}-migrations${migrations}.backup.ndjson`);
  if (existsSync(path)) return;
  await settle(() => isAtRest(api));
  await backup(api, path, terminal());
  for (const fact of await factsOf(api)) append(expectationsOf(path), fact);
}

await runCommand(async () => {
  const variables = {
    LINK_SECRET: FROZEN_LINK_SECRET,
    DEFAULT_TIMEZONE: "Asia/Tokyo",
    BOOKING_BASE_URL: "https://book.example.com",
  };
  const handbook = { folder: FROZEN_MANUALS, syncsOnStart: true };
  const { api, stop } = await startThrowaway({
    sampleData: true,
    variables,
    handbook,
    targets: ["worker"],
    log: () => {},
  });
  try {
    await freezeEvents(api);
    freezeTrails(FROZEN_SUBSCRIPTION_EVENTS, "subscription", subscriptionSamples());
    freezeTrails(FROZEN_CUSTOMER_EVENTS, "customer", customerSamples());
    await freezeBackup(api);
  } finally {
    await stop();
  }
});

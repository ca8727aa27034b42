// When the requests come, and when things are down.
import { type Business, MINUTE_MS } from "./business.ts";
import type { Cluster } from "./cluster.ts";
import type { Model } from "./model.ts";
import { REVIEW_AFTER_MS, review } from "./review.ts";
import { NO_FAULTS, START_MS, type World } from "./world.ts";

/** Shortly before something falls due: a reminder, a fee, the start itself, or the end of the grace for checking in. */
function drawEve({ random }: World, { startsAtMs, offerings }: Business): number {
  const { reminderMinutes, feeTiers, graceMinutes } = random.pick(offerings);
  const tierMinutes = feeTiers
    .filter(({ withinHours }) => withinHours <= 24)
    .map(({ withinHours }) => withinHours * 60);
  const minutesBefore = random.pick([-(graceMinutes ?? 0), 60, ...reminderMinutes, ...tierMinutes]);
  return random.pick(startsAtMs) - minutesBefore * MINUTE_MS - random.between(0, 15_000);
}

/** Requests come in bursts. In some runs the later ones come two weeks on, as the bookings draw near. */
function drawTimes(world: World, business: Business): number[] {
  const { random } = world;
  const isRush = business.theme === "places";
  const length = isRush ? 30 : 40;
  const leapAt = random.chance(isRush ? 0.1 : 0.5) ? random.between(15, 28) : length;
  let lastMs = 0;
  return Array.from({ length }, (_, request) => {
    if (request === leapAt) lastMs = drawEve(world, business) - START_MS;
    lastMs += random.between(0, random.chance(isRush || business.theme === "customers" ? 0.7 : 0.4) ? 40 : 6000);
    return lastMs;
  });
}

/** D1, the providers and the directory go down and come back while the requests last. Then the faults stop. */
export function schedule(world: World, model: Model, cluster: Cluster, startRequest: () => void): void {
  const { random, timeline } = world;
  const timesMs = drawTimes(world, model.business);
  for (const atMs of timesMs) timeline.after(atMs, startRequest);
  const { isLimitedLate } = model.business;
  if (isLimitedLate || random.chance(0.5)) {
    timeline.after(random.pick(timesMs), () => {
      world.trace("the catalog is revised");
      cluster.catalog = model.business.revisedCatalog;
      model.revisedAtMs = timeline.nowMs;
      if (isLimitedLate) timeline.after(REVIEW_AFTER_MS, () => void review(world, cluster, model));
    });
  }
  const calmMs = Math.max(...timesMs) + random.between(1, 20_000);
  for (const name of ["d1", "mail", "calendar", "directory"]) {
    if (!random.chance(name === "directory" ? 0.1 : 0.4)) continue;
    const fromMs = Math.min(calmMs, random.pick(timesMs) + random.between(0, 5000));
    timeline.after(fromMs, () => {
      world.fault(`outage of ${name}`, name);
      world.down.add(name);
    });
    timeline.after(Math.min(calmMs, fromMs + random.between(1000, 30_000)), () => world.down.delete(name));
  }
  timeline.after(calmMs, () => {
    // With their timers gone, the objects have nothing but their alarms.
    if (random.chance(0.5)) for (const object of cluster.objects.values()) object.kill();
    world.faults = NO_FAULTS;
    world.trace("faults stop");
  });
}

import { drawBusiness } from "./business.ts";
import { Callers } from "./callers.ts";
import type { Check } from "./check.ts";
import { Cluster, type Defect } from "./cluster.ts";
import { neglected, overdue } from "./fairness.ts";
import { Model } from "./model.ts";
import { SAFETY } from "./safety.ts";
import { SETTLEMENT, wrongFlags } from "./settlement.ts";
import { type Counts, NO_FAULTS, type Violation, World } from "./world.ts";

const REQUESTS = 30;
/** Longer than any timeout or retry between objects. With nothing to do for this long, the ledger is at rest. */
const REST_MS = 60_000;
/** Far more than any run needs, so reaching it means that something goes round in circles. */
const MAX_STEPS = 200_000;

export interface RunOptions {
  defect?: Defect;
  print?: (line: string) => void;
}

export interface Run {
  seed: number;
  violation: Violation | null;
  counts: Counts;
  digest: string;
}

/** Requests come in bursts, while D1, the providers and the directory go down and come back. Then the faults stop. */
function plan(world: World, cluster: Cluster, callers: Callers): void {
  const { random, timeline } = world;
  let lastMs = 0;
  for (let request = 0; request < REQUESTS; request++) {
    lastMs += random.between(0, random.chance(0.7) ? 40 : 6000);
    timeline.after(lastMs, () => callers.startRequest());
  }
  const calmMs = lastMs + random.between(1, 20_000);
  for (const name of ["d1", "mail", "calendar", "directory"]) {
    if (!random.chance(name === "directory" ? 0.1 : 0.4)) continue;
    const fromMs = random.between(0, calmMs);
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

function check<Subject>(world: World, checks: Record<string, Check<Subject>>, subject: Subject): void {
  for (const [invariant, problemsOf] of Object.entries(checks)) {
    for (const detail of problemsOf(subject)) world.violate(invariant, detail);
  }
}

async function play(world: World, cluster: Cluster, model: Model): Promise<void> {
  const { random, timeline } = world;
  for (let steps = 1; !world.violation && (await timeline.advance()); steps++) {
    world.count("checks: steps");
    if (model.observe(cluster)) {
      world.count("checks: states");
      check(world, SAFETY, model);
    }
    if (timeline.idleMs > REST_MS && world.faults === NO_FAULTS) {
      if (model.waiters.length > 0) world.count("checks: lines at rest");
      check(world, { lapses: overdue, offered: neglected }, { model, untilMs: timeline.nowMs + timeline.idleMs });
      for (const detail of wrongFlags(cluster, "waiting", "waiters")) world.violate("flagged", detail);
    }
    if (steps === MAX_STEPS) world.violate("settles", `still busy after ${MAX_STEPS} steps`);
    if (cluster.objects.size > 0 && random.chance(world.faults.restart))
      random.pick([...cluster.objects.values()]).kill();
  }
  if (!world.violation) check(world, SETTLEMENT, { model, cluster });
}

/** One whole run. Everything in it follows from the seed. */
export async function simulate(seed: number, { defect = {}, print }: RunOptions = {}): Promise<Run> {
  const world = new World(seed, print);
  const model = new Model(drawBusiness(world.random));
  const cluster = new Cluster(world, model.business.catalog, defect);
  world.trace("business", {
    offerings: model.business.offerings,
    limits: model.business.limits,
    plan: model.business.plan,
  });
  plan(world, cluster, new Callers(world, cluster, model));
  try {
    await play(world, cluster, model);
  } catch (error) {
    world.violate("no-exception", error instanceof Error ? String(error.stack) : String(error));
  }
  cluster.close();
  for (const log of model.logs.values()) for (const { type } of log) world.count(`events: ${type}`);
  return { seed, violation: world.violation, counts: world.counts, digest: world.digest };
}

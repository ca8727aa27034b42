import { drawBusiness, themeOf } from "./business.ts";
import { Callers } from "./callers.ts";
import { Cluster, type Defect } from "./cluster.ts";
import { check } from "./invariants/check.ts";
import { followsCover } from "./invariants/cover.ts";
import { neglected, overdue } from "./invariants/fairness.ts";
import { changesIn, MONEY } from "./invariants/money.ts";
import { rightReader } from "./invariants/readers.ts";
import { timelyReminder } from "./invariants/reminders.ts";
import { SAFETY } from "./invariants/safety.ts";
import { SETTLEMENT, wrongFlags } from "./invariants/settlement.ts";
import { discreet } from "./invariants/undo.ts";
import { Model } from "./model.ts";
import type { Letter } from "./providers.ts";
import { salonCasesIn } from "./reach.ts";
import { schedule } from "./schedule.ts";
import { isUndo, undoneBy } from "./undoing.ts";
import { type Counts, NO_FAULTS, type Violation, World } from "./world.ts";

/** Longer than any timeout or retry between objects. With nothing to do for this long, the ledger is at rest. */
const REST_MS = 60_000;
/** Far more than any run needs, so reaching it means that something goes round in circles. */
const MAX_STEPS = 20_000;

const AT_REST = { lapses: overdue, offered: neglected, "fair-terms": followsCover };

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

function checkLetter(world: World, model: Model, letter: Letter, isRetry: boolean): void {
  const { stories, fresh } = model;
  world.count(`mail: ${letter.notice}`);
  const story = stories.get(letter.reference);
  if (!story) throw new Error(`${letter.key} is about no booking`);
  const changes = fresh.filter((each) => each.story.reference === story.reference).length;
  const states = story.entries.slice(-changes - 1).map(({ state }) => state);
  check(
    world,
    { "right-reader": rightReader, reminded: timelyReminder, discreet },
    { model, letter, story, states, isRetry },
  );
}

async function play(world: World, cluster: Cluster, model: Model): Promise<void> {
  const { random, timeline } = world;
  const { letters } = cluster.providers;
  let posted = 0;
  for (let steps = 1; !world.violation && (await timeline.advance()); steps++) {
    world.count("checks: steps");
    const hasChanged = model.observe(cluster);
    for (const { story, entry } of model.fresh)
      world.trace(
        `event ${story.reference}/${entry.sequence} ${entry.type} by ${entry.actor.request ?? "the system"}`,
        entry.data,
      );
    if (hasChanged) {
      world.count("checks: states");
      for (const change of changesIn(model)) check(world, MONEY, change);
      check(world, SAFETY, model);
    }
    for (const letter of letters.slice(posted))
      checkLetter(world, model, letter, letters.find(({ key }) => key === letter.key) !== letter);
    posted = letters.length;
    if (timeline.idleMs > REST_MS && world.faults === NO_FAULTS) {
      if (model.waiters.length > 0) world.count("checks: lines at rest");
      check(world, AT_REST, { model, nowMs: timeline.nowMs, untilMs: timeline.nowMs + timeline.idleMs });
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
  const model = new Model(drawBusiness(world.random, themeOf(seed)));
  const cluster = new Cluster(world, model.business.catalog, defect);
  world.trace("business", {
    offerings: model.business.offerings,
    limits: model.business.limits,
    plan: model.business.plan,
  });
  const callers = new Callers(world, cluster, model);
  schedule(world, model, cluster, () => callers.startRequest());
  try {
    await play(world, cluster, model);
  } catch (error) {
    world.violate("no-exception", error instanceof Error ? String(error.stack) : String(error));
  }
  cluster.close();
  for (const log of model.logs.values()) for (const { type } of log) world.count(`events: ${type}`);
  for (const { entries } of model.stories.values())
    for (const undo of entries.filter(isUndo)) world.count(`undone: ${undoneBy(entries, undo)?.type}`);
  for (const name of salonCasesIn([...model.stories.values()])) world.count(`salon: ${name}`);
  return { seed, violation: world.violation, counts: world.counts, digest: world.digest };
}

// Visits every object in the directory, in pages that fit a request.
import { z } from "zod";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { sign } from "../../../domain/core/token.ts";
import type { WalkProgress } from "../../../domain/operations/paging.ts";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { Env } from "../../platform/env.ts";
import { directory } from "../../platform/stubs.ts";

const STEPS_PER_PAGE = 40;
const BOOKINGS_PER_PAGE = 2000;

/** One call's worth of one object. `rest` is the object's own note of where to go on; null when it is done. */
export interface Step<Finding> {
  findings: Finding[];
  bookings: number;
  rest: string | null;
}

export interface Walk<Finding> {
  /** Keeps one walk's cursor from being used for another. */
  purpose: string;
  /** Only objects whose names start with this. */
  prefix: string;
  visit(name: KeeperName, from: string): Promise<Step<Finding>>;
  /** Runs after the last object. */
  finish(): Promise<Finding[]>;
}

export interface WalkPage<Finding> {
  findings: Finding[];
  nextCursor: string | null;
  progress: WalkProgress;
}

const place = z.object({
  after: z.string(),
  from: z.string(),
  objectsDone: z.int(),
  objects: z.int(),
  bookings: z.int(),
});

/** Signed, so that objects can trust what comes back in it. */
function writeCursor(env: Env, purpose: string, at: z.output<typeof place>): string {
  const text = btoa(JSON.stringify(at));
  return `${text}.${sign(env.LINK_SECRET, purpose, text)}`;
}

function readCursor(env: Env, purpose: string, cursor: string): z.output<typeof place> | null {
  const [text = "", signature] = cursor.split(".");
  return signature === sign(env.LINK_SECRET, purpose, text) ? place.parse(JSON.parse(atob(text))) : null;
}

export async function walkPage<Finding>(
  env: Env,
  walk: Walk<Finding>,
  cursor?: string,
): Promise<WalkPage<Finding> | Refusal> {
  const at = cursor
    ? readCursor(env, walk.purpose, cursor)
    : { after: "", from: "", objectsDone: 0, objects: await directory(env).count(walk.prefix), bookings: 0 };
  if (!at) return refuse("invalid_input", "bad_cursor", { field: "cursor" });

  const names = await directory(env).list(walk.prefix, at.after, STEPS_PER_PAGE + 1);
  const findings: Finding[] = [];
  const enoughBookings = at.bookings + BOOKINGS_PER_PAGE;
  for (let steps = 0; names[0] && steps < STEPS_PER_PAGE && at.bookings < enoughBookings; steps++) {
    const step = await walk.visit(names[0], at.from);
    findings.push(...step.findings);
    at.bookings += step.bookings;
    at.from = step.rest ?? "";
    if (step.rest !== null) continue;
    at.after = names.shift() ?? "";
    at.objectsDone += 1;
  }

  const isDone = names.length === 0;
  if (isDone) findings.push(...(await walk.finish()));
  const { objectsDone, bookings } = at;
  const objects = isDone ? objectsDone : Math.max(at.objects, objectsDone + 1);
  return {
    findings,
    nextCursor: isDone ? null : writeCursor(env, walk.purpose, at),
    progress: { objectsDone, objects, bookings },
  };
}

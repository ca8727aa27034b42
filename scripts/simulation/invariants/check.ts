import { isDeepStrictEqual } from "node:util";
import type { Cluster } from "../cluster.ts";
import type { Model } from "../model.ts";
import type { Letter } from "../providers.ts";
import type { State, Story } from "../story.ts";
import type { Invariant, World } from "../world.ts";

/** Each yields a sentence for each thing that is wrong. */
export type Checks<Subject> = Partial<Record<Invariant, (subject: Subject) => Iterable<string>>>;

/** Nothing will happen before `untilMs`. */
export interface Rest {
  model: Model;
  nowMs: number;
  untilMs: number;
}

/** A run in which nothing is left to happen. */
export interface Ending {
  model: Model;
  cluster: Cluster;
}

/** A message as it is handed to the provider. */
export interface Posting {
  letter: Letter;
  story: Story;
  /** What the booking has been during this step. */
  states: State[];
  /** Whether it has been handed over before. */
  isRetry: boolean;
  model: Model;
}

export function check<Subject>(world: World, checks: Checks<Subject>, subject: Subject): void {
  for (const [invariant, problemsOf] of Object.entries(checks)) {
    for (const detail of problemsOf(subject)) world.violate(invariant as Invariant, detail);
  }
}

/** Several checks of one invariant. */
export const all =
  <Subject>(...checks: ((subject: Subject) => Iterable<string>)[]): ((subject: Subject) => string[]) =>
  (subject) =>
    checks.flatMap((problemsOf) => [...problemsOf(subject)]);

export function* differences(what: string, actual: unknown, expected: unknown): Iterable<string> {
  if (!isDeepStrictEqual(actual, expected))
    yield `${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
}

import { isDeepStrictEqual } from "node:util";
import type { Cluster } from "./cluster.ts";
import type { Model } from "./model.ts";

/** Yields a sentence for each thing that is wrong. */
export type Check<Subject> = (subject: Subject) => Iterable<string>;

/** A run in which nothing is left to happen. */
export interface Ending {
  model: Model;
  cluster: Cluster;
}

export function* differences(what: string, actual: unknown, expected: unknown): Iterable<string> {
  if (!isDeepStrictEqual(actual, expected))
    yield `${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
}

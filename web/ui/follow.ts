import { watchService } from "../api/live.ts";
import { paced } from "./paced.ts";

/** A refresh is two reads, so a page spends at most 60 of a guest's 150 a minute on keeping up. */
const REST_MS = 2000;
const PROJECTION_LAG_MS = 1000;

export interface Refreshers {
  /** For what the ledger answers. */
  exact: () => Promise<void>;
  /** For what the read tables answer, which learn of a change a moment later. */
  lagging?: () => Promise<void>;
}

/** Refreshes whenever a service's times change, until it is stopped. */
export function follow(slug: string, refreshers: () => Refreshers): () => void {
  let isStopped = false;
  const pace = (kind: keyof Refreshers): (() => void) =>
    paced(async () => isStopped || refreshers()[kind]?.(), REST_MS);
  const exact = pace("exact");
  const lagging = pace("lagging");
  const stop = watchService(slug, () => {
    exact();
    setTimeout(lagging, PROJECTION_LAG_MS);
  });
  return () => {
    isStopped = true;
    stop();
  };
}

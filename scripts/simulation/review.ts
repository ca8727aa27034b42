// Stands in for the directory's review of a changed service, by which bookings from before a limit come to count.
import { homeOf } from "../../domain/core/reference.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { CALL_TIMEOUT_MS, within } from "../../worker/platform/deadline.ts";
import type { Cluster, HomeCalls } from "./cluster.ts";
import type { Model } from "./model.ts";
import type { World } from "./world.ts";

/** As long as the directory waits for every cache to have the new catalog. */
export const REVIEW_AFTER_MS = 10_000;
const RETRY_MS = 250;
const PAGE = 1000;

/** Asks each day for its claimants and waiters, and has their homes cover them. It tries until it has succeeded. */
export async function review({ timeline }: World, cluster: Cluster, model: Model): Promise<void> {
  const reviewer = { name: "review", isAlive: true };
  const persist = async <Result>(call: () => Promise<Result>): Promise<Result> => {
    for (;;) {
      try {
        return await within(timeline, CALL_TIMEOUT_MS, call());
      } catch {
        await new Promise<void>((resolve) => timeline.after(RETRY_MS, resolve));
      }
    }
  };
  const home = (name: string): HomeCalls => cluster.stub(reviewer, name);
  const reviewDay = async (day: string): Promise<void> => {
    for (const reference of await persist(() => home(day).reviewed(PAGE)))
      await persist(() => home(nameOfHome(homeOf(reference))).cover(reference));
  };
  model.review.fromMs = timeline.nowMs;
  const { directory } = cluster.surroundingsOf(reviewer, timeline);
  await Promise.all((await persist(() => directory().list("day/", "", PAGE))).map(reviewDay));
  model.review.untilMs = timeline.nowMs;
}

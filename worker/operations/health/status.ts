import type { HomeHealth } from "../../../domain/operations/health/routes.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";

const PARKED_SHOWN = 100;

export type HomeStatus = Omit<HomeHealth, "subject" | "service" | "serviceName" | "date">;

export function statusOf({ keeper, log, followers: { projector } }: FollowedJournal): HomeStatus {
  const count = (from: string): number =>
    keeper.store.rows<{ count: number }>(`SELECT count(*) AS count FROM ${from}`)[0]?.count ?? 0;
  return {
    projectionLagMs: projector.lagMs(),
    unprojectedEvents: log.end - projector.cursor.position,
    openIntents: count("intents"),
    pendingReleases: count("releases"),
    waitingDeliveries: count("deliveries WHERE due_at_ms IS NOT NULL"),
    parkedDeliveries: count("deliveries WHERE due_at_ms IS NULL"),
    parked: keeper.store.rows(
      `SELECT reference, channel, notice, attempts FROM deliveries WHERE due_at_ms IS NULL LIMIT ${PARKED_SHOWN}`,
    ),
    failing: keeper.tasks.failing,
  };
}

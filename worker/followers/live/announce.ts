// Announcements are a courtesy: nothing waits for one, and one that fails costs only a page's freshness.
import { env as bindings, waitUntil } from "cloudflare:workers";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import { timers } from "../../platform/clock.ts";
import type { Env } from "../../platform/env.ts";
import { log, messageOf } from "../../platform/log.ts";
import { liveHub } from "../../platform/stubs.ts";
import { Pacer } from "./pacer.ts";

const KEEPER_PAUSE_MS = 500;

async function attempt(call: () => Promise<void>): Promise<void> {
  try {
    await call();
  } catch (error) {
    log("announcement_lost", { error: messageOf(error) });
  }
}

export const announcerOf = (env: Env, name: KeeperName): Pacer =>
  new Pacer(timers, () => {
    void attempt(() => liveHub(env).keeperChanged(name));
    return KEEPER_PAUSE_MS;
  });

export const announceCatalog = (version: number): void =>
  waitUntil(attempt(() => liveHub(bindings as Env).catalogChanged(version)));

// The ledger's surroundings, as Cloudflare provides them.

import { customAlphabet } from "nanoid";
import { REFERENCE_ALPHABET } from "../../domain/core/reference.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { announcerOf } from "../followers/live/announce.ts";
import type { HomeHost, KeeperHost } from "../ledger/host.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import { type Clock, timers } from "../platform/clock.ts";
import type { Env } from "../platform/env.ts";
import { log } from "../platform/log.ts";
import { directory, homeNamed, keeperNamed } from "../platform/stubs.ts";
import { projectTo } from "../search/upkeep.ts";
import { sqlOf } from "./sql.ts";

const randomText = customAlphabet(REFERENCE_ALPHABET);

export const clockOf = ({ storage }: DurableObjectState): Clock => ({
  ...timers,
  // Not awaited: the output gate holds every answer until the alarm is stored.
  setAlarm: (atMs) => void storage.setAlarm(atMs),
});

export function keeperHost(state: DurableObjectState, env: Env): KeeperHost {
  const name = state.id.name as KeeperName | undefined;
  if (!name) throw new Error("a keeper must be reached by its name");
  const announcer = announcerOf(env, name);
  return {
    name,
    sql: sqlOf(state),
    clock: clockOf(state),
    log,
    enrol: (zone) => directory(env).enter(name, zone),
    home: (home) => homeNamed(env, home),
    project: async (statements) => {
      await projectTo(env.DB, statements);
      announcer.ask();
    },
  };
}

export const homeHost = (state: DurableObjectState, env: Env): HomeHost => ({
  ...keeperHost(state, env),
  linkSecret: env.LINK_SECRET,
  keeper: (name) => keeperNamed(env, name),
  catalog: (leastVersion, during) => {
    const current = currentCatalog(env.DB, leastVersion);
    return during ? current.then((catalog) => catalogDuring(env.DB, catalog, during)) : current;
  },
  report: (report) => directory(env).report(state.id.name as KeeperName, report),
  randomText,
});

import { timers } from "../../platform/clock.ts";
import type { Env } from "../../platform/env.ts";
import { directory, journalNamed } from "../../platform/stubs.ts";
import type { PrivacyHost } from "./host.ts";

export const privacyHostOf = (env: Env): PrivacyHost => ({
  clock: timers,
  read: ({ sql, parameters }) =>
    env.DB.prepare(sql)
      .bind(...parameters)
      .raw(),
  directory: () => directory(env),
  journal: (name) => journalNamed(env, name),
});

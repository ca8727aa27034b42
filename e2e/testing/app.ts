import { type HandbookSettings, SHIPPED_HANDBOOK } from "../../scripts/handbook/settings.ts";
import type { Variables } from "../../scripts/server/settings.ts";
import { startThrowaway, type Throwaway } from "../../scripts/testing/throwaway.ts";

export interface App extends Throwaway {
  /** What the Worker has logged. */
  logged: string[];
}

export interface AppOptions {
  sampleData?: boolean;
  /** Adds the sample studio's busy week, as `npm start` has it. */
  studio?: boolean;
  variables?: Variables;
  handbook?: HandbookSettings;
}

/** A throwaway server in UTC, without rate limits. */
export async function startApp({
  sampleData = true,
  studio = false,
  variables,
  handbook = SHIPPED_HANDBOOK,
}: AppOptions = {}): Promise<App> {
  const logged: string[] = [];
  const server = await startThrowaway({
    sampleData,
    studio,
    handbook,
    variables: { DEFAULT_TIMEZONE: "UTC", RATE_LIMITS: "off", ...variables },
    log: (line) => logged.push(line),
  }).catch((error: unknown) => {
    console.error(logged.join("\n"));
    throw error;
  });
  return { ...server, logged };
}

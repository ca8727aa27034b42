/** For the first run alone; more can be added afterwards. Free of imports, so that the form can share it. */
export const FIRST_RUN_LIMITS = { resources: 20, services: 30, hours: 14 } as const;

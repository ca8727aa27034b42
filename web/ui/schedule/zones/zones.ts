import { localZone } from "../../../language/clock.ts";

const listedName = (timeZone: string): string => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;

/** The few zones that a reader is likely to want, and all the others. */
export function zonesAround(zone: string, serviceZone: string): [suggested: string[], others: string[]] {
  // Keyed by the name that the browser lists, so that a zone with two names is offered once, as it is chosen.
  const near = new Map([localZone, serviceZone, "UTC", zone].map((each) => [listedName(each), each]));
  return [[...near.values()], Intl.supportedValuesOf("timeZone").filter((other) => !near.has(other))];
}

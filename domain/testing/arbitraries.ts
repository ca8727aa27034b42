import fc from "fast-check";

/** A fixed seed, so that a failure repeats. */
export const seeded = (numRuns: number) => ({ seed: 20380615, numRuns });

/** Days on which a zone's clocks change, and zones with odd offsets. */
export const AWKWARD_DAYS = [
  ["Europe/Berlin", "2038-03-28"],
  ["Europe/Berlin", "2038-10-31"],
  ["America/New_York", "2038-11-07"],
  ["America/Santiago", "2024-09-08"],
  ["America/Santiago", "2024-04-06"],
  ["America/Havana", "2024-11-03"],
  ["Australia/Lord_Howe", "2038-10-03"],
  ["Australia/Lord_Howe", "2038-04-04"],
  ["Pacific/Chatham", "2038-09-26"],
  ["Pacific/Apia", "2011-12-30"],
  ["Asia/Kathmandu", "2038-06-15"],
  ["Pacific/Kiritimati", "2038-06-15"],
] as const;

export const awkwardDay = fc.constantFrom(...AWKWARD_DAYS);

/** Minutes, in quarters of an hour. */
export const quarters = (min: number, max: number) => fc.integer({ min, max }).map((count) => count * 15);

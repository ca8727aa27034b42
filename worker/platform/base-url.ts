import type { Env } from "./env.ts";

/** Where links lead: the configured address, or else the one the request came to. */
export const baseUrlOf = (env: Env, origin: string): string => env.BOOKING_BASE_URL?.replace(/\/+$/, "") || origin;

// What the pages and the server must agree on about Cloudflare Turnstile. Free of imports, so that pages can share it.

/** The server refuses a token that was made for anything else. */
export const CHALLENGE_ACTION = "booking";

/** The guests' routes that make something, or mail an address that the guest types. */
const CHALLENGED_ROUTES = [
  "POST /api/bookings",
  "POST /api/holds",
  "POST /api/series",
  "POST /api/visits",
  "POST /api/visits/holds",
  "POST /api/waitlist",
  "POST /api/plans/:slug/claim",
  "POST /api/account/links",
  "POST /api/bookings/manage/:reference/participants",
] as const;

export type ChallengedRoute = (typeof CHALLENGED_ROUTES)[number];

/** A hold has passed a challenge, and becomes one booking or visit at most. */
export const isChallenged = (route: string, body: unknown): boolean =>
  CHALLENGED_ROUTES.some((each) => each === route) &&
  !((route === "POST /api/bookings" || route === "POST /api/visits") && (body as { hold?: unknown }).hold);

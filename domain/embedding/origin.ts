export const ORIGIN_LIMITS = { count: 50, length: 300 };

const TYPED = /^https?:\/\/[^\s/\\?#@%]+\/?$/i;
// Browsers withhold what the booking pages need from a frame in a plain HTTP site, except on the same machine.
const ORIGIN = /^(https:\/\/[a-z\d-]+(\.[a-z\d-]+)*|http:\/\/(localhost|127\.0\.0\.1))(:\d{1,5})?$/;

/** Whether it is one origin and nothing more, and so safe to put in a Content-Security-Policy. */
export const isOrigin = (text: string): boolean => text.length <= ORIGIN_LIMITS.length && ORIGIN.test(text);

/** The origin as a browser names it; null for anything with a path, a wildcard or a sign-in. */
export function readOrigin(typed: string): string | null {
  const text = typed.normalize("NFKC").trim();
  if (!TYPED.test(text) || !URL.canParse(text)) return null;
  const { origin } = new URL(text);
  return isOrigin(origin) ? origin : null;
}

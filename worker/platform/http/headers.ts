/** On every answer of the Worker. No referrer is ever sent, since a manage page's address may carry a token. */
const COMMON = {
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "strict-transport-security": "max-age=31536000",
};

const NO_FRAMES = { "x-frame-options": "DENY" };

export const API_HEADERS = {
  ...COMMON,
  ...NO_FRAMES,
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
};

const PAGE_POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
];

/** `embedders` may frame the page. X-Frame-Options cannot name a site, so it is left out where there are any. */
export const pageHeaders = (
  embedders: string[],
  mayUseCamera = false,
  widgetOrigin?: string,
): Record<string, string> => ({
  ...COMMON,
  ...(embedders.length === 0 && NO_FRAMES),
  "content-security-policy": [
    ...PAGE_POLICY,
    ...(widgetOrigin ? [`script-src 'self' ${widgetOrigin}`, `frame-src 'self' ${widgetOrigin}`] : []),
    `frame-ancestors ${embedders.join(" ") || "'none'"}`,
  ].join("; "),
  // Browsers apply this to whole tabs only, so it does not hinder a frame.
  "cross-origin-opener-policy": "same-origin",
  "permissions-policy": `camera=(${mayUseCamera ? "self" : ""}), microphone=(), geolocation=(), payment=()`,
});

/** For what is at an address that changes with its contents. */
export const FOREVER = "public, max-age=31536000, immutable";

export type DestinationFault = "webhook_bad_url" | "webhook_not_https" | "webhook_credentials" | "webhook_not_public";

/** Names that are reserved, or by custom used inside networks, with everything under them. */
const SPECIAL_DOMAINS = [
  ...["localhost", "local", "localdomain", "internal", "intranet", "private", "lan", "home", "corp", "svc"],
  ...["arpa", "onion", "alt", "test", "invalid", "example", "example.com", "example.net", "example.org"],
];

/** Two labels or more, the last starting with a letter. No IP address has this form once a URL is parsed. */
const DOMAIN_NAME = /^([a-z0-9_-]+\.)+[a-z][a-z0-9-]*$/;

function isPublicName(hostname: string): boolean {
  const name = hostname.replace(/\.$/, "");
  return DOMAIN_NAME.test(name) && !SPECIAL_DOMAINS.some((domain) => `.${name}`.endsWith(`.${domain}`));
}

/** Why nothing may be sent to this URL, or null. It judges the text alone, and cannot see where a name resolves. */
export function destinationFault(text: string, allowsPrivate: boolean): DestinationFault | null {
  if (!URL.canParse(text)) return "webhook_bad_url";
  const { protocol, username, password, hostname } = new URL(text);
  if (protocol !== "https:" && !(allowsPrivate && protocol === "http:")) return "webhook_not_https";
  if (username || password) return "webhook_credentials";
  return allowsPrivate || isPublicName(hostname) ? null : "webhook_not_public";
}

/** Shared by all requests that come without an address, as those to the local server do. */
export const UNKNOWN_CLIENT = "unknown";

const IPV4 = /^(?:::ffff:)?(\d{1,3}(?:\.\d{1,3}){3})$/i;
const IPV6 = /^[\da-f:]{2,39}$/i;

/** A subscriber is given a whole /64, and could otherwise take a new address for each request. */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split("::").map((part) => (part ? part.split(":") : []));
  const groups = [...head, ...Array(Math.max(0, 8 - head.length - tail.length)).fill("0"), ...tail];
  const prefix = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${prefix.join(":")}::/64`;
}

/** Who a guest is, as far as limits go. Cloudflare sets the header, and overwrites one that a client sends. */
export function clientKeyOf(request: Request): string {
  const address = request.headers.get("cf-connecting-ip");
  if (!address) return UNKNOWN_CLIENT;
  return IPV4.exec(address)?.[1] ?? (IPV6.test(address) ? networkOf(address) : UNKNOWN_CLIENT);
}

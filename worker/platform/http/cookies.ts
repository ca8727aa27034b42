type Wearer = "staff" | "guest";

/** Cookies ignore ports, so two local servers need two names. */
const cookieName = (wearer: Wearer, url: URL): string =>
  url.protocol === "https:" ? `__Host-${wearer}` : `${wearer}${url.port}`;

export function cookie(wearer: Wearer, url: URL, value: string, maxAgeSeconds: number): string {
  const secure = url.protocol === "https:" ? "; Secure" : "";
  return `${cookieName(wearer, url)}=${value}; Path=/; Max-Age=${maxAgeSeconds}; HttpOnly; SameSite=Strict${secure}`;
}

export function cookieValue(wearer: Wearer, request: Request, url: URL): string | undefined {
  const prefix = `${cookieName(wearer, url)}=`;
  return request.headers
    .get("cookie")
    ?.split(/;\s*/)
    .find((each) => each.startsWith(prefix))
    ?.slice(prefix.length);
}

/** The pages for staff come in two bundles, each named after its HTML file. */
export type StaffApp = "admin" | "handbook";

const HANDBOOK_PAGES = /^\/((manuals|flows|admin\/manuals)(\/|$)|(search|updates)\/?$)/;
const ADMIN_PAGES = /^\/admin(\/|$)/;

/** Null for an address that is the guests'. */
export function staffAppFor(path: string): StaffApp | null {
  if (HANDBOOK_PAGES.test(path)) return "handbook";
  return ADMIN_PAGES.test(path) ? "admin" : null;
}

export const SIGN_IN_PATH = "/admin/sign-in";

/** The token rides in the fragment, which browsers send to no server. */
export const signInLinkOf = (baseUrl: string, token: string): string => `${baseUrl}${SIGN_IN_PATH}#token=${token}`;

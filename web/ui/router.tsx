import { type ReadonlySignal, signal } from "@preact/signals";
import type { AnchorHTMLAttributes, JSX } from "preact";

const current = signal(new URL(location.href));

/** The page's address. A component that reads it renders again when it changes. */
export const url: ReadonlySignal<URL> = current;

export const isFramed = window !== parent;

let navigated = false;

/** False on the page that the browser loaded, where focus is best left alone. */
export const hasNavigated = (): boolean => navigated;

addEventListener("popstate", () => {
  navigated = true;
  current.value = new URL(location.href);
});

/** The language and the theme that a link asked for stay in the guest's addresses, for a reload or a new tab. */
function withLook(to: string): string {
  const address = new URL(to, location.href);
  for (const name of ["locale", "theme"]) {
    const asked = new URLSearchParams(location.search).get(name);
    if (asked && !address.pathname.startsWith("/admin")) address.searchParams.set(name, asked);
  }
  return address.href;
}

/** With `replace` the history gains no entry and the page keeps its scroll position. */
export function navigate(to: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", withLook(to));
  if (!replace) {
    navigated = true;
    scrollTo(0, 0);
  }
  current.value = new URL(location.href);
}

/** The parameters of a pattern such as `/manage/:reference` in the current path; null if it does not match. */
export function matchPath(pattern: string): Record<string, string> | null {
  const match = new RegExp(`^${pattern.replace(/:(\w+)/g, "(?<$1>[^/]+)")}/?$`).exec(current.value.pathname);
  if (!match) return null;
  try {
    return Object.fromEntries(Object.entries(match.groups ?? {}).map(([name, raw]) => [name, decodeURIComponent(raw)]));
  } catch {
    return null;
  }
}

type LinkProps = Pick<AnchorHTMLAttributes, "children" | "class" | "aria-current" | "aria-label" | "title"> & {
  href: string;
  replace?: boolean;
};

/** A link within this app. Use a plain `<a>` between the guest's pages and the staff's. */
export function Link({ href, replace, ...attributes }: LinkProps): JSX.Element {
  // Only the booking pages may show in another site's frame.
  if (isFramed && !/^\/book\b/.test(href))
    return <a {...attributes} href={withLook(href)} target="_blank" rel="noreferrer" />;
  function follow(event: MouseEvent): void {
    if (event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(href, { replace });
  }
  return <a {...attributes} href={href} onClick={follow} />;
}

import { UTM_FIELDS } from "../../domain/booking/state/vocabulary.ts";

type Pairs = [string, string][];

const given = (names: string[], read: (name: string) => string | null): Pairs =>
  names.flatMap((name): Pairs => {
    const value = read(name);
    return value ? [[name, value]] : [];
  });

/** Any other value follows the visitor's system. */
const themeOf = (asked: string | null): string | null => (asked === "light" || asked === "dark" ? asked : null);

/** The booking page that a script tag's `data-*` attributes ask for. */
export function addressOf(script: HTMLScriptElement, locale: string): URL {
  const attribute = (name: string): string | null => script.getAttribute(`data-${name.replace("_", "-")}`);
  const campaign = UTM_FIELDS.map((name) => `utm_${name}`);
  // The campaign that brought the visitor says more than the one written into the snippet.
  const visited = given(campaign, (name) => new URLSearchParams(location.search).get(name));
  const query = new URLSearchParams([
    ...given(["service", "date"], attribute),
    ...given(["locale"], () => locale),
    ...given(["theme"], (name) => themeOf(attribute(name))),
    ...(visited.length > 0 ? visited : given(campaign, attribute)),
  ]);
  const address = new URL(`/book?${query}`, script.src);
  // Browsers send a fragment to no server.
  address.hash = String(new URLSearchParams(given(["name", "email"], attribute)));
  return address;
}

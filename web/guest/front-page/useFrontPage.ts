import { useMemo } from "preact/hooks";
import { inLocale } from "../../../domain/catalog/in-locale.ts";
import type { FrontPageView } from "../../../domain/front-page/routes.ts";
import { api } from "../../api/client.ts";
import { locale } from "../../language/locale.ts";
import { type Load, useLoad } from "../../ui/useLoad.ts";

/** What the Worker wrote into the page, if this is the page that the browser loaded. */
const sent: FrontPageView | null = JSON.parse(document.getElementById("front-page")?.textContent ?? "null");

const translated = (page: FrontPageView): FrontPageView => ({
  ...inLocale(page, locale),
  people: page.people.map((person) => inLocale(person, locale)),
  location: page.location && inLocale(page.location, locale),
  services: page.services.map((service) => inLocale(service, locale)),
});

/** In the reader's language. `written` is the same before translation. */
export function useFrontPage(): Load<{ page: FrontPageView; written: FrontPageView }> {
  const load = useLoad((signal) => (sent ? null : api("GET /api/front-page", { signal })), []);
  const written = sent ?? load.data?.frontPage;
  const data = useMemo(() => (written ? { page: translated(written), written } : undefined), [written]);
  return { ...load, data, loading: !data && load.loading };
}

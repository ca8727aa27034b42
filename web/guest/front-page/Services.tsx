import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FrontPageView } from "../../../domain/front-page/routes.ts";
import { Link, url } from "../../ui/router.tsx";
import { Empty } from "../../ui/states.tsx";
import { type Listing, ServiceRow } from "./ServiceRow.tsx";
import { words } from "./strings.ts";
import { useNextFree } from "./useNextFree.ts";

/** A shorter list is taken in at a glance. */
const LEAST_FOR_SHORTCUTS = 7;

interface Group {
  name: string | undefined;
  services: Listing[];
}

/**
 * By the category as it was written, so that one which is translated for some services only stays whole. Those
 * without one lead, as in the booking pages' list.
 */
function groupsOf(services: Listing[], written: Listing[]): Group[] {
  const categories = new Map(written.map(({ slug, category }) => [slug, category]));
  const groups = new Map<string | undefined, Group>();
  for (const service of services) {
    const key = categories.get(service.slug);
    const group = groups.get(key) ?? { name: key, services: [] };
    if (key && group.name === key) group.name = service.category;
    group.services.push(service);
    groups.set(key, group);
  }
  return [...groups.values()].sort((one, other) => Number(!other.name) - Number(!one.name));
}

/** Those that a person offers, each on that person's terms. */
export const offeredBy = (services: Listing[], person: string): Listing[] =>
  services.filter(({ staff }) => staff.includes(person)).map((service) => ({ ...service, staff: [person] }));

function goTo(heading: HTMLElement | null | undefined): void {
  heading?.scrollIntoView();
  heading?.focus({ preventScroll: true });
}

export function Services({ page, written }: Record<"page" | "written", FrontPageView>): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const person = page.people.find(({ slug }) => slug === url.value.searchParams.get("with"));
  const services = person ? offeredBy(page.services, person.slug) : page.services;
  const groups = groupsOf(services, written.services);
  const categories = groups.flatMap(({ name }) => name ?? []);
  const times = useNextFree(section, person?.slug);

  const shown = useRef(person);
  useLayoutEffect(() => {
    if (shown.current !== person) goTo(section.current?.querySelector("h2"));
    shown.current = person;
  }, [person]);

  return (
    <section ref={section} class="front-section">
      <div class="front-section-head">
        <h2 tabIndex={-1}>{person ? words.servicesWith(person.name) : words.services}</h2>
        {person && (
          <Link class="front-link" href={url.value.pathname} replace>
            {words.showAll}
          </Link>
        )}
      </div>
      {services.length === 0 && <Empty>{words.noServices}</Empty>}
      {categories.length > 1 && services.length >= LEAST_FOR_SHORTCUTS && (
        <nav class="front-shortcuts" aria-label={words.categories}>
          {categories.map((name, index) => (
            <button
              key={name}
              type="button"
              onClick={() => goTo(section.current?.querySelectorAll<HTMLElement>(".front-category")[index])}
            >
              {name}
            </button>
          ))}
        </nav>
      )}
      {groups.map((group) => (
        <div key={group.name}>
          {group.name && (
            <h3 class="front-category" tabIndex={-1}>
              {group.name}
            </h3>
          )}
          <ul class="front-rows">
            {group.services.map((service) => (
              <ServiceRow
                key={service.slug}
                service={service}
                staff={person?.slug}
                next={times.get(service.slug)}
                Heading={group.name ? "h4" : "h3"}
              />
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}

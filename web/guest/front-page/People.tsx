import type { JSX } from "preact";
import type { FrontPageView } from "../../../domain/front-page/routes.ts";
import { LinkedText } from "../../ui/LinkedText.tsx";
import { Link, url } from "../../ui/router.tsx";
import { bookingHref } from "./ServiceRow.tsx";
import { offeredBy } from "./Services.tsx";
import { words } from "./strings.ts";

type Person = FrontPageView["people"][number];

function Portrait({ photoUrl, name }: Person): JSX.Element {
  if (photoUrl) return <img class="front-portrait" src={photoUrl} alt="" width={72} height={72} loading="lazy" />;
  return (
    <span class="front-portrait" aria-hidden="true">
      {/[\p{L}\p{N}]\p{M}*/u.exec(name)?.[0]}
    </span>
  );
}

function BookWith({ person, page }: { person: Person; page: FrontPageView }): JSX.Element {
  const [only, other] = offeredBy(page.services, person.slug);
  const isDirect = only && !other;
  const href = isDirect ? bookingHref(only.slug, { staff: person.slug }) : `${url.value.pathname}?with=${person.slug}`;
  return (
    <Link class="front-link" href={href}>
      {words.bookWith(person.name)}
    </Link>
  );
}

/** Left out for one person of whom there is nothing to show but a name. */
export function People({ page }: { page: FrontPageView }): JSX.Element | null {
  const { people } = page;
  if (people.length < 2 && !people.some(({ photoUrl, line }) => photoUrl || line)) return null;
  return (
    <section class="front-section">
      <h2>{words.people}</h2>
      <ul class="front-people">
        {people.map((person) => (
          <li key={person.slug}>
            <Portrait {...person} />
            <div>
              <h3>{person.name}</h3>
              {person.line && (
                <p class="muted small">
                  <LinkedText text={person.line} />
                </p>
              )}
              <BookWith person={person} page={page} />
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

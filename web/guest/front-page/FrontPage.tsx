import type { JSX } from "preact";
import type { FrontPageView } from "../../../domain/front-page/routes.ts";
import { common } from "../../language/strings.ts";
import { brand } from "../../ui/brand.ts";
import { LinkedText } from "../../ui/LinkedText.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Loaded } from "../../ui/states.tsx";
import { ActionBar } from "../parts/ActionBar.tsx";
import { People } from "./People.tsx";
import { Plans } from "./Plans.tsx";
import { Services } from "./Services.tsx";
import { words } from "./strings.ts";
import { useFrontPage } from "./useFrontPage.ts";
import { Whereabouts } from "./Whereabouts.tsx";
import "./FrontPage.css";

function BookButton({ page: { services } }: { page: FrontPageView }): JSX.Element {
  return (
    <Link class="button primary" href={services.length === 1 ? `/book/${services[0]?.slug}` : "/book"}>
      {common.bookATime}
    </Link>
  );
}

function Content({ page, written }: Record<"page" | "written", FrontPageView>): JSX.Element {
  const { title, tagline, about, picture, location } = page;
  const canBook = page.services.length > 0;
  return (
    <div class="front">
      {picture && (
        <img
          class="front-picture"
          src={picture.url}
          alt=""
          fetchpriority="high"
          style={{ objectPosition: `50% ${picture.focus}%` }}
        />
      )}
      <div class="front-head">
        <div>
          <PageTitle title={title === brand("name") ? words.title : title}>{title}</PageTitle>
          {tagline && (
            <p class="front-tagline">
              <LinkedText text={tagline} />
            </p>
          )}
          {location && (
            <a class="front-place muted small" href={location.mapUrl} target="_blank" rel="noreferrer">
              {location.address.replace(/\s*\n\s*/g, words.comma)} <span class="visually-hidden">{words.newTab}</span>
            </a>
          )}
        </div>
        {canBook && <BookButton page={page} />}
      </div>
      <div class="front-columns">
        <div>
          <Services page={page} written={written} />
          <Plans plans={page.plans} />
          {about && (
            <section class="front-section">
              <h2>{words.about}</h2>
              <p>
                <LinkedText text={about} />
              </p>
            </section>
          )}
        </div>
        <div>
          <Whereabouts page={page} />
          <People page={page} />
        </div>
      </div>
      {canBook && (
        <ActionBar>
          <BookButton page={page} />
        </ActionBar>
      )}
    </div>
  );
}

export function FrontPage(): JSX.Element {
  return <Loaded load={useFrontPage()}>{(data) => <Content {...data} />}</Loaded>;
}

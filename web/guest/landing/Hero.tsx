import type { JSX } from "preact";
import { common } from "../../language/strings.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Timeline } from "../panels/Timeline.tsx";
import { FrontPageLink } from "./FrontPageLink.tsx";
import { landing } from "./strings.ts";

function WaysIn(): JSX.Element {
  return (
    <>
      <p class="cluster">
        <Link class="button primary" href="/book">
          {common.bookATime}
        </Link>
        <Link class="button" href="/manage">
          {landing.manage}
        </Link>
      </p>
      <FrontPageLink />
      <p class="muted small">
        {landing.staffQuestion} <a href="/admin">{landing.staffSignIn}</a>
      </p>
    </>
  );
}

export function Hero(): JSX.Element {
  const { caption, steps } = landing.example;
  return (
    <div class="landing-hero">
      <div class="stack-large">
        <PageTitle title={landing.title}>
          <span lang="ja">{common.productJapanese}</span>
          <span class="visually-hidden"> / </span>
          <span class="landing-name">{common.product}</span>
        </PageTitle>
        <p class="landing-statement">{landing.lead}</p>
        <WaysIn />
      </div>
      <figure class="card stack">
        <figcaption class="muted small">{caption}</figcaption>
        <Timeline stops={steps.map(([title = "", ...lines]) => ({ title, lines }))} />
      </figure>
    </div>
  );
}

import type { JSX } from "preact";
import { brand, meta } from "../../ui/brand.ts";
import { landing } from "./strings.ts";

/** To a front page that `/` does not show, as the sample studio's. The browser loads it, so its data comes with it. */
export function FrontPageLink(): JSX.Element | null {
  const [home, title] = [brand("home"), meta("brand-title")];
  if (!home || !title) return null;
  return (
    <p>
      <a class="landing-front-page" href={home + location.search}>
        {landing.frontPage(title)}
      </a>
    </p>
  );
}

import type { JSX } from "preact";
import { landing } from "./strings.ts";

const words = landing.handbook;

/** Anyone can read this, so it names the handbook and none of its manuals. */
export function ForStaff(): JSX.Element {
  return (
    <section class="landing-section landing-staff">
      <h2>{words.title}</h2>
      <div>
        <a href="/manuals">
          <span lang="ja">{words.nameJapanese}</span> / <span lang="en">{words.name}</span>
        </a>
        <p class="muted small">{words.text}</p>
      </div>
    </section>
  );
}

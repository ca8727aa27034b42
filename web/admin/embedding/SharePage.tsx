import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client.ts";
import { admin } from "../../staff/strings.ts";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { AllowedSites } from "./AllowedSites.tsx";
import { LinkCard, SnippetCard } from "./HandoutCards.tsx";
import { HandoutFields } from "./HandoutFields.tsx";
import type { Handout } from "./handout.ts";
import { share as text } from "./strings.ts";
import "./SharePage.css";

const PLAIN: Handout = { service: "", locale: "", utm_source: "", utm_medium: "", utm_campaign: "" };

export default function SharePage(): JSX.Element {
  const offered = useLoad((signal) => api("GET /api/services", { signal }), []);
  const allowed = useLoad((signal) => api("GET /api/admin/embedding", { signal }), []);
  const [handout, setHandout] = useState(PLAIN);
  return (
    <div class="stack">
      <PageHead title={admin.pages.share} intro={text.intro} />
      <Loaded load={offered}>
        {({ services }) => (
          <div class="setup-columns share-columns">
            <HandoutFields services={services} handout={handout} onChange={setHandout} />
            <div class="stack">
              <LinkCard handout={handout} />
              <SnippetCard handout={handout} isBlocked={allowed.data?.embedding.origins.length === 0} />
              <Loaded load={allowed}>
                {({ embedding }) => <AllowedSites saved={embedding} onChange={allowed.refresh} />}
              </Loaded>
              <section class="card stack">
                <h2>{text.api.title}</h2>
                <p>{text.api.text}</p>
                <a href="/reference.html">{text.api.link}</a>
              </section>
            </div>
          </div>
        )}
      </Loaded>
    </div>
  );
}

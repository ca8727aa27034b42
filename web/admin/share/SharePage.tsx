import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { share as text } from "../../strings/admin-share.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { AllowedSites } from "./AllowedSites.tsx";
import { LinkCard, SnippetCard } from "./HandoutCards.tsx";
import { HandoutFields } from "./HandoutFields.tsx";
import type { Handout } from "./handout.ts";
import "../resources/setup.css";
import "./SharePage.css";

const PLAIN: Handout = { service: "", locale: "", utm_source: "", utm_medium: "", utm_campaign: "" };

export default function SharePage(): JSX.Element {
  const offered = useLoad((signal) => api("GET /api/services", { signal }), []);
  const allowed = useLoad((signal) => api("GET /api/admin/embedding", { signal }), []);
  const [handout, setHandout] = useState(PLAIN);
  return (
    <div class="stack">
      <div>
        <PageTitle title={admin.pages.share} />
        <p class="muted">{text.intro}</p>
      </div>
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
            </div>
          </div>
        )}
      </Loaded>
    </div>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { admin } from "../../strings/admin.ts";
import { blackouts as text } from "../../strings/admin-blackouts.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loaded } from "../../ui/states.tsx";
import { Done, type News } from "../resources/Done.tsx";
import { useSetup } from "../resources/load.ts";
import { BlackoutForm } from "./BlackoutForm.tsx";
import { BlackoutList } from "./BlackoutList.tsx";
import "../resources/setup.css";
import "./BlackoutsPage.css";

export default function BlackoutsPage(): JSX.Element {
  const load = useSetup();
  const [news, setNews] = useState<News>();

  function changed(words: string): void {
    setNews({ text: words });
    load.reload();
  }

  return (
    <div class="stack">
      <div>
        <PageTitle title={admin.pages.blackouts} />
        <p class="muted">{text.intro}</p>
      </div>
      <Done news={news} />
      <Loaded load={load}>
        {(setup) => (
          <div class="setup-columns">
            <BlackoutList setup={setup} onLifted={() => changed(text.lifted)} />
            <BlackoutForm setup={setup} onAdded={changed} />
          </div>
        )}
      </Loaded>
    </div>
  );
}

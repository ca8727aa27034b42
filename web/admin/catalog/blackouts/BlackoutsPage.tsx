import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { admin } from "../../strings/admin.ts";
import { blackouts as text } from "../../strings/admin-blackouts.ts";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { loadSetup } from "../catalog/setup.ts";
import type { News } from "../parts/Done.tsx";
import { Done } from "../parts/Done.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { BlackoutForm } from "./BlackoutForm.tsx";
import { BlackoutList } from "./BlackoutList.tsx";
import "./BlackoutsPage.css";

export default function BlackoutsPage(): JSX.Element {
  const load = useLoad(loadSetup, []);
  const [news, setNews] = useState<News>();

  function changed(words: string): void {
    setNews({ text: words });
    load.reload();
  }

  return (
    <div class="stack">
      <PageHead title={admin.pages.blackouts} intro={text.intro} />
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

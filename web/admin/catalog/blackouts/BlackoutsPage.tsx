import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { admin } from "../../../staff/strings.ts";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import type { News } from "../../parts/Done.tsx";
import { Done } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { loadSetup } from "../parts/setup.ts";
import { BlackoutForm } from "./BlackoutForm.tsx";
import { BlackoutList } from "./BlackoutList.tsx";
import { blackouts as text } from "./strings.ts";
import "./BlackoutsPage.css";

export default function BlackoutsPage(): JSX.Element {
  // Staff block time daily, so the closures of long ago are fetched only when asked for.
  const asked = useRef({ oldBlackouts: false });
  const load = useLoad((signal) => loadSetup(signal, asked.current), []);
  const [news, setNews] = useState<News>();

  function changed(words: string): void {
    setNews({ text: words });
    load.reload();
  }

  function showOlder(): void {
    asked.current.oldBlackouts = true;
    load.reload();
  }

  return (
    <div class="stack">
      <PageHead title={admin.pages.blackouts} intro={text.intro} />
      <Done news={news} />
      <Loaded load={load}>
        {(setup) => (
          <div class="setup-columns">
            <BlackoutList
              setup={setup}
              onLifted={() => changed(text.lifted)}
              onOpenPast={showOlder}
              isLoading={load.loading}
            />
            <BlackoutForm setup={setup} onAdded={changed} />
          </div>
        )}
      </Loaded>
    </div>
  );
}

import type { JSX } from "preact";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { PageHead } from "../../parts/PageHead.tsx";
import { loadSetup } from "../parts/setup.ts";
import { BusinessEditor } from "./BusinessEditor.tsx";
import { business as text } from "./strings.ts";

export default function BusinessPage(): JSX.Element {
  const load = useLoad(loadSetup, []);
  return (
    <div class="stack">
      <PageHead title={text.title} intro={text.intro} />
      <Loaded load={load}>{(setup) => <BusinessEditor setup={setup} onSaved={load.refresh} />}</Loaded>
    </div>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { businessName } from "../../staff/Brand.tsx";
import { admin } from "../../staff/strings.ts";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import type { Saved } from "./draft.ts";
import { FrontPageEditor } from "./FrontPageEditor.tsx";
import { loadSaved } from "./load.ts";
import { text } from "./strings.ts";
import "./FrontPagePage.css";

export default function FrontPagePage(): JSX.Element {
  const load = useLoad(loadSaved, []);
  const [adopted, setAdopted] = useState<Saved>();
  const path = businessName.value ? "/" : (adopted ?? load.data)?.title && "/about";
  return (
    <div class="stack">
      <PageHead title={admin.pages.frontPage} intro={text.intro}>
        {path && (
          <a class="button" href={path} target="_blank" rel="noreferrer">
            {text.see} <span class="visually-hidden">{text.newTab}</span>
          </a>
        )}
      </PageHead>
      <Loaded load={load}>{(saved) => <FrontPageEditor saved={saved} onAdopted={setAdopted} />}</Loaded>
    </div>
  );
}

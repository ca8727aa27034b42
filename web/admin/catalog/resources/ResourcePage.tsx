import type { JSX } from "preact";
import { NotFound } from "../../../ui/NotFound.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import type { PageProps } from "../../parts/page.ts";
import { loadSetup } from "../parts/setup.ts";
import { ResourceEditor } from "./ResourceEditor.tsx";
import { resources as text } from "./strings.ts";

/** Without a slug, a new one. */
export default function ResourcePage({ params: { slug } }: PageProps): JSX.Element {
  return (
    <Loaded load={useLoad(loadSetup, [])}>
      {(setup) => {
        const saved = setup.resources.find((resource) => resource.slug === slug);
        if (slug && !saved) return <NotFound title={text.missing} href="/admin/resources" action={text.toList} />;
        return <ResourceEditor saved={saved} setup={setup} />;
      }}
    </Loaded>
  );
}

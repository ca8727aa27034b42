import type { JSX } from "preact";
import { resources as text } from "../../strings/admin-resources.ts";
import { NotFound } from "../../ui/NotFound.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { loadSetup } from "../catalog/setup.ts";
import type { PageProps } from "../pages.ts";
import { ResourceEditor } from "./ResourceEditor.tsx";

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

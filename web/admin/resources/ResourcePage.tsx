import type { JSX } from "preact";
import { admin } from "../../strings/admin.ts";
import { resources as text } from "../../strings/admin-resources.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import type { PageProps } from "../pages.ts";
import { useSetup } from "./load.ts";
import { ResourceEditor } from "./ResourceEditor.tsx";

/** Without a slug, a new one. */
export default function ResourcePage({ params: { slug } }: PageProps): JSX.Element {
  const load = useSetup();
  const saved = load.data?.resources.find((resource) => resource.slug === slug);
  return (
    <div class="stack">
      <div class="page-head">
        <PageTitle title={slug ? (saved?.name ?? admin.pages.resources) : text.add} />
        <Link class="button quiet" href="/admin/resources">
          {text.all}
        </Link>
      </div>
      <Loaded load={load}>
        {(setup) =>
          slug && !saved ? <Empty>{text.missing}</Empty> : <ResourceEditor key={slug} saved={saved} setup={setup} />
        }
      </Loaded>
    </div>
  );
}

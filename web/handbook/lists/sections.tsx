import { Fragment, type JSX } from "preact";
import type { SectionView } from "../../../domain/handbook/schemas.ts";
import { api } from "../../api/client.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { NoSuchPage } from "../Found.tsx";
import { ManualList } from "./ManualList.tsx";

export function Chapters({ section, heading: Heading }: { section: SectionView; heading: "h2" | "h3" }): JSX.Element {
  return (
    <>
      {section.chapters.map(({ key, title, manuals }) => (
        <Fragment key={key}>
          {title && <Heading>{title}</Heading>}
          <ManualList manuals={manuals} />
        </Fragment>
      ))}
    </>
  );
}

export function SectionPage({ id }: { id: string }): JSX.Element {
  const load = useLoad((signal) => api("GET /api/manuals/navigation", { signal }), []);
  return (
    <Loaded load={load}>
      {({ sections }) => {
        const section = sections.find(({ key }) => key === id);
        if (!section) return <NoSuchPage />;
        return (
          <div class="stack">
            <hgroup>
              <PageTitle title={section.title} />
              {section.description && <p>{section.description}</p>}
            </hgroup>
            <Chapters section={section} heading="h2" />
          </div>
        );
      }}
    </Loaded>
  );
}

import type { JSX } from "preact";
import { sectionPath } from "../../../domain/handbook/vocabulary.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../staff/strings.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link, navigate } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { handbook } from "../strings.ts";
import { FlowCards } from "./flows.tsx";
import { SearchForm } from "./SearchForm.tsx";
import { Chapters } from "./sections.tsx";
import { UpdateList } from "./updates.tsx";

const RECENT_UPDATES = 3;

export function HomePage(): JSX.Element {
  const load = useLoad(async (signal) => {
    const [navigation, flows, updates] = await Promise.all([
      api("GET /api/manuals/navigation", { signal }),
      api("GET /api/flows", { signal }),
      api("GET /api/manuals/updates", { signal }),
    ]);
    if (!navigation.ok) return navigation;
    if (!flows.ok) return flows;
    return updates.ok ? { ...updates, data: { ...navigation.data, ...flows.data, ...updates.data } } : updates;
  }, []);
  return (
    <>
      <hgroup>
        <PageTitle title={admin.sections.handbook} />
        <p>{handbook.name}</p>
      </hgroup>
      <SearchForm onSearch={(q) => navigate(`/search?${new URLSearchParams({ q })}`)} />
      <Loaded load={load}>
        {({ sections, flows, updates }) =>
          sections.length === 0 ? (
            <Empty>{handbook.noManuals}</Empty>
          ) : (
            <>
              {flows.length > 0 && (
                <section class="stack">
                  <h2>{handbook.pages.flows}</h2>
                  <FlowCards flows={flows} />
                </section>
              )}
              {sections.map((section) => (
                <section key={section.key} class="stack home-section">
                  <hgroup>
                    <h2>
                      <Link href={sectionPath(section.key)}>{section.title}</Link>
                    </h2>
                    {section.description && <p>{section.description}</p>}
                  </hgroup>
                  <Chapters section={section} heading="h3" />
                </section>
              ))}
              <section class="stack home-section">
                <h2>
                  <Link href="/updates">{handbook.pages.updates}</Link>
                </h2>
                <UpdateList updates={updates.slice(0, RECENT_UPDATES)} />
              </section>
            </>
          )
        }
      </Loaded>
    </>
  );
}

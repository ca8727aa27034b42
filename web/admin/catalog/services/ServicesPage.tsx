import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { Done, DoneInEditor, type News } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { SampleNotice } from "../parts/SampleNotice.tsx";
import { loadSetup } from "../parts/setup.ts";
import { ArchivedServices, ServiceList } from "./ServiceList.tsx";
import { services as text } from "./strings.ts";

function FirstService({ hasResources }: { hasResources: boolean }): JSX.Element {
  return (
    <div class="card stack narrow">
      <h2>{text.firstTitle}</h2>
      <p class="muted">{text.firstText}</p>
      <p class="cluster">
        <Link class="button primary" href="/admin/start">
          {text.firstRun}
        </Link>
        <Link class="button" href="/admin/new-service">
          {text.firstAdd}
        </Link>
      </p>
      {!hasResources && <Link href="/admin/resources">{text.sharedFirst}</Link>}
    </div>
  );
}

export default function ServicesPage(): JSX.Element {
  const setup = useLoad(loadSetup, []);
  const [news, setNews] = useState<News>();

  async function setArchived(service: SavedService, isArchived: boolean): Promise<void> {
    const params = { slug: service.slug };
    const result = await api(`POST /api/admin/catalog/services/:slug/${isArchived ? "archive" : "unarchive"}`, {
      params,
    });
    if (!result.ok) return setNews({ tone: "warn", text: result.detail });
    await setup.refresh();
    const archived = (
      <div class="action-row">
        <p>{text.list.archivedNamed(service.name)}</p>
        <Button onClick={() => setArchived(service, false)}>{text.list.undo}</Button>
      </div>
    );
    setNews({ text: isArchived ? archived : text.list.broughtBack(service.name) });
  }

  return (
    <div class="stack single-column">
      <PageHead title={admin.pages.services} intro={text.intro}>
        {setup.data?.services.length !== 0 && (
          <Link class="button primary" href="/admin/new-service">
            {text.add}
          </Link>
        )}
      </PageHead>
      <DoneInEditor />
      <Done news={news} />
      <Loaded load={setup}>
        {({ services, resources }) => {
          if (services.length === 0) return <FirstService hasResources={resources.length > 0} />;
          const { offered = [], archived = [] } = Object.groupBy(services, (each) =>
            each.archived ? "archived" : "offered",
          );
          return (
            <>
              <ServiceList
                services={offered}
                resources={resources}
                onArchive={(service) => setArchived(service, true)}
                onOrdered={setup.refresh}
              />
              <ArchivedServices
                services={archived}
                resources={resources}
                onBringBack={(service) => setArchived(service, false)}
              />
              <SampleNotice />
            </>
          );
        }}
      </Loaded>
    </div>
  );
}

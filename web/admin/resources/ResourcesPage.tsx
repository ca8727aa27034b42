import type { JSX } from "preact";
import type { SavedResource } from "../../../domain/api/resources.ts";
import { admin } from "../../strings/admin.ts";
import { resources as text } from "../../strings/admin-resources.ts";
import { formatZone } from "../../strings/format.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { Done } from "./Done.tsx";
import { KINDS } from "./draft.ts";
import { type Setup, servicesUsing, useSetup } from "./load.ts";
import { useEditorsNews } from "./news.ts";
import { formatAvailable } from "./wording.ts";
import "./setup.css";

function Card({ resource, setup }: { resource: SavedResource; setup: Setup }): JSX.Element {
  const users = servicesUsing(setup, resource.slug).map(({ name }) => name);
  return (
    <li class="card stack">
      <h3>
        <Link href={`/admin/resources/${resource.slug}`}>{resource.name}</Link>
      </h3>
      <div class="small">
        {formatAvailable(resource)
          .split("\n")
          .map((line) => (
            <p key={line}>{line}</p>
          ))}
        {resource.hours && <p class="muted">{formatZone(resource.timezone)}</p>}
        {resource.capacity > 1 && <p>{text.atOnce(resource.capacity)}</p>}
      </div>
      <p class="muted small">{users.length > 0 ? `${text.usedBy}: ${users.join(", ")}` : text.unused}</p>
    </li>
  );
}

function Group({ kind, setup }: { kind: SavedResource["kind"]; setup: Setup }): JSX.Element | null {
  const members = setup.resources.filter((each) => each.kind === kind).sort((a, b) => a.name.localeCompare(b.name));
  if (members.length === 0) return null;
  return (
    <section class="stack">
      <h2>{text.groups[kind]}</h2>
      <ul class="plain-list resource-cards">
        {members.map((resource) => (
          <Card key={resource.slug} resource={resource} setup={setup} />
        ))}
      </ul>
    </section>
  );
}

export default function ResourcesPage(): JSX.Element {
  const load = useSetup();
  const news = useEditorsNews();
  return (
    <div class="stack-large">
      <div class="page-head">
        <div>
          <PageTitle title={admin.pages.resources} />
          <p class="muted">{text.intro}</p>
        </div>
        <Link class="button primary" href="/admin/new-resource">
          {text.add}
        </Link>
      </div>
      <Done news={news} />
      <Loaded load={load}>
        {(setup) =>
          setup.resources.length === 0 ? (
            <Empty>{text.none}</Empty>
          ) : (
            KINDS.map((kind) => <Group key={kind} kind={kind} setup={setup} />)
          )
        }
      </Loaded>
    </div>
  );
}

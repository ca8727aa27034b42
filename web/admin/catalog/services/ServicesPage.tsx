import type { JSX } from "preact";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { formatDuration } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { Link } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { EditLink } from "../../editing/EditLink.tsx";
import { DoneInEditor } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { loadSetup } from "../parts/setup.ts";
import { formatRule } from "../parts/wording.ts";
import { availability } from "../strings.ts";
import { namesOf } from "./describe.ts";
import { services as text } from "./strings.ts";

function FirstService({ hasResources }: { hasResources: boolean }): JSX.Element {
  return (
    <div class="card stack narrow">
      <h2>{text.firstTitle}</h2>
      <p class="muted">{text.firstText}</p>
      <p>
        <Link class="button primary" href="/admin/new-service">
          {text.firstAdd}
        </Link>
      </p>
      {!hasResources && <Link href="/admin/resources">{text.sharedFirst}</Link>}
    </div>
  );
}

function ServiceCard({ service, resources }: { service: SavedService; resources: SavedResource[] }): JSX.Element {
  const { slug, name, active, duration, capacityUnit, rules } = service;
  return (
    <li class="card">
      <h2>{name}</h2>
      <div class="small">
        {!active && <p class="switched-off">{availability.inactive}</p>}
        <p>
          {formatDuration(duration.default)} · {text.appointment.units[capacityUnit]}
        </p>
        <p class="muted">{rules.map(formatRule).join("\n") || availability.closed}</p>
        <p class="muted">{namesOf([...service.staff, ...service.resources], resources)}</p>
      </div>
      <div class="cluster">
        <EditLink href={`/admin/services/${slug}`} name={name} />
        {active && (
          <a class="button quiet" href={`/book/${slug}`} aria-label={text.bookingPageOf(name)}>
            {text.bookingPage}
          </a>
        )}
      </div>
    </li>
  );
}

export default function ServicesPage(): JSX.Element {
  const setup = useLoad(loadSetup, []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.services} intro={text.intro}>
        {setup.data?.services.length !== 0 && (
          <Link class="button primary" href="/admin/new-service">
            {text.add}
          </Link>
        )}
      </PageHead>
      <DoneInEditor />
      <Loaded load={setup}>
        {({ services, resources }) =>
          services.length === 0 ? (
            <FirstService hasResources={resources.length > 0} />
          ) : (
            <ul class="plain-list card-grid">
              {services.map((service) => (
                <ServiceCard key={service.slug} service={service} resources={resources} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { SavedService } from "../../../domain/api/catalog.ts";
import type { SavedResource } from "../../../domain/api/resources.ts";
import { admin } from "../../strings/admin.ts";
import { availability } from "../../strings/admin-availability.ts";
import { services as text } from "../../strings/admin-services.ts";
import { formatDuration } from "../../strings/format.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { formatHours, formatWeekdays } from "../availability/wording.ts";
import { MisfitList } from "../catalog/MisfitList.tsx";
import { namesOf } from "./describe.ts";
import { lastSave, loadSetup } from "./load.ts";
import "./services.css";

function SaveOutcome(): JSX.Element | null {
  useLayoutEffect(
    () => () => {
      lastSave.value = null;
    },
    [],
  );
  if (!lastSave.value) return null;
  const { service, conflicts, isReviewComplete } = lastSave.value;
  return (
    <Notice tone={conflicts.length > 0 ? "warn" : "good"}>
      <p>
        <strong>{text.saved(service.name)}</strong> {conflicts.length > 0 && text.conflicts}
      </p>
      {conflicts.length > 0 && <MisfitList misfits={conflicts.map((booking) => ({ booking, reason: "uncovered" }))} />}
      {!isReviewComplete && <p>{text.reviewGoesOn}</p>}
    </Notice>
  );
}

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
  const hours = rules.map((rule) => `${formatWeekdays(rule.weekdays)} · ${formatHours(rule)}`);
  return (
    <li class="card service-card">
      <h2>{name}</h2>
      <div class="small">
        {!active && <p class="service-off">{availability.inactive}</p>}
        <p>
          {formatDuration(duration.default)} · {text.appointment.units[capacityUnit]}
        </p>
        <p class="muted">{hours.join("\n") || availability.closed}</p>
        <p class="muted">{namesOf([...service.staff, ...service.resources], resources)}</p>
      </div>
      <div class="cluster">
        <Link class="button" href={`/admin/services/${slug}`} aria-label={availability.editNamed(name)}>
          {availability.edit}
        </Link>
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
      <div class="page-head">
        <div>
          <PageTitle title={admin.pages.services} />
          <p class="muted">{text.intro}</p>
        </div>
        {setup.data?.services.length !== 0 && (
          <Link class="button primary" href="/admin/new-service">
            {text.add}
          </Link>
        )}
      </div>
      <SaveOutcome />
      <Loaded load={setup}>
        {({ services, resources }) =>
          services.length === 0 ? (
            <FirstService hasResources={resources.length > 0} />
          ) : (
            <ul class="plain-list service-cards">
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

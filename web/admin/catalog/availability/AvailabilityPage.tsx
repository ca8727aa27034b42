import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { BlackoutView, SavedService } from "../../../../domain/catalog/schemas.ts";
import { formatZone } from "../../../language/format.ts";
import { mayActAs } from "../../../staff/session.ts";
import { admin } from "../../../staff/strings.ts";
import { Link } from "../../../ui/router.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { listAddress } from "../../booking/search/filters.ts";
import { loadCatalogSummary } from "../../desk/catalog-summary.ts";
import { EditLink } from "../../editing/EditLink.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { WeekChart } from "../parts/WeekChart.tsx";
import { formatRule, formatTerms, limitsOf } from "../parts/wording.ts";
import { availability as text } from "../strings.ts";
import { EntryList } from "./EntryList.tsx";
import { Exceptions } from "./Exceptions.tsx";
import "./AvailabilityPage.css";

function Service({ service }: { service: SavedService & { blackouts: BlackoutView[] } }): JSX.Element {
  const titleId = useId();
  const rules = service.rules.map((rule) => ({
    title: formatRule(rule),
    text: formatTerms(rule, service),
  }));
  const bookings = listAddress({ service: service.slug, sort: "created" });
  return (
    <section class="card service-hours" aria-labelledby={titleId}>
      <div class="page-head">
        <div>
          <h2 id={titleId}>{service.name}</h2>
          <p class="muted small">{formatZone(service.timezone)}</p>
          {!service.active && <p class="switched-off">{text.inactive}</p>}
        </div>
        <div class="cluster">
          <Link class="button quiet" href={bookings} aria-label={text.bookingsOf(service.name)}>
            {text.bookings}
          </Link>
          {mayActAs("manager") && <EditLink href={`/admin/services/${service.slug}`} name={service.name} />}
        </div>
      </div>
      <div>
        <h3 class="eyebrow">{text.week}</h3>
        <WeekChart rules={service.rules} />
        <EntryList entries={rules} empty={text.closed} />
      </div>
      <div>
        <h3 class="eyebrow">{text.limits}</h3>
        <SummaryList rows={limitsOf(service)} />
      </div>
      <Exceptions service={service} blackouts={service.blackouts} />
    </section>
  );
}

export default function AvailabilityPage(): JSX.Element {
  const summary = useLoad(loadCatalogSummary, []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.availability} intro={text.intro} />
      <Loaded load={summary}>
        {({ services }) =>
          services.some(({ archived }) => !archived) ? (
            services
              .filter(({ archived }) => !archived)
              .map((service) => <Service key={service.slug} service={service} />)
          ) : (
            <Empty>{text.none}</Empty>
          )
        }
      </Loaded>
    </div>
  );
}

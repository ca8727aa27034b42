import type { JSX } from "preact";
import type { SavedService } from "../../../domain/catalog/schemas.ts";
import { dateOfDay, dayOfDate, weekdayOf } from "../../../domain/core/time/days.ts";
import type { Insights } from "../../../domain/insights/routes.ts";
import { api } from "../../api/client.ts";
import { dateIn } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { FormProblems } from "../../ui/fields.tsx";
import { url } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { problemsOf } from "../../ui/useSubmit.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { BarChart } from "./BarChart.tsx";
import { Filters } from "./Filters.tsx";
import { HeatMap } from "./HeatMap.tsx";
import { insights as text } from "./strings.ts";
import "./insights.css";

function Charts(insights: Insights): JSX.Element {
  return (
    <>
      {insights.totals.bookings + insights.totals.waited === 0 && <Notice>{text.nothing}</Notice>}
      <HeatMap {...insights} />
      <div class="insight-charts">
        {(["cancelled", "noShows", "waited"] as const).map((measure) => (
          <BarChart key={measure} measure={measure} totals={insights.totals} intervals={insights.intervals} />
        ))}
      </div>
    </>
  );
}

function Report({ services, usual }: { services: SavedService[]; usual: SavedService }): JSX.Element {
  const asked = url.value.searchParams;
  const service = asked.get("service") || usual.slug;
  const today = dayOfDate(dateIn(Date.now(), (services.find(({ slug }) => slug === service) ?? usual).timezone));
  const monday = today + 1 - weekdayOf(today);
  // Eight whole weeks around today.
  const from = asked.get("from") || dateOfDay(monday - 28);
  const to = asked.get("to") || dateOfDay(monday + 27);
  const choice = { service, from, to };
  const load = useLoad((signal) => api("GET /api/admin/insights", { query: choice, signal }), [service, from, to]);
  const problems = load.failure ? problemsOf(load.failure).filter(({ field }) => field) : [];
  return (
    <>
      <FormProblems.Provider value={problems}>
        <Filters {...{ choice, today }} services={services.map(({ slug, name }) => ({ value: slug, label: name }))} />
      </FormProblems.Provider>
      {problems.length > 0 ? (
        <p class="visually-hidden" role="alert">
          {load.failure?.detail}
        </p>
      ) : (
        <Loaded load={load}>{(insights) => <Charts {...insights} />}</Loaded>
      )}
    </>
  );
}

export default function InsightsPage(): JSX.Element {
  const summary = useLoad((signal) => api("GET /api/admin/availability-summary", { signal }), []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.insights} intro={text.intro} />
      <Loaded load={summary}>
        {({ services }) => {
          const usual = services.find(({ active }) => active) ?? services[0];
          return usual ? <Report services={services} usual={usual} /> : <Empty>{text.noServices}</Empty>;
        }}
      </Loaded>
    </div>
  );
}

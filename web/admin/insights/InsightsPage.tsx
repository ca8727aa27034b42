import type { JSX } from "preact";
import type { SavedService } from "../../../domain/catalog/schemas.ts";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import type { Insights } from "../../../domain/insights/routes.ts";
import { currenciesOf } from "../../../domain/takings/sums.ts";
import { api } from "../../api/client.ts";
import { dateIn } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { FormProblems, type Option } from "../../ui/fields.tsx";
import { url } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { problemsOf } from "../../ui/useSubmit.ts";
import { loadCatalogSummary } from "../desk/catalog-summary.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { BarChart } from "./BarChart.tsx";
import { type Choice, choiceIn } from "./choice.ts";
import { Filters } from "./Filters.tsx";
import { HeatMap } from "./HeatMap.tsx";
import { Shares } from "./Shares.tsx";
import { insights as text } from "./strings.ts";
import { NoTakings, TakingsChart } from "./TakingsChart.tsx";
import "./insights.css";

interface ChartsProps {
  insights: Insights;
  choice: Choice;
  /** Whether anything has a price. A business that takes no money is spared an empty chart. */
  isPriced: boolean;
}

function Charts({ insights, choice, isPriced }: ChartsProps): JSX.Element {
  const { totals, intervals, people, services } = insights;
  const currencies = currenciesOf(totals.takings);
  const hint = text.occupancy.hints[choice.service ? "service" : choice.staff ? "person" : "all"];
  return (
    <>
      {totals.bookings + totals.waited === 0 && <Notice>{text.nothing}</Notice>}
      <div class="insight-main">
        <HeatMap {...insights} hint={hint} />
        {currencies.map((currency) => (
          <TakingsChart key={currency} {...{ currency, totals, intervals }} />
        ))}
        {currencies.length === 0 && isPriced && <NoTakings />}
      </div>
      {people.length > 0 && <Shares by="staff" shares={people} choice={choice} />}
      {services.length > 0 && <Shares by="service" shares={services} choice={choice} />}
      <div class="insight-charts">
        {(["cancelled", "noShows", "waited"] as const).map((measure) => (
          <BarChart key={measure} {...{ measure, totals, intervals }} />
        ))}
      </div>
    </>
  );
}

const optionOf = ({ slug, name }: { slug: string; name: string }): Option => ({ value: slug, label: name });

function Report({ services, people }: { services: SavedService[]; people: Option[] }): JSX.Element {
  const asked = url.value.searchParams;
  const chosen = services.find(({ slug }) => slug === asked.get("service"));
  const zone = (chosen ?? services.find(({ active }) => active) ?? services[0])?.timezone ?? "UTC";
  const today = dayOfDate(dateIn(Date.now(), zone));
  const choice = choiceIn(asked, today);
  const load = useLoad((signal) => api("GET /api/admin/insights", { query: choice, signal }), Object.values(choice));
  const problems = load.failure ? problemsOf(load.failure).filter(({ field }) => field) : [];
  const isPriced = (chosen ? [chosen] : services).some(({ price }) => price !== null);
  return (
    <>
      <FormProblems.Provider value={problems}>
        <Filters {...{ choice, today, people }} services={services.map(optionOf)} />
      </FormProblems.Provider>
      {problems.length > 0 ? (
        <p class="visually-hidden" role="alert">
          {load.failure?.detail}
        </p>
      ) : (
        <Loaded load={load}>{(insights) => <Charts {...{ insights, choice, isPriced }} />}</Loaded>
      )}
    </>
  );
}

export default function InsightsPage(): JSX.Element {
  const summary = useLoad(loadCatalogSummary, []);
  const team = useLoad((signal) => api("GET /api/admin/resources", { signal }), []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.insights} intro={text.intro} />
      <Loaded load={summary}>
        {({ services }) =>
          services.length === 0 ? (
            <Empty>{text.noServices}</Empty>
          ) : (
            <Loaded load={team}>
              {({ resources }) => (
                <Report services={services} people={resources.filter(({ kind }) => kind === "staff").map(optionOf)} />
              )}
            </Loaded>
          )
        }
      </Loaded>
    </div>
  );
}

import type { JSX } from "preact";
import type { CashUp } from "../../../domain/takings/routes.ts";
import { currenciesOf } from "../../../domain/takings/sums.ts";
import { api } from "../../api/client.ts";
import { formatDateTime, formatDay, formatZone, localZone } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { brand } from "../../ui/brand.ts";
import { url } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { Balances } from "./Balances.tsx";
import { DayPicker } from "./DayPicker.tsx";
import { Entries } from "./Entries.tsx";
import { takings as text } from "./strings.ts";
import { Takings, TipsByPerson } from "./Takings.tsx";
import { Till } from "./Till.tsx";
import "./cash-up.css";
import "./print.css";

function Sheet({ sheet }: { sheet: CashUp }): JSX.Element {
  const { date, timezone, totals, tips, entries } = sheet;
  const currencies = currenciesOf(totals);
  const titleOf = ({ title, inCurrency }: Pick<typeof text.till, "title" | "inCurrency">, currency: string): string =>
    currencies.length > 1 ? inCurrency(currency) : title;
  return (
    <>
      {totals.length === 0 ? (
        <Empty>{text.takings.none}</Empty>
      ) : (
        <div class="sheet-summary">
          {currencies.map((currency) => (
            <Takings key={currency} title={titleOf(text.takings, currency)} {...{ currency, totals }} />
          ))}
          {totals
            .filter(({ method }) => method === "cash")
            .map((cash) => (
              <Till key={`${date} ${cash.currency}`} title={titleOf(text.till, cash.currency)} {...{ date, cash }} />
            ))}
          {tips.length > 0 && <TipsByPerson tips={tips} />}
        </div>
      )}
      <Balances {...sheet} />
      {entries.length > 0 && <Entries {...sheet} />}
      <p class="sheet-foot muted small">
        {[brand("name"), text.printedAt(formatDateTime(Date.now(), timezone)), formatZone(timezone)]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </>
  );
}

export default function CashUpPage(): JSX.Element {
  const asked = url.value.searchParams;
  const query = { date: asked.get("date") || undefined, timezone: asked.get("timezone") || undefined };
  const load = useLiveLoad(
    (signal) => api("GET /api/admin/takings/day", { query, signal }),
    [query.date, query.timezone],
  );
  const { data } = load;
  const zone = data && data.timezone !== localZone ? ` · ${formatZone(data.timezone)}` : "";
  return (
    <div class="stack cash-up">
      <PageHead title={admin.pages.cashUp} intro={data ? formatDay(data.date) + zone : "\u00a0"}>
        <div class="sheet-tools unprinted">
          <DayPicker date={query.date ?? data?.date ?? ""} />
          <Button variant="primary" busy={!data} onClick={() => print()}>
            {text.print}
          </Button>
        </div>
      </PageHead>
      <StaleNotice load={load} />
      <Loaded load={load}>{(sheet) => <Sheet sheet={sheet} />}</Loaded>
    </div>
  );
}

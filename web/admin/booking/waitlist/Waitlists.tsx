import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { WaitlistSummary } from "../../../../domain/booking/waitlist/routes.ts";
import { api } from "../../../api/client.ts";
import { formatDay } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { SelectField } from "../../../ui/fields.tsx";
import { navigate, url } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLiveLoad } from "../../desk/live.ts";
import { desk } from "../../desk/strings.ts";
import { REMOVE } from "../parts/decisions.tsx";
import { RequestList } from "../requests/RequestList.tsx";
import type { Ask } from "../requests/useAnswers.tsx";
import { waitlist as text } from "./strings.ts";

const PAGE_SIZE = 50;

const searchOf = ({ service, date }: WaitlistSummary): string => `?${new URLSearchParams({ service, date })}`;

/** One service-day's waiters as its ledger has them, so the order is exact. */
function Line({ line: { service, date }, ask }: { line: WaitlistSummary; ask: Ask }): JSX.Element {
  const [offset, setOffset] = useState(0);
  const query = { service, date, offset, limit: PAGE_SIZE };
  const page = useLiveLoad((signal) => api("GET /api/admin/waitlist", { query, signal }), [offset]);
  const { waiters = [], total = 0 } = page.data ?? {};
  const hasMore = offset + PAGE_SIZE < total;
  return (
    <>
      <Loaded load={page}>
        {() => <RequestList requests={waiters} none={text.nobody} actions={[REMOVE]} ask={ask} />}
      </Loaded>
      {(offset > 0 || hasMore) && (
        <div class="cluster">
          <Button busy={offset === 0} onClick={() => setOffset(offset - PAGE_SIZE)}>
            {desk.previousPage}
          </Button>
          <Button busy={!hasMore} onClick={() => setOffset(offset + PAGE_SIZE)}>
            {desk.nextPage}
          </Button>
          {waiters.length > 0 && <p class="muted small">{text.range(offset + 1, offset + waiters.length, total)}</p>}
        </div>
      )}
    </>
  );
}

export function Waitlists({ lines, ask }: { lines: WaitlistSummary[]; ask: Ask }): JSX.Element {
  const chosen = lines.find((line) => searchOf(line) === url.value.search) ?? lines[0];
  if (!chosen) return <RequestList requests={[]} none={text.noLines} actions={[]} ask={ask} />;
  const options = lines.map((line) => ({
    value: searchOf(line),
    label: text.line(formatDay(line.date, { dateStyle: "medium" }), line.serviceName, line.waiters),
  }));
  return (
    <>
      <SelectField
        name="line"
        label={text.day}
        options={options}
        value={searchOf(chosen)}
        onChange={(search) => navigate(url.value.pathname + search, { replace: true })}
      />
      <Line key={searchOf(chosen)} line={chosen} ask={ask} />
    </>
  );
}

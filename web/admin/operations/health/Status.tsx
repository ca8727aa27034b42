import type { JSX } from "preact";
import { formatReference } from "../../../../domain/core/reference.ts";
import type { HomeHealth } from "../../../../domain/operations/health/routes.ts";
import { type Answer, api } from "../../../api/client.ts";
import { formatDay, formatTime, localZone } from "../../../language/format.ts";
import { locale } from "../../../language/locale.ts";
import { Button } from "../../../ui/Button.tsx";
import { ErrorSummary } from "../../../ui/Form.tsx";
import { Link } from "../../../ui/router.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { ReferenceLink } from "../../booking/parts/ReferenceLink.tsx";
import { type Retry, useRetry } from "../../booking/parts/useRetry.ts";
import { trail } from "../../desk/replay/strings.ts";
import { type Figure, Figures } from "../../parts/Figures.tsx";
import { health } from "./strings.ts";

const text = health.status;
const COUNTS = ["openIntents", "pendingReleases", "waitingDeliveries", "parkedDeliveries"] as const;

type Trail = Pick<HomeHealth, "subject"> & { reference: string };

const nameOf = ({ subject, reference }: Trail): string =>
  subject === "customer" ? text.customer : formatReference(reference);

const TrailLink = ({ subject, reference }: Trail): JSX.Element =>
  subject === "booking" ? (
    <ReferenceLink reference={reference} />
  ) : (
    <Link href={`/admin/${subject}s/${reference}`}>{nameOf({ subject, reference })}</Link>
  );

const isTroubled = (home: HomeHealth): boolean => home.failing.length > 0 || home.parkedDeliveries > 0;

function Totals({ homes }: { homes: HomeHealth[] }): JSX.Element {
  const lagSeconds = Math.max(0, ...homes.map((home) => home.projectionLagMs)) / 1000;
  const lag = text.seconds(lagSeconds.toLocaleString(locale, { maximumFractionDigits: 1 }));
  const counts = COUNTS.map((name): Figure => [text.counts[name], homes.reduce((sum, home) => sum + home[name], 0)]);
  return <Figures figures={[[text.lag, lag], ...counts]} />;
}

function TroubledDay({ home, retry }: { home: HomeHealth; retry: Retry<Trail> }): JSX.Element {
  const { subject } = home;
  const failures = new Set(home.failing.map((task) => text.tasks[task] ?? text.otherTask));
  return (
    <>
      <h3>{subject === "booking" ? `${home.serviceName} · ${formatDay(home.date)}` : text[subject]}</h3>
      <ul class="ruled-list">
        {[...failures].map((failure) => (
          <li key={failure}>{failure}</li>
        ))}
        {home.parked.map(({ reference, notice, attempts }, index) => (
          <li key={index} class="action-row">
            <span>
              <TrailLink {...{ subject, reference }} /> · {trail.notices[notice]} · {text.attempts(attempts)}
            </span>
            <Button
              aria-label={text.retryOne(trail.notices[notice], nameOf({ subject, reference }))}
              busy={retry.busy}
              onClick={() => retry.start([{ subject, reference }])}
            >
              {text.retry}
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}

function Report({
  report,
  retry,
}: {
  report: Answer<"GET /api/admin/ledger/health">;
  retry: Retry<Trail>;
}): JSX.Element {
  const { at, homes, unchecked, isDatabaseUp } = report;
  const troubled = homes.filter(isTroubled);
  const parked = troubled.flatMap(({ subject, parked }) => parked.map(({ reference }) => ({ subject, reference })));
  return (
    <>
      {!isDatabaseUp && <Notice tone="danger">{text.databaseDown}</Notice>}
      {troubled.length > 0 && <Notice tone="warn">{text.troubled(troubled.length)}</Notice>}
      {unchecked > 0 && <Notice tone="warn">{text.unchecked(unchecked)}</Notice>}
      {isDatabaseUp && troubled.length + unchecked === 0 && <Notice tone="good">{text.fine}</Notice>}
      <Totals homes={homes} />
      {troubled.map((home) => (
        <TroubledDay key={`${home.service} ${home.date}`} home={home} retry={retry} />
      ))}
      {parked.length > 1 && (
        <div>
          <Button variant="primary" busy={retry.busy} onClick={() => retry.start(parked)}>
            {text.retryAll}
          </Button>
        </div>
      )}
      <p class="muted small">{text.checkedAt(formatTime(at, localZone))}</p>
    </>
  );
}

export function Status(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/ledger/health", { signal }), []);
  const retry = useRetry((body: Trail) => api("POST /api/admin/ledger/retry-deliveries", { body }), load.reload);
  return (
    <section class="card stack" aria-labelledby="status-title">
      <div class="action-row">
        <h2 id="status-title">{text.title}</h2>
        <Button busy={load.loading} onClick={load.reload}>
          {text.refresh}
        </Button>
      </div>
      <ErrorSummary problems={retry.problems} />
      {retry.queued !== undefined && <Notice>{text.retried(retry.queued)}</Notice>}
      <Loaded load={load}>{(report) => <Report report={report} retry={retry} />}</Loaded>
    </section>
  );
}

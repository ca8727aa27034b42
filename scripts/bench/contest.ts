// The product beside the baseline.
import { startBaseline } from "./baseline/start.ts";
import { type Finding, shown } from "./finding.ts";
import { startProduct } from "./product.ts";
import { interleave, median, withServer } from "./rounds.ts";
import { book, type Crowd, openSlot, type Side, type Timing } from "./side.ts";
import type { Workload } from "./workload.ts";

const RUSH_SEATS = 100;

/** After a round that warms both up and is not counted. */
function contest(runs: number, crowd: Crowd): Promise<[product: Timing[], baseline: Timing[]]> {
  const run = async (side: Side): Promise<Timing> => book(side, await openSlot(side, crowd.winners), crowd);
  return withServer(startBaseline(), (baseline) =>
    withServer(startProduct(), async (product) => {
      await interleave(1, [product, baseline], run);
      return interleave(runs, [product, baseline], run);
    }),
  );
}

function costsOf([product, baseline]: [Timing[], Timing[]], guests: number): Finding["figures"] {
  const cpuMsPerRequest = (timings: Timing[]): number => median(timings.map(({ cpuMs }) => cpuMs / guests));
  return { productCpuMsPerRequest: cpuMsPerRequest(product), baselineCpuMsPerRequest: cpuMsPerRequest(baseline) };
}

export async function measureCommits({ runs, commits }: Workload): Promise<Finding[]> {
  const timings = await contest(runs, { guests: commits, winners: commits });
  const [productRuns = [], baselineRuns = []] = timings.map((side) =>
    side.map(({ caughtUpMs }) => (1000 * commits) / caughtUpMs),
  );
  const [productPerSecond, baselinePerSecond] = [median(productRuns), median(baselineRuns)];
  const ratio = productPerSecond / baselinePerSecond;
  const figures = { ratio, productPerSecond, baselinePerSecond, productRuns, baselineRuns };
  return [
    {
      key: "commit",
      work: "Commits on one slot, until the read tables have caught up",
      result: `${shown(productPerSecond)}/s against the baseline's ${shown(baselinePerSecond)}/s: ${shown(ratio, 2)}×`,
      target: "at least 1×",
      isMet: ratio >= 1,
      figures: { ...figures, ...costsOf(timings, commits) },
    },
  ];
}

export async function measureRush({ runs, rushGuests }: Workload): Promise<Finding[]> {
  const timings = await contest(runs, { guests: rushGuests, winners: RUSH_SEATS });
  const [productRuns = [], baselineRuns = []] = timings.map((side) => side.map(({ lastAnswerMs }) => lastAnswerMs));
  const [productMs, baselineMs] = [median(productRuns), median(baselineRuns)];
  const ratio = baselineMs / productMs;
  return [
    {
      key: "rush",
      work: `${shown(rushGuests)} guests for ${RUSH_SEATS} seats, until the last answer`,
      result: `${shown(productMs)} ms against the baseline's ${shown(baselineMs)} ms: ${shown(ratio, 2)}× as fast`,
      target: "at least 2×",
      isMet: ratio >= 2,
      figures: { ratio, productMs, baselineMs, productRuns, baselineRuns, ...costsOf(timings, rushGuests) },
    },
  ];
}

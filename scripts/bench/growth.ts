// Whether a request costs more in a large store than in a small one, in CPU time and in rows read.
import { type Finding, growthFinding, MOST_GROWTH, shown } from "./finding.ts";
import type { Product } from "./product.ts";
import { cpuMsOfEach } from "./reads.ts";
import { rowsReadBy } from "./rows-read.ts";

export interface Probe {
  key: string;
  work: string;
  path: string;
}

/** What the admin gets at a path. */
export async function answerAt<Body>({ url, adminSecret }: Product, path: string): Promise<Body> {
  const response = await fetch(url + path, { headers: { authorization: `Bearer ${adminSecret}` } });
  return (await response.json()) as Body;
}

export async function compareGrowth(
  products: [small: Product, large: Product],
  probes: readonly Probe[],
  runs: number,
  requests?: number,
): Promise<Finding[]> {
  const paths = probes.map(({ path }) => path);
  const [smallCounts, largeCounts] = [await rowsReadBy(products[0], paths), await rowsReadBy(products[1], paths)];
  const findings: Finding[] = [];
  for (const [index, { key, work, path }] of probes.entries()) {
    const time = growthFinding(key, work, ...(await cpuMsOfEach(runs, products, path, requests)));
    const [smallRows = 0, largeRows = 0] = [smallCounts[index], largeCounts[index]];
    const rowsRatio = largeRows / smallRows;
    findings.push({
      ...time,
      result: `${time.result}; ${shown(largeRows)} against ${shown(smallRows)} rows: ${shown(rowsRatio, 2)}×`,
      isMet: time.isMet && rowsRatio <= MOST_GROWTH,
      figures: { ...time.figures, smallRows, largeRows, rowsRatio },
    });
  }
  return findings;
}

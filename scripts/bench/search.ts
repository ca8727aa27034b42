// The product alone: what a search costs in a large store and in one a tenth of its size.
import assert from "node:assert/strict";
import { fill, makeTemplate, TEMPLATE } from "./copies.ts";
import type { Finding } from "./finding.ts";
import { answerAt, compareGrowth } from "./growth.ts";
import { FIRST_NAMES, RARE_GUEST, varyGuests } from "./people.ts";
import { type Product, startProduct } from "./product.ts";
import { withServer } from "./rounds.ts";
import type { Workload } from "./workload.ts";

const SERVICES = 4;
const PAGE = 50;
const SUGGESTIONS = 8;

const [COMMON = "", OCCASIONAL = ""] = [FIRST_NAMES[0], FIRST_NAMES[20]];
const LETTERS = OCCASIONAL.slice(0, 3);

interface Case {
  title: string;
  list?: "customers";
  query: Record<string, string>;
  /** How many it must find; by default, some. */
  found?: number;
}

const CASES: Record<string, Case> = {
  Rare: { title: "a rare name", query: { q: "Rarität Jörg" }, found: 3 },
  Address: { title: "an address", query: { q: `<${RARE_GUEST.email}>` }, found: 3 },
  Number: { title: "a number", query: { q: "0171 5550101" }, found: 3 },
  Miss: { title: "a miss", query: { q: "Nemo Nusquam" }, found: 0 },
  Common: { title: "a common name", query: { q: COMMON }, found: PAGE },
  Letters: { title: "three letters", query: { q: LETTERS } },
  Digits: { title: "three digits", query: { q: "482" } },
  Service: { title: "three letters in one service", query: { q: LETTERS, service: TEMPLATE.service } },
  ByStart: { title: "three letters, by start", query: { q: LETTERS, sort: "start" } },
  CustomerLetters: { title: "customers by three letters", list: "customers", query: { q: LETTERS } },
  CustomerNumber: { title: "customers by a number", list: "customers", query: { q: "5550101" }, found: 1 },
};

const pathOf = ({ list, query }: Case): string =>
  `/api/admin/${list ?? "bookings"}?${new URLSearchParams({ ...query, limit: String(list ? SUGGESTIONS : PAGE) })}`;

async function checkAnswer(product: Product, each: Case): Promise<void> {
  const count =
    (await answerAt<Record<string, unknown[]>>(product, pathOf(each)))[each.list ?? "bookings"]?.length ?? 0;
  assert(each.found === undefined ? count > 0 : count === each.found, `${each.title} found ${count}`);
}

async function compare(runs: number, products: [small: Product, large: Product]): Promise<Finding[]> {
  for (const product of products) for (const each of Object.values(CASES)) await checkAnswer(product, each);
  const probes = Object.entries(CASES).map(([key, each]) => ({
    key: `search${key}`,
    work: `Search: ${each.title}`,
    path: pathOf(each),
  }));
  return compareGrowth(products, probes, runs);
}

export async function measureSearch({ runs, history }: Workload): Promise<Finding[]> {
  const template = await withServer(startProduct(), (product) => makeTemplate(product, SERVICES));
  const populate = (product: Product, size: number): Promise<void> =>
    fill(product, template, size, { services: SERVICES, vary: varyGuests() });
  return withServer(startProduct(), (small) =>
    withServer(startProduct(), async (large) => {
      await Promise.all([populate(small, history / 10), populate(large, history)]);
      return compare(runs, [small, large]);
    }),
  );
}

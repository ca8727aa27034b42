import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { SORTS } from "../../domain/plans/listing.ts";
import { statusOf } from "../../domain/plans/periods.ts";
import { SUBSCRIPTION_STATUSES } from "../../domain/plans/vocabulary.ts";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { streamSubscriptions } from "./export.ts";
import { readSubscriptions, selectionOf } from "./read-subscriptions.ts";

async function makePlan(slug, settings) {
  bodyOf(await asStaff("PUT", `/plans/${slug}`, { name: slug, timezone: "UTC", services: [], ...settings }));
}
async function claim(plan, name, fields) {
  const body = { name, email: "guest@example.com", consent: true, ...fields };
  const { subscription, manageToken } = bodyOf(await call("POST", `/api/plans/${plan}/claim`, { body }));
  return { reference: subscription.reference, token: manageToken };
}
const act = async ({ reference }, action, body = {}) =>
  bodyOf(await asStaff("POST", `/subscriptions/${reference}/${action}`, body));
const list = async (query) => bodyOf(await asStaff("GET", `/subscriptions?${query}`));
const names = async (query) => (await list(`sort=name&${query}`)).subscriptions.map(({ name }) => name).join("");
const projected = (query, expected) => eventually(async () => expect(await names(query)).toBe(expected));

test("the status filter agrees with the domain at every moment at which a status changes", async () => {
  await makePlan("term", { requiresApproval: true, trialDays: 7, termMonths: 2, autoRenew: false });
  const all = [];
  for (const name of "ABCDE") all.push(await claim("term", name, { startsOn: name === "E" ? undefined : TUESDAY }));
  await act(all[1], "reject");
  for (const each of all.slice(2)) await act(each, "approve");
  await act(all[3], "suspend", { until: "2038-06-25" });
  await act(all[4], "cancel");
  await projected("plans=term&status=canceled", "E");
  await projected("plans=term&status=inactive", "ABCD");

  const rowsAt = async (nowMs, status) => {
    const selection = await selectionOf(env.DB, { plans: ["term"], sort: "name", status }, nowMs);
    return (await readSubscriptions(env.DB, selection, { limit: 9 })).rows;
  };
  const rows = await rowsAt(0);
  const edges = [TUESDAY, "2038-06-22", "2038-06-25", "2038-08-22"].map(Date.parse);
  const seen = new Set();
  for (const nowMs of [Date.now(), ...edges.flatMap((edge) => [edge - 1, edge])]) {
    for (const status of SUBSCRIPTION_STATUSES) {
      const found = await rowsAt(nowMs, status);
      expect(found).toEqual(rows.filter((each) => statusOf(each, nowMs) === status));
      if (found.length > 0) seen.add(status);
    }
  }
  expect(seen).toEqual(new Set(SUBSCRIPTION_STATUSES));
});

test("filters by each plan's own dates, by search, reference and campaign, and pages in every order", async () => {
  await makePlan("east", { timezone: "Asia/Tokyo", termMonths: 1, autoRenew: false });
  await makePlan("west", { timezone: "America/Los_Angeles" });
  const a = await claim("east", "A", { startsOn: "2038-06-15", utm: { source: "flyer" } });
  await claim("west", "b", { startsOn: "2038-06-15", phone: "+81 90-1234-5678" });
  const c = await claim("east", "C", { startsOn: "2038-06-16" });
  const plans = "plans=east,west";
  await projected(plans, "AbC");
  expect(await names(`${plans}&startsFrom=2038-06-15&startsTo=2038-06-15`)).toBe("Ab");
  expect(await names(`${plans}&endsFrom=2038-07-16`)).toBe("C");
  expect(await names(`${plans}&endsTo=2038-07-15`)).toBe("A");
  expect(await names("q=1234-5678")).toBe("b");
  expect(await names("utmSource=flyer")).toBe("A");
  expect(await names(`references=${a.reference.toLowerCase()},${c.reference},none`)).toBe("AC");
  expect((await list(`${plans}&sort=-endsAt`)).subscriptions.map(({ name }) => name)).toEqual(["b", "C", "A"]);
  for (const sort of SORTS) {
    const first = await list(`${plans}&sort=${sort}&limit=1`);
    const rest = await list(`${plans}&sort=${sort}&limit=2&cursor=${encodeURIComponent(first.nextCursor)}`);
    expect({ ...rest, subscriptions: [...first.subscriptions, ...rest.subscriptions] }).toEqual(
      await list(`${plans}&sort=${sort}`),
    );
  }
  for (const parameter of ["cursor", "include", "sort", "status", "endsTo"]) {
    const { body } = await asStaff("GET", `/subscriptions?${parameter}=nonsense`);
    expect(body.errors[0].source.parameter).toContain(parameter);
  }
});

test("includes only the relations that are asked for, and exports text as text across pages", async () => {
  const service = await makeService();
  const price = { amountMinor: 4500, currency: "EUR" };
  await makePlan("card", { services: [service], quota: { bookings: 10, per: "total" }, price });
  await book(service, at(TUESDAY, "10:00"), { subscription: await claim("card", "=1+1") });
  await claim("card", "見本, 花子");
  await eventually(async () =>
    expect((await list("plans=card&sort=name&include=plan,usage,invoices")).subscriptions).toMatchObject([
      { terms: { slug: "card" }, usage: [{ used: 1, limit: 10 }], invoices: [{ totalMinor: 4500 }] },
      { usage: [{ used: 0 }] },
    ]),
  );
  expect((await list("plans=card")).subscriptions[0]).not.toHaveProperty("invoices");

  const file = bodyOf(await asStaff("GET", "/subscriptions.csv?plans=card&sort=name"));
  expect(file.trim().split("\r\n")).toEqual([
    expect.stringMatching(/^reference,plan,plan_name,status,name,/),
    expect.stringMatching(/,active,'=1\+1,.*,45.00,45.00,EUR,/),
    expect.stringContaining('"見本, 花子"'),
  ]);
  expect(await new Response(await streamSubscriptions(env.DB, { plans: ["card"], sort: "name" }, 1)).text()).toBe(file);
});

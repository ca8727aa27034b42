import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { countedShareOf } from "../../domain/customers/limit.ts";
import { nameOfCustomer } from "../../domain/schedule/keepers.ts";
import { Customer } from "../objects/customer.ts";
import { readGroup } from "../platform/customer-group.ts";
import { customer, directory } from "../platform/stubs.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { holdCall } from "../testing/objects.ts";
import { CustomerJournal } from "./journal.ts";
import { newGuest, on } from "./testing/customers.ts";

afterEach(() => vi.restoreAllMocks());

const actor = { type: "staff" };

async function add() {
  const { id, name, email } = bodyOf(await asStaff("POST", "/customers", newGuest())).customer;
  return { id, details: { name, email, reading: null, phone: null } };
}

const groupOf = async ({ id }) => (await readGroup(env, id)).ids;

test("a customer can still be merged after the one who was to remain was erased half way", async () => {
  const [erased, other, next] = [await add(), await add(), await add()];
  const barrier = holdCall(
    CustomerJournal.prototype,
    "execute",
    "before",
    ({ command }) => command.type === "merge_into",
  );
  const merging = directory(env).regroup({ type: "merge", actor, remaining: erased, other });
  await barrier.reached();
  await customer(env, erased.id).erase({ actor, customers: [erased.id] });
  barrier.open();
  await merging;
  await on(next.id, "merge", { other: other.id });
  expect(await groupOf(other)).toEqual([next.id, other.id]);
});

test("an unmerge undoes the merge that stands, and not only the half of an earlier one", async () => {
  const [top, middle, other] = [await add(), await add(), await add()];
  await customer(env, top.id).execute({ command: { type: "merge", other: other.id, actor, known: top.details } });
  await on(middle.id, "merge", { other: other.id });
  await on(top.id, "merge", { other: middle.id });
  await on(top.id, "unmerge", { other: other.id });
  expect([await groupOf(top), await groupOf(other)]).toEqual([[top.id, middle.id], [other.id]]);
});

test("the repeat of a merge or an unmerge succeeds, and undoes nothing that came after it", async () => {
  const [remaining, other] = [await add(), await add()];
  const send = (type, key) =>
    directory(env).regroup({ type, actor, remaining, other, idempotency: { key, fingerprint: type } });
  const steps = [];
  for (const [type, key] of [
    ["merge", "first"],
    ["unmerge", "second"],
    ["unmerge", "second"],
    ["merge", "first"],
    ["merge", "third"],
    ["unmerge", "second"],
  ])
    steps.push([await send(type, key), (await groupOf(other)).length]);
  expect(steps).toEqual([2, 1, 1, 1, 2, 2].map((size) => [null, size]));
});

test("a claim that one copy of its call was granted is not given up by a slower copy", async () => {
  const [own, other] = [await add(), await add()];
  await on(own.id, "merge", { other: other.id });
  const allowance = { fromMs: 0, toMs: 2, bookings: 1 };
  const claim = ({ id }, reference) =>
    customer(env, id).claim(
      { reference, claimId: "claim" },
      { ...countedShareOf(1, 1), keeper: nameOfCustomer(id), limit: null, allowance },
    );
  expect(await claim(other, "EARLIER")).toBe(true);
  const barrier = holdCall(Customer.prototype, "ownUsage", "before");
  const slow = claim(own, "LATER");
  await barrier.reached();
  await on(own.id, "unmerge", { other: other.id });
  const copy = claim(own, "LATER");
  await customer(env, own.id).record();
  barrier.open();
  expect([await slow, await copy]).toEqual([false, true]);
  expect(await customer(env, own.id).ownUsage(null)).toHaveLength(1);
});

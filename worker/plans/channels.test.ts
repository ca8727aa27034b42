import { expect, onTestFinished, test, vi } from "vitest";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { mockMail } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";

// It stays for the whole file, so that not even a late retry leaves the test.
const fetched = vi.fn(async () => new Response());
vi.stubGlobal("fetch", fetched);

async function claim(slug, settings, fields) {
  bodyOf(await asStaff("PUT", `/plans/${slug}`, { name: "Eight", timezone: "Asia/Tokyo", services: [], ...settings }));
  const body = { name: "Sample Guest", email: "guest@example.com", consent: true, ...fields };
  const { subscription, ...links } = bodyOf(await call("POST", `/api/plans/${slug}/claim`, { body }));
  const path = `/subscriptions/${subscription.reference}`;
  const act = async (action, details = {}) => bodyOf(await asStaff("POST", `${path}/${action}`, details));
  return { ...subscription, ...links, act, read: async () => bodyOf(await asStaff("GET", path)) };
}

const sentTo = (send, { reference }) => send.mock.calls.flat().filter((each) => each.reference === reference);

test("the subscriber hears of each step in order, and the trail keeps no token", async () => {
  const send = mockMail();
  const claimed = await claim("approved", { requiresApproval: true, price: { amountMinor: 4500, currency: "EUR" } });
  await claimed.act("approve");
  await claimed.act("suspend", { until: "2038-06-15", reason: "Away" });
  for (const action of ["resume", "cancel", "revoke"]) await claimed.act(action);
  await eventually(async () => expect((await claimed.read()).notifications).toHaveLength(7));
  const messages = sentTo(send, claimed);
  expect(messages.map(({ subject }) => subject.replace(": Eight", ""))).toEqual([
    "Request received",
    "Your subscription",
    "Invoice",
    "Paused",
    "Resumed",
    "Cancelled",
    "Continuing",
  ]);
  for (const { text, html } of messages) for (const part of [text, html]) expect(part).toContain(claimed.manageUrl);
  expect(messages[2].text).toContain("Amount: €45.00");
  expect(messages[3].text).toMatch(/Paused until: Tuesday, June 15, 2038.*Tokyo.*\nReason: Away/);
  expect(messages[5].text).toContain("Ends: ");
  expect(JSON.stringify(await claimed.read())).not.toContain(claimed.manageToken);
});

test("one that starts at once gets one message, and one that is rejected gets no link, in their language", async () => {
  const send = mockMail();
  const started = await claim("open", {}, { locale: "ja" });
  const rejected = await claim("closed", { requiresApproval: true }, { locale: "ja" });
  await rejected.act("reject");
  await eventually(() => expect([started, rejected].map((each) => sentTo(send, each).length)).toEqual([1, 2]));
  expect(sentTo(send, started)[0].subject).toBe("【ご契約のご案内】Eight");
  expect(sentTo(send, rejected)[1].text).not.toContain(rejected.manageToken);
});

test("an endpoint gets the types that it chose, signed, and they can be sent again from its log", async () => {
  const types = ["subscription.approved", "subscription.cancelled"];
  const { webhook } = bodyOf(await asStaff("POST", "/webhooks", { url: "https://receiver.mock/hook", types }));
  onTestFinished(() => asStaff("DELETE", `/webhooks/${webhook.id}`));
  const path = `/webhooks/${webhook.id}/deliveries`;
  const log = async (query = "") => bodyOf(await asStaff("GET", `${path}?${query}`));
  const { reference, act } = await claim("hooked");
  await act("cancel");
  await eventually(async () => expect((await log()).deliveries).toHaveLength(2));
  const requests = () => fetched.mock.calls.map(([, request]) => request);
  expect(requests().map(({ body }) => JSON.parse(body))).toMatchObject([
    { type: types[0], data: { subscription: { reference, status: "active" } } },
    { type: types[1], data: { subscription: { status: "canceled" }, actor: "staff" } },
  ]);
  expect(requests()[0].headers["webhook-signature"]).toMatch(/^v1,/);

  const [older] = (await log(`cursor=${(await log("limit=1")).nextCursor}`)).deliveries;
  expect(older).toMatchObject({ subject: "subscription", reference, type: types[0], status: "sent" });
  const again = (fields) =>
    asStaff("POST", path, { subject: "subscription", reference, about: older.about, ...fields });
  expect(outcomeOf(await again({ about: 1 }))).toBe("invalid_transition");
  expect(outcomeOf(await again({ reference: "000000000000" }))).toBe("not_found");
  bodyOf(await again());
  await eventually(() => expect(requests()).toHaveLength(3));
  expect(requests()[2].body).toBe(requests()[0].body);
  expect(requests()[2].headers["webhook-id"]).toBe(requests()[0].headers["webhook-id"]);
});

import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { LIMITS } from "../../domain/core/limits.ts";
import { participantTokenOf } from "../../domain/core/token.ts";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import { at, book, detailOf, makeService, SETTINGS, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { changeService } from "../testing/resources.ts";

const ja = (words) => ({ translations: { ja: words } });
const LENGTH = {
  key: "length",
  label: "Hair length",
  type: "choice",
  options: ["Short", "Medium", "Long"],
  ...ja({ label: "髪の長さ", optionLabels: ["短い", "", "長い"] }),
};
const WASH = { key: "wash", name: "Wash", amountMinor: 500, ...ja({ name: "シャンプー" }) };
const CUT = {
  name: "Cut",
  description: "With a wash.",
  ...ja({ name: "カット" }),
  location: { address: "1 Sample Street", ...ja({ address: "見本通り1" }) },
  price: { amountMinor: 4000, currency: "JPY" },
  questions: [LENGTH],
  addOns: [WASH],
};
const CHOSEN = { answers: { length: "Long" }, addOns: [{ key: "wash" }] };

const listed = async (slug, query = "", headers = {}) =>
  bodyOf(await call("GET", `/api/services${query}`, { headers })).services.find((each) => each.slug === slug);
const inJapanese = (slug) => listed(slug, "?locale=ja");
const saved = async (slug) =>
  bodyOf(await asStaff("GET", "/availability-summary")).services.find((each) => each.slug === slug);
const managed = async ({ reference, token }, query = "") =>
  bodyOf(await call("GET", `/api/bookings/manage/${reference}?token=${token}${query}`));
const trySaving = (slug, settings) => asStaff("PUT", `/services/${slug}`, { ...SETTINGS, ...settings });

test("the list is in the language that is asked for, and as written where none is or a text has none", async () => {
  const slug = await makeService(CUT);
  const translated = await listed(slug, "?locale=ja-JP");
  expect(translated).toMatchObject({
    name: "カット",
    description: "With a wash.",
    questions: [{ label: "髪の長さ", options: LENGTH.options, optionLabels: ["短い", "Medium", "長い"] }],
    addOns: [{ name: "シャンプー" }],
  });
  expect(await listed(slug, "", { "x-locale": "ja" })).toEqual(translated);
  const written = await listed(slug, "", { "accept-language": "ja" });
  expect(written).toMatchObject({ name: "Cut", questions: [{ label: "Hair length" }], addOns: [{ name: "Wash" }] });
  expect(JSON.stringify(written)).not.toMatch(/translations|optionLabels/);
  expect(await listed(slug, "?locale=en")).toEqual(written);
});

test("originals may be Japanese", async () => {
  const slug = await makeService({ name: "カット", translations: { en: { name: "Cut" } } });
  expect([(await listed(slug, "?locale=en")).name, (await inJapanese(slug)).name]).toEqual(["Cut", "カット"]);
});

test("a guest reads their booking in the page's language, while it is stored, and staff read it, as written", async () => {
  const service = await makeService(CUT);
  const guest = { name: "Sample Guest", email: "guest@example.com", consent: true, locale: "ja" };
  const body = { ...guest, ...CHOSEN, service, startsAt: at(TUESDAY, "10:00") };
  const { booking, manageToken } = bodyOf(await call("POST", "/api/bookings?locale=ja", { body }));
  const own = { ...booking, token: manageToken };
  const TRANSLATED = {
    serviceName: "カット",
    where: { address: "見本通り1" },
    answers: [{ label: "髪の長さ", value: "Long", valueLabel: "長い" }],
    price: { addOns: [{ name: "シャンプー" }] },
    account: { lines: [{ kind: "price" }, { name: "シャンプー" }] },
  };
  expect(booking).toMatchObject(TRANSLATED);
  expect(await managed(own, "&locale=ja")).toMatchObject({ booking: TRANSLATED, service: { name: "カット" } });

  const english = (await managed(own, "&locale=en")).booking;
  const forStaff = bodyOf(await asStaff("GET", `/bookings/${own.reference}?locale=ja`)).booking;
  expect(english.where.address).toBe("1 Sample Street");
  for (const view of [english, (await managed(own)).booking, forStaff]) {
    expect(view).toMatchObject({ serviceName: "Cut", price: { addOns: [{ name: "Wash" }] } });
    expect(view.answers).toEqual([{ key: "length", label: "Hair length", type: "choice", value: "Long" }]);
  }
  expect(outcomeOf(await tryBooking(service, at(TUESDAY, "11:00"), { answers: { length: "長い" } }))).toBe(
    "invalid_input",
  );
});

test("what was reworded since a booking stays as it was asked, and does not borrow the new words' translation", async () => {
  const service = await makeService(CUT);
  const booking = await book(service, at(TUESDAY, "10:00"), CHOSEN);
  await changeService(service, {
    ...CUT,
    questions: [{ ...LENGTH, label: "Beard", options: ["Yes"], ...ja({ label: "ひげ", optionLabels: ["あり"] }) }],
    addOns: [{ ...WASH, name: "Shave", ...ja({ name: "顔そり" }) }],
  });
  const { answers, price } = (await managed(booking, "&locale=ja")).booking;
  expect(answers).toEqual((await detailOf(booking)).booking.answers);
  expect([answers[0].label, price.addOns[0].name]).toEqual(["Hair length", "Wash"]);
});

test("a plan's services and an invitation are translated too", async () => {
  const service = await makeService({ ...CUT, attendees: { max: 2 } });
  bodyOf(
    await asStaff("PUT", "/plans/card", {
      name: "Card",
      timezone: "UTC",
      services: [service],
      billing: { unit: "month" },
    }),
  );
  expect(bodyOf(await call("GET", "/api/plans?locale=ja")).plans).toMatchObject([{ serviceNames: ["カット"] }]);

  const { reference, token } = await book(service, at(TUESDAY, "10:00"), { attendees: 2 });
  const body = { token, name: "Sample Friend", email: "friend@example.com" };
  const { booking } = bodyOf(await call("POST", `/api/bookings/manage/${reference}/participants`, { body }));
  const [{ id }] = booking.participants;
  const headers = { "x-manage-token": participantTokenOf(env.LINK_SECRET, reference, id), "x-locale": "ja" };
  expect(bodyOf(await call("GET", `/api/invitations/${reference}/${id}`, { headers })).booking).toMatchObject({
    serviceName: "カット",
    where: { address: "見本通り1" },
  });
});

test.each([
  ["reordered", ["Long", "Short", "Medium"], ["長い", "短い", "Medium"]],
  ["one fewer", ["Medium", "Long"], ["Medium", "長い"]],
  ["one more", ["Shaved", "Short", "Medium", "Long"], ["Shaved", "短い", "Medium", "長い"]],
  ["respelt", ["Short", "Medium", "Long!"], ["短い", "Medium", "長い"]],
])("labels follow options that a client sends back %s", async (_, options, shown) => {
  const slug = await makeService(CUT);
  await changeService(slug, { ...CUT, questions: [{ ...LENGTH, options }] });
  expect((await inJapanese(slug)).questions[0].optionLabels).toEqual(shown);
});

test.each([
  [["短い", "長い"], "optionLabels", "label_for_each_option"],
  [["短い", "短い", ""], "optionLabels/1", "repeated"],
  [["Long", "", ""], "optionLabels/0", "repeated"],
])("the labels %j are refused at %s", async (optionLabels, field, reason) => {
  const { body } = await trySaving("refused", { questions: [{ ...LENGTH, ...ja({ optionLabels }) }] });
  expect(body.errors).toMatchObject([
    { source: { pointer: `/questions/0/translations/ja/${field}` }, meta: { reason } },
  ]);
});

test("a category has one translation, whichever of its services gives, changes or removes it", async () => {
  const first = await makeService({ category: "Hair", ...ja({ name: "カット", category: "髪" }) });
  const [second, other] = [await makeService({ category: "Hair" }), await makeService({ category: "Nails" })];
  const categories = () => Promise.all([first, second, other].map(async (slug) => (await inJapanese(slug)).category));
  expect(await categories()).toEqual(["髪", "髪", "Nails"]);

  const stale = await saved(first);
  await changeService(second, { category: "Hair", ...ja({ category: "ヘア" }) });
  expect(await categories()).toEqual(["ヘア", "ヘア", "Nails"]);
  expect((await saved(first)).translations).toEqual({ ja: { name: "カット", category: "ヘア" } });
  expect(outcomeOf(await trySaving(first, stale))).toBe("edit_conflict");

  await changeService(second, { category: "Hair" });
  expect(await categories()).toEqual(["Hair", "Hair", "Nails"]);
  expect([(await saved(second)).version, (await saved(other)).version]).toEqual([3, 1]);
});

test("a service with every text translated at its longest is saved and restored; one past the body's limit is refused", async () => {
  const both = (key, length) => ({ [key]: "a".repeat(length), translated: { [key]: "あ".repeat(length) } });
  const merged = (...texts) => ({
    ...Object.assign({}, ...texts),
    ...ja(Object.assign({}, ...texts.map((each) => each.translated))),
    translated: undefined,
  });
  const many = (count, item) => Array.from({ length: count }, (_, index) => ({ key: `k${index}`, ...item }));
  const options = Array.from({ length: LIMITS.options }, (_, index) => `${index}`.padEnd(100, "a"));
  const choice = { type: "choice", options, ...merged(both("label", LIMITS.label)) };
  choice.translations.ja.optionLabels = options.map((each) => each.replaceAll("a", "あ"));
  const longest = {
    ...merged(both("name", LIMITS.name), both("description", LIMITS.description), both("category", LIMITS.name)),
    location: merged(both("address", LIMITS.label), both("arrivalNotes", LIMITS.description)),
    price: CUT.price,
    questions: [
      ...many(LIMITS.questions - 1, { type: "text", ...merged(both("label", LIMITS.label)) }),
      { key: "c", ...choice },
    ],
    addOns: many(LIMITS.addOns, { amountMinor: 1, ...merged(both("name", LIMITS.name)) }),
  };
  const slug = await makeService(longest);
  const before = await saved(slug);
  expect(outcomeOf(await trySaving(slug, before))).toBe(200);
  expect(outcomeOf(await trySaving(slug, { ...longest, questions: many(LIMITS.questions, choice) }))).toBe("too_large");
  await restoreAfresh();
  expect(await saved(slug)).toEqual({ ...before, version: 2 });
});

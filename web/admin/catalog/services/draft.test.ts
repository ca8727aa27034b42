import { expect, test, vi } from "vitest";
import { copyOf, draftOf, newDraft } from "./draft.ts";

vi.mock("../../../language/locale.ts", () => ({ regionalLocale: "en-GB", translated: (en) => en }));

const hours = [{ weekdays: [2, 6], start: "10:00", end: "19:00" }];
const SALON = {
  business: { kind: "salon", timezone: "Asia/Tokyo", currency: "KRW", hours },
  services: [{ slug: "cut-copy" }],
  resources: [
    { slug: "ann", kind: "staff" },
    { slug: "basin", kind: "equipment" },
  ],
};

test("a new service starts from the business, with all its people", () => {
  expect(newDraft(SALON)).toMatchObject({ timezone: "Asia/Tokyo", currency: "KRW", rules: hours, staff: ["ann"] });
});

test("until the business is set, it starts from what most services have", () => {
  const priced = (currency, timezone) => ({ timezone, price: { currency } });
  const services = [priced("CHF", "UTC"), priced("EUR", "Europe/London"), priced("EUR", "Europe/London")];
  const business = { kind: null, timezone: null, currency: null, hours: null };
  expect(newDraft({ business, services, resources: [] })).toMatchObject({ timezone: "Europe/London", currency: "EUR" });
});

test("a setting that the form does not know stays in the draft", () => {
  const known = newDraft(SALON);
  expect(draftOf({ ...known, version: 3, blackouts: [], unheardOf: 7 }, SALON)).toEqual({ ...known, unheardOf: 7 });
});

test("a copy gets a free short name, and is on offer even if its original is archived", () => {
  const known = { ...newDraft(SALON), leadMinutes: 90 };
  const copy = copyOf({ ...known, slug: "cut", active: false, archived: true }, "Cut (copy)", SALON);
  expect(copy).toEqual({ ...known, name: "Cut (copy)", slug: "cut-copy-2", active: true });
});

import { expect, test, vi } from "vitest";
import { copyOf, draftOf, newDraft, toSave } from "./draft.ts";

vi.mock("../../../language/locale.ts", () => ({ locale: "en", regionalLocale: "en-GB", translated: (en) => en }));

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

test("a new service offers no series, and asks for a name's reading where most do", () => {
  const services = ["optional", undefined, "optional"].map((nameReading) => ({ nameReading }));
  expect(newDraft({ ...SALON, services })).toMatchObject({ offersSeries: false, nameReading: "optional" });
});

test("a hidden field cannot stop a save: a mode's stay as saved, and timing that does not apply is left out", () => {
  const saved = { meetingUrl: "https://meet.example.com/saved" };
  const typed = {
    ...newDraft(SALON),
    modes: ["phone"],
    capacityUnit: "seats",
    meetingUrl: "half typed",
    location: { address: "" },
    call: { by: "business", phone: "half typed" },
    price: { amountMinor: 100, currency: "KRW" },
    addOns: [{ key: "tea", extraMinutes: 10 }],
    staffTerms: [
      { staff: "gone", amountMinor: Number.NaN },
      { staff: "ann", amountMinor: 0, durationMinutes: 45 },
    ],
  };
  const { meetingUrl, location, call, addOns, staffTerms } = toSave(typed, saved);
  expect({ meetingUrl, location, call, addOns, staffTerms }).toEqual({
    ...saved,
    call: { by: "business" },
    addOns: [{ key: "tea" }],
    staffTerms: [{ staff: "ann", amountMinor: 0 }],
  });
});

test("a service whose last mode is cleared is saved as in person, and one that never had any stays so", () => {
  const draft = { ...newDraft(SALON), modes: [] };
  expect([["online"], []].map((modes) => toSave(draft, { modes }).modes)).toEqual([["in_person"], []]);
});

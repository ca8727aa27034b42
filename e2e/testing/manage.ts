import type { Locator, Page } from "playwright-core";
import { dateInDays } from "./picker.ts";
import type { Site } from "./site.ts";

/** Opens a section of a guest's page if it is folded, and gives it. */
export async function unfold(page: Page, name: string): Promise<Locator> {
  const section = page.getByRole("region", { name, exact: true });
  const details = section.locator("> details");
  if ((await details.getAttribute("open")) === null) await details.locator("> summary").click();
  return section;
}

export const SALON_GUEST = { name: "Sample Guest", email: "guest@example.com", phone: "555 0100", consent: true };

/** A time on a day that lies so many days ahead, in the salon's zone. */
export const salonTime = (days: number, time: string): string => `${dateInDays(days)}T${time}:00.000Z`;

export function saveSalonService(site: Site, slug: string, settings: object = {}): Promise<unknown> {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "18:00", intervalMinutes: 30 }];
  const body = { name: "Haircut", timezone: "UTC", duration: { default: 60 }, rules, ...settings };
  return site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
}

/** An address, two people, a cut that costs more and takes longer with the second, and a colour. */
export async function openSalon(site: Site): Promise<void> {
  const location = {
    address: "12 Example Lane, 2nd floor\nSampleton 100-0001",
    arrivalNotes: "Ring the bell marked Studio, and take the stairs on your left.",
    translations: {
      ja: {
        address: "見本市見本町1-2-3 見本ビル2階",
        arrivalNotes: "入口のベルを鳴らし、左手の階段をお上がりください。",
      },
    },
  };
  await site.app.api("PUT /api/admin/contact", { body: { location, phone: "555 0123" } });
  for (const [slug, name] of Object.entries({ aki: "Aki Sample", bo: "Bo Example" }))
    await site.app.api("PUT /api/admin/resources/:slug", {
      params: { slug },
      body: { name, kind: "staff", timezone: "UTC" },
    });
  const shared = { staff: ["aki", "bo"], cancellationFees: [{ withinHours: 120, percent: 50 }] };
  await saveSalonService(site, "cut", {
    ...shared,
    price: { amountMinor: 4000, currency: "EUR" },
    staffTerms: [{ staff: "bo", amountMinor: 5500, durationMinutes: 90 }],
    translations: { ja: { name: "カット" } },
  });
  await saveSalonService(site, "colour", {
    ...shared,
    name: "Colour",
    price: { amountMinor: 6000, currency: "EUR" },
    addOns: [{ key: "gloss", name: "Gloss", amountMinor: 1000, extraMinutes: 15 }],
    translations: { ja: { name: "カラー" } },
  });
}

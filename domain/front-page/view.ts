// The front page as guests get it. It carries every translation, since only the browser knows its reader's language.
import type { Catalog } from "../catalog/catalog.ts";
import { mapUrlOf } from "../catalog/location.ts";
import type { Service } from "../catalog/service.ts";
import type { Settings } from "../catalog/settings.ts";
import { viewPlan } from "../plans/views.ts";
import { excerptOf } from "./excerpt.ts";
import { openingHoursOf } from "./hours.ts";
import { picturePath } from "./pictures.ts";
import type { FrontPageView } from "./routes.ts";

/** There is a front page once there is something to head it with. */
export const titleOf = ({ frontPage, branding }: Settings): string | null => frontPage.title ?? branding.name;

function listingOf(service: Service): FrontPageView["services"][number] {
  const { slug, name, category, timezone, duration, attendees, price, modes, staff, staffTerms } = service;
  const translations = Object.entries(service.translations ?? {}).map(([locale, words]) => [
    locale,
    { ...words, description: words.description && excerptOf(words.description) },
  ]);
  return {
    ...{ slug, name, category, timezone, duration, attendees, price, modes, staff, staffTerms },
    description: excerptOf(service.description),
    translations: Object.fromEntries(translations),
  };
}

/** Those who can be booked, in the order that the business gave them, and then the others. */
function peopleOf({ settings, resources }: Catalog, offered: Service[]): FrontPageView["people"] {
  const bookable = new Set(offered.flatMap(({ staff }) => staff));
  const profiles = new Map(settings.frontPage.people.map((profile) => [profile.staff, profile]));
  return [...new Set([...profiles.keys(), ...resources.keys()])].flatMap((slug) => {
    const { photo, line = null, isHidden, translations } = profiles.get(slug) ?? {};
    const name = resources.get(slug)?.name;
    if (!name || isHidden || !bookable.has(slug)) return [];
    return [{ slug, name, photoUrl: photo ? picturePath(photo) : null, line, translations }];
  });
}

export function viewFrontPage(catalog: Catalog): FrontPageView | null {
  const { frontPage, contact } = catalog.settings;
  const title = titleOf(catalog.settings);
  if (title === null) return null;
  const { tagline, about, translations, picture, pictureFocus, privacyUrl, legalUrl } = frontPage;
  const offered = [...catalog.services.values()].filter(({ active }) => active);
  return {
    ...{ title, tagline, about, translations, privacyUrl, legalUrl },
    picture: picture ? { url: picturePath(picture), focus: pictureFocus } : null,
    services: offered.map(listingOf),
    people: peopleOf(catalog, offered),
    hours: frontPage.showsHours ? openingHoursOf(catalog) : null,
    location: contact.location && { ...contact.location, mapUrl: mapUrlOf(contact.location) },
    phone: contact.phone,
    plans: [...catalog.plans.values()].filter(({ active }) => active).map((plan) => viewPlan(catalog, plan)),
  };
}

import { isoOf } from "../core/time/days.ts";
import type { Blackout, Catalog } from "./catalog.ts";
import { serviceInLocale } from "./in-locale.ts";
import type { BlackoutView, SavedService, ServiceView } from "./schemas.ts";
import type { Service } from "./service.ts";

export const resourceName = (catalog: Catalog, slug: string): string =>
  catalog.resources.get(slug)?.name ?? catalog.formerNames.get(slug)?.at(-1) ?? slug;

/** Guests get one language, so the others need not travel. */
const untranslated = <Item extends { translations?: unknown }>({
  translations: _,
  ...item
}: Item): Omit<Item, "translations"> => item;

/** Services that share a category share its translation, so that they are listed together in every language. */
function categoryOf({ services, readerLocale }: Catalog, { category }: Service): string | undefined {
  if (!category || !readerLocale) return category;
  for (const other of services.values()) {
    const translation = other.category === category && !other.archived && other.translations?.[readerLocale]?.category;
    if (translation) return translation;
  }
  return category;
}

export function viewService(catalog: Catalog, written: Service): ServiceView {
  const service = serviceInLocale(written, catalog.readerLocale);
  return {
    slug: service.slug,
    name: service.name,
    description: service.description,
    category: categoryOf(catalog, written),
    timezone: service.timezone,
    duration: service.duration,
    attendees: service.attendees,
    capacityUnit: service.capacityUnit,
    modes: service.modes,
    requiresConfirmation: service.requiresConfirmation,
    reconfirmOnMove: service.reconfirmOnMove,
    waitlist: service.waitlist,
    verifiesEmail: service.verifiesEmail,
    questions: service.questions.map(untranslated),
    requiresPhone: service.requiresPhone,
    nameReading: service.nameReading,
    foldsReview: service.foldsReview,
    calledBy: service.call?.by,
    price: service.price,
    addOns: service.addOns.map(untranslated),
    cancellationFees: service.cancellationFees,
    customerLimit: service.customerLimit,
    offersSeries: service.offersSeries,
    checkInGraceMinutes: service.checkInGraceMinutes,
    horizonDays: service.horizonDays,
    changeCutoffMinutes: service.changeCutoffMinutes,
    staff: service.staff.map((slug) => {
      const { amountMinor, durationMinutes } = service.staffTerms?.find(({ staff }) => staff === slug) ?? {};
      return { slug, name: resourceName(catalog, slug), amountMinor, durationMinutes };
    }),
  };
}

export const viewSavedService = ({ id: _, position, archived = false, ...service }: Service): SavedService => ({
  ...service,
  position: position ?? null,
  archived,
});

export const viewBlackout = ({ fromMs, toMs, isSession = false, ...rest }: Blackout): BlackoutView => ({
  ...rest,
  isSession,
  startsAt: isoOf(fromMs),
  endsAt: isoOf(toMs),
});

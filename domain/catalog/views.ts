import { hasRole, type Role } from "../core/routes/endpoint.ts";
import { isoOf } from "../core/time/days.ts";
import type { Blackout, Catalog } from "./catalog.ts";
import { categoryIn, serviceInLocale } from "./in-locale.ts";
import type { BlackoutView, SavedService, ServiceView } from "./schemas.ts";
import type { Service } from "./service.ts";

export const resourceName = (catalog: Catalog, slug: string): string =>
  catalog.resources.get(slug)?.name ?? catalog.formerNames.get(slug)?.at(-1) ?? slug;

/** Guests get one language, so the others need not travel. */
const untranslated = <Item extends { translations?: unknown }>({
  translations: _,
  ...item
}: Item): Omit<Item, "translations"> => item;

export function viewService(catalog: Catalog, written: Service): ServiceView {
  const { readerLocale: locale } = catalog;
  const { category } = written;
  const service = serviceInLocale(written, locale);
  return {
    slug: service.slug,
    name: service.name,
    description: service.description,
    category: category && ((locale && categoryIn(catalog.services.values(), category, locale)) || category),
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

/** A meeting link lets anyone in. Only those who edit it see it; the desk has each booking's own. */
export const withLinkFor = <Item extends { meetingUrl?: string | undefined }>(role: Role, item: Item): Item =>
  hasRole(role, "manager") ? item : { ...item, meetingUrl: undefined };

export const viewBlackout = ({ fromMs, toMs, isSession = false, ...rest }: Blackout): BlackoutView => ({
  ...rest,
  isSession,
  startsAt: isoOf(fromMs),
  endsAt: isoOf(toMs),
});

import { isoOf } from "../core/time/days.ts";
import type { Blackout, Catalog } from "./catalog.ts";
import type { BlackoutView, SavedService, ServiceView } from "./schemas.ts";
import type { Service } from "./service.ts";

export const resourceName = (catalog: Catalog, slug: string): string =>
  catalog.resources.get(slug)?.name ?? catalog.formerNames.get(slug)?.at(-1) ?? slug;

export function viewService(catalog: Catalog, service: Service): ServiceView {
  return {
    slug: service.slug,
    name: service.name,
    description: service.description,
    category: service.category,
    timezone: service.timezone,
    duration: service.duration,
    attendees: service.attendees,
    capacityUnit: service.capacityUnit,
    modes: service.modes,
    requiresConfirmation: service.requiresConfirmation,
    reconfirmOnMove: service.reconfirmOnMove,
    waitlist: service.waitlist,
    verifiesEmail: service.verifiesEmail,
    questions: service.questions,
    requiresPhone: service.requiresPhone,
    nameReading: service.nameReading,
    foldsReview: service.foldsReview,
    calledBy: service.call?.by,
    price: service.price,
    addOns: service.addOns,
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

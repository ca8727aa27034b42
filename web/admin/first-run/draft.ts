// The answers as typed. What the owner has not touched follows the kind, the zone and the currency.
import { likelyCurrencyIn } from "../../../domain/catalog/currency.ts";
import type { BusinessKind } from "../../../domain/catalog/vocabulary.ts";
import { KINDS } from "../../../domain/first-run/kinds.ts";
import { typicalAmount } from "../../../domain/first-run/prices.ts";
import type { FirstRun, FirstService } from "../../../domain/first-run/routes.ts";
import { locale } from "../../language/locale.ts";
import { type Setup, usualZone } from "../catalog/parts/setup.ts";
import type { Hours } from "../catalog/parts/week.ts";
import { sameFigure } from "../editing/amount.ts";
import { firstRun as text } from "./strings.ts";
import { SUGGESTIONS } from "./suggestions.ts";

export interface ServiceRow extends Omit<FirstService, "amountMinor"> {
  /** A suggestion, or what was typed and in which currency. `resource` counts empty boxes too. */
  price: { dollars: number } | { amountMinor: number | null; currency: string };
}

export interface Draft {
  kind: BusinessKind | undefined;
  name: string;
  address: string;
  phone: string;
  timezone: string;
  currency: string | null;
  hours: Hours[] | null;
  names: { staff: string[]; room: string[] };
  /** By kind, so that a look at another kind loses nothing. */
  services: Partial<Record<BusinessKind, ServiceRow[]>>;
}

/** A draft with a kind, and every guess filled in. */
export interface Shown extends Omit<FirstRun, "resources" | "services"> {
  address: string;
  phone: string;
  names: string[];
  services: ServiceRow[];
}

export function newDraft(setup: Setup, name: string): Draft {
  const named = (kind: string): string[] =>
    setup.resources.filter((each) => each.kind === kind).map((each) => each.name);
  const { currency, hours } = setup.business;
  const names = { staff: named("staff"), room: named("room").length > 0 ? named("room") : text.rooms };
  const contact = { address: setup.contact.location?.address ?? "", phone: setup.contact.phone ?? "" };
  return { kind: undefined, name, ...contact, timezone: usualZone(setup), currency, hours, names, services: {} };
}

export function shownOf(draft: Draft, kind: BusinessKind): Shown {
  const suggested = SUGGESTIONS[kind];
  const typed = draft.names[KINDS[kind].resources];
  return {
    kind,
    name: draft.name,
    address: draft.address,
    phone: draft.phone,
    offersSeries: false,
    // Kanji do not say how a name is read, so forms in Japan ask.
    nameReading: locale === "ja" && likelyCurrencyIn(draft.timezone) === "JPY" ? "optional" : undefined,
    timezone: draft.timezone,
    currency: draft.currency ?? likelyCurrencyIn(draft.timezone),
    hours: draft.hours ?? KINDS[kind].hours,
    names: Array.from({ length: Math.max(typed.length, suggested.names) }, (_, index) => typed[index] ?? ""),
    services:
      draft.services[kind] ??
      suggested.services.map(({ key, minutes, dollars, ...rest }) => ({
        name: text.suggested[key],
        durationMinutes: minutes,
        price: { dollars },
        ...rest,
      })),
  };
}

export const newRow = ({ kind, currency }: Shown): ServiceRow => ({
  name: "",
  durationMinutes: 60,
  price: { amountMinor: null, currency },
  sessions: kind === "studio" ? { weekdays: [], start: "18:00", seats: 10 } : undefined,
});

export function amountOf({ price }: ServiceRow, currency: string): number | null {
  if ("dollars" in price) return typicalAmount(price.dollars, currency);
  return price.amountMinor && sameFigure(price.amountMinor, price.currency, currency);
}

/** The boxes whose names are sent. With none filled it is the first, to be asked for. */
export function sentBoxes(names: string[]): number[] {
  const filled = names.flatMap((name, index) => (name.trim() ? index : []));
  return filled.length > 0 ? filled : [0];
}

export function answersOf({ names, services, ...business }: Shown): FirstRun {
  const boxes = sentBoxes(names);
  return {
    ...business,
    resources: boxes.map((box) => ({ name: names[box] ?? "" })),
    services: services.map((row) => {
      const { name, durationMinutes, sessions, resource = -1 } = row;
      const amountMinor = amountOf(row, business.currency) ?? undefined;
      return {
        name,
        durationMinutes,
        sessions,
        amountMinor,
        resource: boxes.includes(resource) ? boxes.indexOf(resource) : undefined,
      };
    }),
  };
}

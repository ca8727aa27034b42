import type { Catalog } from "../catalog/catalog.ts";
import { sumOf } from "../core/sum.ts";
import type { Span } from "../core/time/days.ts";
import { generationOf } from "../schedule/generations.ts";
import type { Dates } from "../takings/period.ts";
import { type Person, sumsByCurrency, type Taking } from "../takings/sums.ts";
import { heatOf, minutesIn } from "./heat.ts";
import { Occupancy, type Scope } from "./occupancy.ts";
import type { Counts, Insights, Share } from "./routes.ts";
import type { Taken } from "./sessions.ts";

type Tally = Omit<Counts, "takings">;

/** The bookings of one service and person in one interval, which `part` counts from 0. */
export type Counted = Tally & Person & { serviceId: number; part: number };

export interface Question extends Scope {
  timezone: string;
  period: Span;
  intervals: Dates[];
}

/** What the read tables have for the period. It may be more than the question is about. */
export interface Records {
  taken: Taken[];
  isComplete: boolean;
  counted: Counted[];
  takings: Taking[];
}

function countsOf(catalog: Catalog, { counted, takings }: Records, { service, staff }: Scope, part?: number): Counts {
  const isOwn = (row: Counted | Taking): boolean =>
    (part === undefined || row.part === part) &&
    (!service || row.serviceId === service.id) &&
    (!staff || (row.staff === staff && row.generation === generationOf(catalog, staff)));
  const own = counted.filter(isOwn);
  const all = (key: keyof Tally): number => sumOf(own.map((row) => row[key]));
  return {
    bookings: all("bookings"),
    cancelled: all("cancelled"),
    noShows: all("noShows"),
    waited: all("waited"),
    placed: all("placed"),
    takings: sumsByCurrency(takings.filter(isOwn)),
  };
}

const isEmpty = ({ offeredMinutes, bookings, waited, takings }: Share): boolean =>
  offeredMinutes + bookings + waited + takings.length === 0;

export function reportOf(catalog: Catalog, question: Question, records: Records): Insights {
  const { service, staff, timezone, period, intervals } = question;
  const occupancy = new Occupancy(catalog, period, records.taken);

  function shareOf({ slug, name }: Pick<Share, "slug" | "name">, scope: Scope): Share {
    const { booked, offered } = occupancy.measure(scope);
    const isOffered = service !== undefined || !scope.service || occupancy.services.includes(scope.service);
    return {
      slug,
      name,
      capacityUnit: scope.service?.capacityUnit ?? "bookings",
      bookedMinutes: minutesIn(booked),
      offeredMinutes: isOffered ? minutesIn(offered) : 0,
      ...countsOf(catalog, records, scope),
    };
  }
  const people = staff ? [] : [...catalog.resources.values()].filter(({ kind }) => kind === "staff");
  const services = service ? [] : [...catalog.services.values()];

  const whole = occupancy.measure(question);
  return {
    timezone,
    capacityUnit: service?.capacityUnit ?? "bookings",
    occupancy: { cells: heatOf(timezone, whole), outsideMinutes: whole.outsideMinutes, isComplete: records.isComplete },
    totals: countsOf(catalog, records, question),
    intervals: intervals.map((dates, part) => ({ ...dates, ...countsOf(catalog, records, question, part) })),
    people: people.map((each) => shareOf(each, { service, staff: each.slug })).filter((each) => !isEmpty(each)),
    services: services.map((each) => shareOf(each, { service: each, staff })).filter((each) => !isEmpty(each)),
  };
}

import { type Catalog, closesService } from "../catalog/catalog.ts";
import type { Resource } from "../catalog/resource.ts";
import type { Service } from "../catalog/service.ts";
import { contains, DAY_MS, overlaps, type Span } from "../core/time/days.ts";
import { dayOf } from "../core/time/zones.ts";
import { shutsOut } from "./closures.ts";
import { type Paused, stretchesOf } from "./pause.ts";
import { isOnGrid, nearestWindow, shiftsIn, type Window, windowsOn } from "./windows.ts";

interface Duty {
  /** Null: always. */
  shifts: Span[] | null;
  timeOff: Span[];
}

/** A service's hours and closures for appointments that start in a range, with zones resolved once for all of them. */
export class Timetable {
  readonly catalog: Catalog;
  readonly service: Service;
  readonly range: Span;
  /** Where an appointment that starts in the range can reach. */
  readonly #reach: Span;
  readonly #closures: Span[];
  readonly #windows = new Map<number, Window[]>();
  readonly #duties = new Map<string, Duty>();

  /** `busy` is what an outside calendar reports; it closes the service as a blackout does. */
  constructor(catalog: Catalog, service: Service, range: Span, busy: readonly Span[] = []) {
    this.catalog = catalog;
    this.service = service;
    this.range = range;
    this.#reach = { fromMs: range.fromMs, toMs: range.toMs + DAY_MS };
    const blackouts = catalog.blackouts.filter(
      (each) => overlaps(each, this.#reach) && closesService(each, service.slug),
    );
    this.#closures = [...blackouts, ...busy];
  }

  /** The windows that may hold a start on this day, the roomiest first: where rules overlap, that one applies. */
  windowsFor(day: number): Window[] {
    let windows = this.#windows.get(day);
    if (!windows) {
      windows = [...windowsOn(this.service, day - 1), ...windowsOn(this.service, day)];
      this.#windows.set(
        day,
        windows.sort((a, b) => b.capacity - a.capacity),
      );
    }
    return windows;
  }

  /** The windows that hold an appointment, the roomiest first. */
  windowsAround(appointment: Span): Window[] {
    return this.windowsFor(dayOf(this.service.timezone, appointment.fromMs)).filter((window) =>
      contains(window, appointment),
    );
  }

  /**
   * The window whose capacity binds an existing booking: one that offers its start, or else any that holds it. For one
   * that staff put outside the hours, the nearest will do.
   */
  windowOf(appointment: Span, ignoresHours = false): Window | undefined {
    const open = this.windowsAround(appointment);
    const around = open.find((window) => isOnGrid(window, appointment.fromMs)) ?? open[0];
    return around ?? (ignoresHours ? nearestWindow(this.service, appointment) : undefined);
  }

  isClosed(appointment: Span): boolean {
    return this.#closures.some((closure) => shutsOut(closure, appointment));
  }

  /** Time off counts even where the hours do not. A break may fall into a pause. */
  isOnDuty(slug: string, appointment: Paused, ignoresHours = false): boolean {
    if (appointment.pause) return stretchesOf(appointment).every((each) => this.isOnDuty(slug, each, ignoresHours));
    const resource = this.catalog.resources.get(slug);
    if (!resource) return false;
    const { shifts, timeOff } = this.#duties.get(slug) ?? this.#resolveDuty(resource);
    const isOnShift = ignoresHours || shifts === null || shifts.some((shift) => contains(shift, appointment));
    return isOnShift && !timeOff.some((span) => overlaps(span, appointment));
  }

  #resolveDuty(resource: Resource): Duty {
    const isAlways = resource.hours === null && resource.overrides.length === 0;
    const duty = {
      shifts: isAlways ? null : shiftsIn(resource, this.#reach),
      timeOff: this.catalog.blackouts.filter((each) => each.resource === resource.slug && overlaps(each, this.#reach)),
    };
    this.#duties.set(resource.slug, duty);
    return duty;
  }
}

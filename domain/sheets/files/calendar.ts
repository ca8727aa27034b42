// An iCalendar file's events, with each date of one that repeats.
import ICAL from "ical.js";
import { type Reason, type Refusal, refuse } from "../../core/refusal.ts";
import { DAY_MS, MINUTE_MS } from "../../core/time/days.ts";
import { offsetMinutesAt } from "../../core/time/offsets.ts";
import { instantOf, readZone } from "../../core/time/zones.ts";
import { SHEET_LIMITS } from "../limits.ts";
import { zoneCalled } from "../zone-names.ts";
import { tooLong } from "./grid.ts";

export type Component = InstanceType<typeof ICAL.Component>;
type Property = InstanceType<typeof ICAL.Property>;
type Time = InstanceType<typeof ICAL.Time>;
type Recur = InstanceType<typeof ICAL.Recur>;

/** A wall time, and what gives any such time its offset. Without that it floats. */
interface Stamp {
  time: Time;
  offsetAt: ((time: Time) => number) | null;
}

export interface Occurrence {
  event: Component;
  /** The calendar's name, which is often its owner's address. */
  calendarName: string;
  wallMs?: number;
  offsetMinutes?: number | undefined;
  minutes?: number | undefined;
  fault?: Reason | undefined;
}

/** How many dates a file's rules may try. The library tries for ever where a rule has none, such as 30 February. */
const MOST_TRIES = 10 * SHEET_LIMITS.rows;
const MOST_TRIES_FOR_ONE_DATE = 2000;
const REPEATS = ["DAILY", "WEEKLY", "MONTHLY", "YEARLY"];

class Unreadable extends Error {
  readonly reason: Reason;
  constructor(reason: Reason) {
    super(reason);
    this.reason = reason;
  }
}

export const isCalendar = (text: string): boolean => /^\s*BEGIN:VCALENDAR/i.test(text);

/** Lines are folded by bytes, by some programs in the middle of a character. Other files come back as they are. */
export function unfolded(bytes: Uint8Array): Uint8Array {
  if (!isCalendar(new TextDecoder().decode(bytes.subarray(0, 100)))) return bytes;
  const isFold = (at: number): boolean => bytes[at] === 0x0a && (bytes[at + 1] === 0x20 || bytes[at + 1] === 0x09);
  return bytes.filter((byte, at) => !(isFold(at) || isFold(at - 1) || (byte === 0x0d && isFold(at + 1))));
}

const wallMsOf = ({ year, month, day, hour, minute }: Time): number => Date.UTC(year, month - 1, day, hour, minute);

const offsetsOf =
  (zone: string) =>
  (time: Time): number => {
    const wallMs = wallMsOf(time);
    return (wallMs - instantOf(zone, 0, wallMs / MINUTE_MS)) / MINUTE_MS;
  };

function stampOf(property: Property, time: unknown, usualZone: string | null): Stamp {
  if (!(time instanceof ICAL.Time)) throw new Unreadable("row_bad_event");
  const floating = time.clone();
  floating.zone = ICAL.Timezone.localTimezone;
  if (time.zone === ICAL.Timezone.utcTimezone) return { time: floating, offsetAt: () => 0 };
  const name = property.getFirstParameter("tzid");
  if (!name || time.isDate) return { time: floating, offsetAt: usualZone ? offsetsOf(usualZone) : null };
  // The runtime knows a zone's rules for longer than a file's own copy of them.
  const known = name.includes("/") && readZone(name);
  if (!known && time.zone.component) return { time: floating, offsetAt: (each) => time.zone.utcOffset(each) / 60 };
  const zone = known || zoneCalled(name);
  if (!zone) throw new Unreadable("bad_zone");
  return { time: floating, offsetAt: offsetsOf(zone) };
}

const msOf = ({ time, offsetAt }: Stamp): number => wallMsOf(time) - (offsetAt?.(time) ?? 0) * MINUTE_MS;

/** The events of one calendar. */
class Expansion {
  readonly #name: string;
  readonly #zone: string | null;
  readonly #nowMs: number;
  #tries = 0;

  constructor(calendar: Component, zone: string | undefined, nowMs: number) {
    this.#name = String(calendar.getFirstPropertyValue("x-wr-calname") ?? "");
    this.#zone = zone ?? readZone(String(calendar.getFirstPropertyValue("x-wr-timezone") ?? ""));
    this.#nowMs = nowMs;
  }

  /** `related`: the events of the same UID, among them those that replace one of its dates. */
  of(event: Component, related: readonly Component[]): Occurrence[] {
    const about = { event, calendarName: this.#name };
    try {
      const [start] = this.#stamps(event, "dtstart");
      if (!start) throw new Unreadable("row_bad_event");
      if (start.time.isDate) return [{ ...about, wallMs: wallMsOf(start.time), fault: "row_all_day" }];
      const minutes = this.#minutesOf(event, start);
      const starts = event.hasProperty("recurrence-id") ? [start] : this.#startsOf(event, start, related);
      return starts.map((each) => ({ ...about, ...this.#shown(each), minutes }));
    } catch (error) {
      return [{ ...about, fault: error instanceof Unreadable ? error.reason : "row_bad_event" }];
    }
  }

  /** In the calendar's zone, where it has one. */
  #shown(stamp: Stamp): Pick<Occurrence, "wallMs" | "offsetMinutes"> {
    const offsetMinutes = this.#zone ? offsetMinutesAt(this.#zone, msOf(stamp)) : stamp.offsetAt?.(stamp.time);
    return { wallMs: msOf(stamp) + (offsetMinutes ?? 0) * MINUTE_MS, offsetMinutes };
  }

  #stamps(event: Component, name: string): Stamp[] {
    return event
      .getAllProperties(name)
      .flatMap((property) => property.getValues().map((value: unknown) => stampOf(property, value, this.#zone)));
  }

  #minutesOf(event: Component, start: Stamp): number | undefined {
    const [end] = this.#stamps(event, "dtend");
    const duration = event.getFirstPropertyValue("duration");
    const stated = duration instanceof ICAL.Duration ? Math.round(duration.toSeconds() / 60) : 0;
    return (end ? (msOf(end) - msOf(start)) / MINUTE_MS : stated) || undefined;
  }

  #startsOf(event: Component, start: Stamp, related: readonly Component[]): Stamp[] {
    const changes = related.filter((each) => each.hasProperty("recurrence-id"));
    if (changes.some((each) => each.getFirstProperty("recurrence-id")?.getFirstParameter("range")))
      throw new Unreadable("row_odd_repeat");
    const inItsZone = ({ time, offsetAt }: Stamp): Stamp => ({ time, offsetAt: offsetAt ?? start.offsetAt });
    const gone = [...this.#stamps(event, "exdate"), ...changes.flatMap((each) => this.#stamps(each, "recurrence-id"))];
    // One without a time takes out the whole day.
    const keyOf = (stamp: Stamp): number | string => (stamp.time.isDate ? dateOf(stamp) : msOf(inItsZone(stamp)));
    const dateOf = ({ time }: Stamp): string => time.toString().slice(0, 10);
    const taken = new Set(gone.map(keyOf));
    const rules = event.getAllProperties("rrule").map((property) => property.getFirstValue() as Recur);
    const all = [
      start,
      ...rules.flatMap((rule) => this.#repeats(rule, start)),
      ...this.#stamps(event, "rdate").map(inItsZone),
    ];
    const distinct = new Map(all.map((stamp) => [keyOf(stamp), stamp]));
    return [...distinct].flatMap(([key, stamp]) => (taken.has(key) || taken.has(dateOf(stamp)) ? [] : stamp));
  }

  #lastMsOf({ until, count }: Recur, { time, offsetAt }: Stamp): number {
    if (!until) return count ? Infinity : Math.max(this.#nowMs, wallMsOf(time)) + SHEET_LIMITS.repeatDays * DAY_MS;
    const isUtc = until.zone === ICAL.Timezone.utcTimezone && !until.isDate;
    return msOf({ time: until, offsetAt: isUtc ? null : offsetAt }) + (until.isDate ? DAY_MS - 1 : 0);
  }

  #repeats(rule: Recur, start: Stamp): Stamp[] {
    if (!REPEATS.includes(rule.freq)) throw new Unreadable("row_odd_repeat");
    const lastMs = this.#lastMsOf(rule, start);
    // The library would compare the end with a floating time.
    const endless = rule.clone();
    endless.until = null;
    const iterator = endless.iterator(start.time);
    const fits = iterator.check_contracting_rules.bind(iterator);
    let triesAtLastDate = this.#tries;
    iterator.check_contracting_rules = (): boolean => {
      if (++this.#tries > Math.min(MOST_TRIES, triesAtLastDate + MOST_TRIES_FOR_ONE_DATE))
        throw new Unreadable("row_odd_repeat");
      return fits();
    };
    const stamps: Stamp[] = [];
    for (let time = iterator.next(); time && stamps.length <= SHEET_LIMITS.rows; time = iterator.next()) {
      const stamp = { ...start, time: time.clone() };
      if (msOf(stamp) > lastMs) break;
      stamps.push(stamp);
      triesAtLastDate = this.#tries;
    }
    return stamps;
  }
}

/** Of an event that a file has in several versions, the latest. */
function latestOf(events: readonly Component[]): Component[] {
  const sequenceOf = (event: Component): number => Number(event.getFirstPropertyValue("sequence"));
  const versions = Map.groupBy(events, (event) => event.getFirstProperty("recurrence-id")?.toICALString());
  return [...versions.values()].flatMap((all) => {
    const latest = all.reduce((highest, event) => Math.max(highest, sequenceOf(event) || 0), 0);
    return all.filter((event) => (sequenceOf(event) || 0) === latest);
  });
}

function calendarsIn(text: string): Component[] {
  // Editors leave spaces at the ends of lines, which the library would take for a part of a name or a time.
  const tidied = text
    .trim()
    .replace(/\r\n?/g, "\n")
    .replace(/\n[ \t]/g, "")
    .split("\n")
    .map((line) => line.trimEnd());
  const parsed: unknown[] = ICAL.parse(tidied.join("\n"));
  return (typeof parsed[0] === "string" ? [parsed] : parsed).map((each) => new ICAL.Component(each as unknown[]));
}

/** `zone` is for floating times. */
export function readCalendar(text: string, zone: string | undefined, nowMs: number): Occurrence[] | Refusal {
  const occurrences: Occurrence[] = [];
  try {
    for (const calendar of calendarsIn(text)) {
      const expansion = new Expansion(calendar, zone, nowMs);
      const events = calendar.getAllSubcomponents("vevent");
      if (String(calendar.getFirstPropertyValue("method")).toUpperCase() === "CANCEL")
        for (const event of events) event.updatePropertyWithValue("status", "CANCELLED");
      for (const versions of Map.groupBy(events, (event) => event.getFirstPropertyValue("uid") ?? event).values()) {
        const related = latestOf(versions);
        for (const event of related) occurrences.push(...expansion.of(event, related));
        if (occurrences.length > SHEET_LIMITS.rows) return tooLong();
      }
    }
  } catch {
    return refuse("invalid_input", "sheet_bad_calendar");
  }
  return occurrences.length > 0 ? occurrences : refuse("invalid_input", "sheet_no_events");
}

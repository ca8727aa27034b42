import { IANAZone } from "luxon";
import { DAY_MS, MINUTE_MS, type Span } from "./days.ts";

const MEMO_SIZE = 20_000;

// Asking Intl for an offset costs more than the rest of a month view, so answers are remembered.
const midnightOffsets = new Map<string, number>();
const knownNames = new Map<string, string>();

const exactOffsetMs = (zone: string, instantMs: number): number =>
  Math.round(IANAZone.create(zone).offset(instantMs) * MINUTE_MS);

function remembered<Value>(memo: Map<string, Value>, key: string, compute: () => Value): Value {
  const known = memo.get(key);
  if (known !== undefined) return known;
  if (memo.size >= MEMO_SIZE) memo.clear();
  const value = compute();
  memo.set(key, value);
  return value;
}

const midnightOffsetMs = (zone: string, utcDay: number): number =>
  remembered(midnightOffsets, `${zone} ${utcDay}`, () => exactOffsetMs(zone, utcDay * DAY_MS));

function offsetMs(zone: string, instantMs: number): number {
  const utcDay = Math.floor(instantMs / DAY_MS);
  const offset = midnightOffsetMs(zone, utcDay);
  return offset === midnightOffsetMs(zone, utcDay + 1) ? offset : exactOffsetMs(zone, instantMs);
}

/** The one name that Intl has for all of a zone's names, or "" for no zone. Engines differ in which: never store it. */
const knownNameOf = (zone: string): string =>
  remembered(knownNames, zone, () => {
    try {
      return new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone;
    } catch {
      return "";
    }
  });

/** An IANA zone's name as given, but in its proper letter case; null for anything else. */
export function readZone(typed: string): string | null {
  const known = /^[A-Za-z][\w+\-/]*$/.test(typed) && knownNameOf(typed);
  if (!known) return null;
  return known.toLowerCase() === typed.toLowerCase() ? known : typed;
}

/** Whether two names are of one zone, like Europe/Kiev and Europe/Kyiv. Clocks that merely agree are not enough. */
export const isSameZone = (a: string, b: string): boolean =>
  a === b || (knownNameOf(a) !== "" && knownNameOf(a) === knownNameOf(b));

/** The instant of a wall time. One that does not exist moves forward by the gap; one that occurs twice is the first. */
export function instantOf(zone: string, day: number, minute: number): number {
  const wallMs = day * DAY_MS + minute * MINUTE_MS;
  const wallDay = Math.floor(wallMs / DAY_MS);
  const before = midnightOffsetMs(zone, wallDay - 1);
  const after = midnightOffsetMs(zone, wallDay + 2);
  if (before === after || offsetMs(zone, wallMs - before) === before) return wallMs - before;
  return offsetMs(zone, wallMs - after) === after ? wallMs - after : wallMs - before;
}

/** What a clock in the zone shows at an instant. */
export function wallTimeOf(zone: string, instantMs: number): { day: number; minute: number } {
  const wallMs = instantMs + offsetMs(zone, instantMs);
  const day = Math.floor(wallMs / DAY_MS);
  return { day, minute: Math.floor((wallMs - day * DAY_MS) / MINUTE_MS) };
}

export const dayOf = (zone: string, instantMs: number): number => wallTimeOf(zone, instantMs).day;

export const spanOfDay = (zone: string, day: number): Span => ({
  fromMs: instantOf(zone, day, 0),
  toMs: instantOf(zone, day + 1, 0),
});

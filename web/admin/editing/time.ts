import { timeOfMinute } from "../../../domain/core/time/days.ts";

const TYPED_TIME = /^(\d{1,2})[:.h時]?([0-5]\d)?分? ?(?:([ap])\.?m?\.?)?$/i;

/** `9`, `930`, `9.30` or `9:30 pm` as `HH:MM`. Anything else comes back as typed, for the server to refuse. */
export function readTime(typed: string): string {
  const [, hour, minute = "0", half] = TYPED_TIME.exec(typed.normalize("NFKC").trim()) ?? [];
  if (hour === undefined || (half && Number(hour) > 12)) return typed;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return timeOfMinute(hours * 60 + Number(minute));
}

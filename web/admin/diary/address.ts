// What the diary shows, and what is open beside it, are both in the address, so that a reload and Back keep them.

import { isoOf, type Span } from "../../../domain/core/time/days.ts";
import type { CalendarQuery, Grouping } from "../../../domain/diary/routes.ts";
import { addressOf } from "../desk/address.ts";

export const EVERY_LANE = "all";

/** The part of a position that is remembered from one visit to the next. */
export interface Look extends Pick<CalendarQuery, "view" | "by"> {
  /** A lane's key, or `EVERY_LANE`. */
  lane: string;
}

export interface Position extends Look, Pick<CalendarQuery, "date" | "timezone"> {}

export const GAP_TASKS = ["book", "block", "history"] as const;
export type GapTask = (typeof GAP_TASKS)[number];

export type Opened =
  | { kind: "booking"; reference: string }
  | ({ kind: "class"; service: string; staff: string | null } & Span)
  | ({ kind: "gap"; lane: string; task: GapTask } & Span)
  | { kind: "closure"; id: number }
  | { kind: "absence"; resource: string; date: string }
  | { kind: "search"; q: string }
  | { kind: "since" };

const GROUPINGS: Grouping[] = ["person", "room", "service", "resource"];

const oneOf = <Value extends string>(values: readonly Value[], given: string | null): Value | undefined =>
  values.find((value) => value === given);

/** An address that names no part of a look has the `usual` one. */
export function readPosition(query: URLSearchParams, usual: Look): Position {
  const by = oneOf(GROUPINGS, query.get("by"));
  return {
    view: oneOf(["day", "week"], query.get("view")) ?? usual.view,
    by: by ?? usual.by,
    lane: query.get("lane") || (by ? EVERY_LANE : usual.lane),
    date: query.get("date") || undefined,
    timezone: query.get("timezone") || undefined,
  };
}

export function readOpened(query: URLSearchParams): Opened | undefined {
  const given = (name: string): string => query.get(name) ?? "";
  const span = { fromMs: Date.parse(given("at")), toMs: Date.parse(given("until")) };
  const isTimed = span.fromMs < span.toMs;
  if (given("booking")) return { kind: "booking", reference: given("booking") };
  if (given("class") && isTimed)
    return { kind: "class", service: given("class"), staff: given("with") || null, ...span };
  if (given("gap") && isTimed)
    return { kind: "gap", lane: given("gap"), task: oneOf(GAP_TASKS, given("task")) ?? "book", ...span };
  if (/^\d{1,15}$/.test(given("closure"))) return { kind: "closure", id: Number(given("closure")) };
  if (given("away") && /^\d{4}-\d\d-\d\d$/.test(given("on")) && !Number.isNaN(Date.parse(given("on"))))
    return { kind: "absence", resource: given("away"), date: given("on") };
  if (given("find").trim()) return { kind: "search", q: given("find").trim() };
  return given("panel") === "since" ? { kind: "since" } : undefined;
}

const timesOf = ({ fromMs, toMs }: Span): object => ({ at: isoOf(fromMs), until: isoOf(toMs) });

function parametersOf(opened: Opened): object {
  switch (opened.kind) {
    case "booking":
      return { booking: opened.reference };
    case "class":
      return { class: opened.service, with: opened.staff, ...timesOf(opened) };
    case "gap":
      return { gap: opened.lane, task: opened.task, ...timesOf(opened) };
    case "closure":
      return { closure: String(opened.id) };
    case "absence":
      return { away: opened.resource, on: opened.date };
    case "search":
      return { find: opened.q };
    case "since":
      return { panel: "since" };
  }
}

export const queryOf = (position: Position, opened?: Opened): string =>
  addressOf("", { ...position, ...(opened && parametersOf(opened)) });

// A keeper is the object that owns one thing on one day. Its name is also its place in the one global order
// in which claims are asked for: customers first, then service-days, resources and subscriptions.

import type { Service } from "../catalog/service.ts";
import type { HomeId } from "../core/reference.ts";
import { DAY_MS, daysBetween, type Span } from "../core/time/days.ts";
import { dayOf } from "../core/time/zones.ts";

export type KeeperName =
  `day/${number}/${number}` | `resource/${string}/${number}` | `subscription/${string}` | `customer/${string}`;

export type KeeperId = ({ kind: "day" } & HomeId) | { kind: "resource"; slug: string; day: number };

export const nameOfHome = ({ serviceId, day }: HomeId): KeeperName => `day/${serviceId}/${day}`;

export const nameOfSubscription = (reference: string): KeeperName => `subscription/${reference}`;

/** The reference, if the keeper is a subscription. It keeps credits, not a day, so `keeperOf` does not apply to it. */
export const subscriptionIn = (name: string): string | null => /^subscription\/(\w+)$/.exec(name)?.[1] ?? null;

export const nameOfCustomer = (id: string): KeeperName => `customer/${id}`;

export const customerIn = (name: string): string | null => /^customer\/(\w+)$/.exec(name)?.[1] ?? null;

/** Service-days, subscriptions and customers write a log; people and rooms only keep claims. */
export const hasLog = (name: KeeperName): boolean => !name.startsWith("resource/");

export function keeperOf(name: KeeperName): KeeperId {
  const [kind, owner = "", day] = name.split("/");
  return kind === "day"
    ? { kind, serviceId: Number(owner), day: Number(day) }
    : { kind: "resource", slug: owner, day: Number(day) };
}

export function serviceKeepers({ id, timezone }: Pick<Service, "id" | "timezone">, span: Span): KeeperName[] {
  const days = daysBetween(dayOf(timezone, span.fromMs), dayOf(timezone, span.toMs - 1));
  return days.map((day) => nameOfHome({ serviceId: id, day }));
}

/** By UTC date, so that editing a resource's zone moves nothing. */
export function resourceKeepers(slug: string, span: Span): KeeperName[] {
  const days = daysBetween(Math.floor(span.fromMs / DAY_MS), Math.floor((span.toMs - 1) / DAY_MS));
  return days.map((day): KeeperName => `resource/${slug}/${day}`);
}

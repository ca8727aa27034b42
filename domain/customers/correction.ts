// What a record takes along when the address or number on a booking or a subscription is corrected.
import type { Details } from "./events.ts";
import { type CustomerRecord, standInPhone } from "./evolve.ts";
import type { Mention, Naming } from "./identity.ts";

export type Guest = Omit<Details, "reading">;

/** What staff wrote on the record stays, unless this edit changed it. */
export function carriedOver(record: CustomerRecord, own: Details, guest: Guest, { data }: Naming): Details {
  const { fields = [] }: { fields?: string[] } = data;
  return {
    name: fields.includes("name") ? guest.name : own.name,
    reading: own.reading,
    email: guest.email,
    phone: fields.includes("phone") || !guest.email ? guest.phone : (own.phone ?? standInPhone(record, guest.phone)),
  };
}

/** A customer who was known before keeps their details, and gains only what they lack. */
export const filledIn = (record: CustomerRecord | undefined, own: Details, { reading, phone }: Details): Details => ({
  ...own,
  reading: own.reading ?? reading,
  phone: own.phone ?? standInPhone(record, phone),
});

/** Whether the record is older than the edit that brought the trail to the last customer of `named`. */
export function wasPassedTo(record: CustomerRecord, named: readonly Mention[], trail: readonly Naming[]): boolean {
  const lastOther = named.findLastIndex(({ customer }) => customer !== named.at(-1)?.customer);
  if (lastOther < 0) return false;
  const arrival = trail[(named[lastOther + 1]?.sequence ?? 0) - 1];
  return arrival !== undefined && record.createdAtMs < arrival.atMs;
}

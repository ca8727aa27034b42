// The kinds of field that requests are made of. Input is tidied first (see `tidy`), so none trims or takes null.
import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { LOCALES, localeOf } from "../locale.ts";
import type { Reason, ReasonValues } from "../refusal.ts";
import { isEmail, isPhone, readEmail, readPhone } from "../text/contact.ts";
import { readZone } from "../time/zones.ts";

/** Options for a zod check that fails with a reason from the string catalogs. */
export const because = (reason: Reason, values?: ReasonValues, path?: PropertyKey[]) => ({
  error: reason,
  params: values,
  path,
  abort: true,
});

/** Counts characters as people do, so that an emoji is not two, and as they will be stored. */
const bounded = (limit: number, text = z.string()) =>
  text
    .refine((value) => value.length <= limit || [...value].length <= limit, because("too_long", { limit }))
    .meta({ maxLength: limit });

export const line = (limit: number) =>
  bounded(limit).refine((value) => !/[\p{Cc}\u2028\u2029]/u.test(value), because("control_character"));

export const paragraphs = (limit: number) =>
  bounded(limit).refine((value) => !/[^\P{Cc}\t\n\r]/u.test(value), because("control_character"));

export const whole = (min: number, max: number) => z.int().min(min).max(max);

/** A whole number in a query string. */
export const wholeParameter = (min: number, max: number) => z.coerce.number<number>().int().min(min).max(max);

export const flagParameter = z.union([z.boolean(), z.stringbool()]);

export const slug = bounded(LIMITS.slug).regex(/^[A-Za-z0-9][\w-]*$/, because("bad_slug"));

export const email = bounded(LIMITS.email, z.string().overwrite(readEmail)).refine(isEmail, because("bad_email"));

export const phone = bounded(LIMITS.phone, z.string().overwrite(readPhone)).refine(isPhone, because("bad_phone"));

/** A link that people follow. No other scheme is safe to put in a page or a mail. */
export const webAddress = line(LIMITS.url).refine(
  (value) => /^https?:\/\/\S+$/i.test(value) && URL.canParse(value),
  because("bad_web_address"),
);

export const token = bounded(LIMITS.token);

export const zone = bounded(64)
  .refine((name) => readZone(name) !== null, because("bad_zone"))
  .overwrite((name) => readZone(name) ?? name);

export const locale = bounded(35)
  .transform(localeOf)
  .meta({ description: `A language tag. Spoken: ${LOCALES.join(", ")}.` });

export const date = z.iso
  .date(because("bad_date"))
  .refine((value) => value >= "1971" && value < "2300", because("bad_date"));

export const timeOfDay = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, because("bad_time"));

export const endOfHours = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, because("bad_time"));

const INSTANT =
  /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/i;

const isInstant = (value: string): boolean => z.regexes.date.test(INSTANT.exec(value)?.[1] ?? "");

/** An offset can carry a year past four digits in UTC, where it would neither sort as text nor be read back. */
const [FIRST_INSTANT, LAST_INSTANT] = ["0000-01-01T00:00:00Z", "9999-12-31T23:59:59.999Z"];

/** ISO 8601 with any offset, read as milliseconds since 1970. */
export const instant = z
  .string()
  .refine(isInstant, because("bad_instant"))
  .meta({ format: "date-time" })
  .transform((value) => Date.parse(value.replace(/[+-]\d\d$/, "$&:00")))
  .refine((ms) => ms >= Date.parse(FIRST_INSTANT), because("too_low", { limit: FIRST_INSTANT }))
  .refine((ms) => ms <= Date.parse(LAST_INSTANT), because("too_high", { limit: LAST_INSTANT }));

export const distinct = <Item extends z.ZodType>(item: Item, limit: number) =>
  z
    .array(item)
    .max(limit)
    .overwrite((items) => [...new Set(items)]);

/** The version that an edit started from, 0 for something new. If it is no longer the latest, nothing is saved. */
export const basedOn = { version: whole(0, Number.MAX_SAFE_INTEGER).optional() };

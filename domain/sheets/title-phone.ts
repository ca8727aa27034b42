// The phone number in an event's title, told from its dates, times and other numbers.
import { isDate } from "./dates.ts";
import type { Named } from "./values.ts";

const LEAST_DIGITS = 7;
const PHONE = String.raw`(?:\b(?:tel(?:ephone|efon)?|phone|mobile?|cell|handy)|電話|携帯)`;
const NUMBERED = String.raw`(?:[#＃№]|\b(?:no\.|nr\b|number)|番号)`;
const DOCUMENT = String.raw`\b(?:order|invoice|inv|receipt|ref|reference|id|ticket|voucher|rechnung|bestellung|auftrag|gutschein|(?:rechnungs|bestell|auftrags|kunden|buchungs)(?:nummer|nr))|注文|請求書?`;
const NUMBER = new RegExp(
  String.raw`(?:${PHONE}(?:\.? ?${NUMBERED})?[.:：]? ?)?((?:\+|\((?=\d+\) ?[\d-]))?\d[\d ()./-]{5,30}\d)`,
  "gi",
);
const OTHER_NUMBERS = [
  new RegExp(
    String.raw`(?:(?<!${PHONE}[. -]{0,2})${NUMBERED}|${DOCUMENT})[.:： -]{0,3}[a-z]{0,5}-?(?:\d{3,4}(?: \d+)+|\d[\d./-]*)`,
    "gi",
  ),
  /\b(?!TEL|PHONE|MOB|CELL)[A-Z]{1,3}-?\d[\d./-]*/g,
  /(?<!\d)\d\d?(?:(?::\d\d){1,2}(?!\d)|(?:\.\d\d)? ?(?:[ap]m|uhr)\b|[時月])|\d{4}年/gi,
];
/** A date or an hour such as 09.00, or two of them, that is not part of a longer group of digits. */
const WHEN = String.raw`(?:\d{1,4}[./-]\d\d?[./-]\d{1,4}|20\d{6}(?:[ T-]\d{4})?|\d\d?[./]\d\d?\.?)`;
const WHENS = new RegExp(String.raw`(?<![\d+]|\d[./-])(${WHEN})(?: ?- ?${WHEN})?(?![./-]?\d)`, "g");
/** After a dialling code, 12-10-20 is the rest of the number. */
const AFTER_CODE = /(?:^|[^\d ()+./-])[ (]*(?:\+|0|\()(?:[ ()]*\d){1,6}[ )]+$/;

/** Of the same length, so that what is left keeps its place. */
const blank = (text: string): string => "_".repeat(text.length);

const isWhen = (text: string): boolean =>
  isDate(text.replace(/^(\d{8}).*/, "$1")) || /^[0-3]?\d[./][0-5]?\d\.?$/.test(text);

/** `left` is the title without the number and its label. */
export function phoneIn(title: string, services: readonly Named[]): { phone: string | undefined; left: string } {
  const open = OTHER_NUMBERS.reduce((text, pattern) => text.replace(pattern, blank), title).replace(
    WHENS,
    (all: string, first: string, at: number, text: string) =>
      isWhen(first) && !AFTER_CODE.test(text.slice(0, at)) ? blank(all) : all,
  );
  const found = [...open.matchAll(NUMBER)].find(
    ([, number = ""]) =>
      number.replace(/\D/g, "").length >= LEAST_DIGITS &&
      !isDate(number) &&
      !services.some(({ name }) => name.includes(number)),
  );
  const left = found ? title.slice(0, found.index) + title.slice(found.index + found[0].length) : title;
  return { phone: found?.[1], left };
}

// What an event's title says: the service, the guest, how to reach them, and what became of the visit.
import { isEmail } from "../core/text/contact.ts";
import { isDate } from "./dates.ts";
import { keyOf } from "./headings.ts";
import { mentionsCancelled } from "./status.ts";
import { hasJapanese, type Named } from "./values.ts";
import type { Cells } from "./vocabulary.ts";

/** What stands between a service and a name in a title. */
const SEPARATORS = /^(?:[\s\p{Pd}:：,、/|@)）\]】]|(?:with|for|mit|für) )+|(?:[\s\p{Pd}:：,、/|(（[【]|様|さん)+$/giu;
const OFF = "cancell?ed|abgesagt|storniert|annulée?|cancelad[oa]";
/** Calendly, Outlook and people keep a cancelled event, and say so at either end of its title. */
const CALLED_OFF = new RegExp(
  `^\\P{L}*(?:${OFF}|キャンセル(?:済み?)?)[:：\\]】)） ]|(?:(?<!not |nicht |\\p{L})(?:${OFF})(?: by \\p{L}+)?|(?<!無断)キャンセル(?:済み?)?)\\P{L}*$`,
  "iu",
);
const NO_SHOW = /\bno[ -]?show\b|無断キャンセル/i;
const WAITING = /キャンセル待ち|\bwait(?:ing )?list(?:ed)?\b/i;
const ADDRESS = /[^\s<>()（）,:：]+@[^\s<>()（）,]+/;
const NUMBER = /(?:(?:\b(?:tel|phone|mobile?)|電話)[.:：]? ?)?((?:\+|\((?=\d+\) ?[\d-]))?\d[\d ()./-]{5,30}\d)/i;
const EMPTY_BRACKETS = /[(（[【<]\s*[)）\]】>]/g;

/** Not a date, and not hours such as 09.00-10.00. */
const isNumber = (text: string): boolean =>
  text.replace(/\D/g, "").length >= 7 && !isDate(text) && !/^\d\d?\.\d\d ?- ?\d\d?\.\d\d$/.test(text);

/** “Haircut – Anna Sample” names a service and a guest. The longest service wins, unless another is named beside it. */
function splitTitle(title: string, services: readonly Named[]): { service: string; rest: string } {
  const lower = title.toLowerCase();
  const isWordAt = (at: number): boolean => /[\p{L}\p{N}]/u.test(title[at] ?? "") && !hasJapanese(title[at] ?? "");
  const [longest, ...others] = services
    .map(({ name }) => ({ name, at: lower.indexOf(name.toLowerCase()) }))
    .filter(({ name, at }) => at >= 0 && !isWordAt(at - 1) && !isWordAt(at + name.length))
    .sort((a, b) => b.name.length - a.name.length);
  const isSlug = services.some(({ slug }) => keyOf(slug) === keyOf(title));
  if (isSlug || !longest || others.some(({ name }) => !keyOf(longest.name).includes(keyOf(name))))
    return { service: title, rest: "" };
  const sides = [title.slice(0, longest.at), title.slice(longest.at + longest.name.length)];
  return {
    service: longest.name,
    rest: sides
      .map((side) => side.replace(SEPARATORS, ""))
      .join(" ")
      .trim(),
  };
}

/** `rest` stands beside the service. `text` is the whole title, less what went into the cells. */
export function readTitle(title: string, services: readonly Named[]): { cells: Cells; rest: string; text: string } {
  const [address = ""] = ADDRESS.exec(title) ?? [];
  const email = isEmail(address) ? address : undefined;
  const withoutAddress = email ? title.replace(email, "") : title;
  const [labelledNumber = "", number = ""] = NUMBER.exec(withoutAddress) ?? [];
  const phone = isNumber(number) && !services.some(({ name }) => name.includes(number)) ? number : undefined;
  const left = (phone ? withoutAddress.replace(labelledNumber, "") : withoutAddress).replace(NO_SHOW, "");
  const text = left === title ? title : left.replace(EMPTY_BRACKETS, "").replace(SEPARATORS, "").replace(/ +/g, " ");
  const { service, rest } = splitTitle(text, services);
  const beside = text.replace(rest ? service : "", "");
  const cells: Cells = {
    service: service || undefined,
    email,
    phone,
    // Elsewhere in a title the word may be about another visit, so the title is asked about.
    cancelled: CALLED_OFF.test(title) ? "yes" : mentionsCancelled(beside) ? title : undefined,
    noShow: NO_SHOW.test(title) ? "yes" : undefined,
    status: rest && WAITING.test(beside) ? "waitlisted" : undefined,
  };
  return { cells, rest, text };
}

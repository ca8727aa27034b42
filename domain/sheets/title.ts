// What an event's title says: the service, the guest, how to reach them, and what became of the visit.
import { isEmail } from "../core/text/contact.ts";
import { keyOf } from "./headings.ts";
import { mentionsCancelled } from "./status.ts";
import { phoneIn } from "./title-phone.ts";
import { hasJapanese, type Named } from "./values.ts";
import type { Cells } from "./vocabulary.ts";

/** What stands between a service and a name in a title. */
const SEPARATORS = /^(?:[\s\p{Pd}:：,、/|@)）\]】]|(?:with|for|mit|für) )+|(?:[\s\p{Pd}:：,、/|(（[【]|様|さん)+$/giu;
const DIVIDER = "(?:[,、/|–—]| -|- )";

/** A word in its own brackets, or set off at an end of the title. In Japanese a space or an honorific sets it off. */
function byItself(latin: string, japanese: string): RegExp {
  const word = `(?:${latin}|${japanese})`;
  const forms = [
    String.raw`[(（[【] ?${word} ?[)）\]】]`,
    String.raw`^[^\p{L}\p{N}]*(?:${word}(?:[*!！]* ?(?:[:：]|${DIVIDER}|$)|[*!！]+ )|${japanese} )`,
    String.raw`(?:(?<=${DIVIDER} ?|[)）\]】] ?)${word}|(?<=様|さん|(?<![前次]回) )${japanese})[.。!！ ]*$`,
  ];
  return new RegExp(forms.join("|"), "iu");
}

/** Calendly, Outlook and people keep a cancelled event, and say so in its title. */
const CALLED_OFF = byItself(
  String.raw`(?:cancell?ed|abgesagt|storniert|annulée?|cancelad[oa])(?: by \p{L}+)?`,
  "キャンセル(?:済み?)?",
);
const MISSED = byItself("no[ -]?show", "無断キャンセル");
const NO_SHOW = /\bno[ -]?show\b|無断キャンセル/i;
const LINK = /\S+:\/\/\S+/g;
const WAITING = /キャンセル待ち|\bwait(?:ing )?list(?:ed)?\b/i;
const ADDRESS = /[^\s<>()（）,:：]+@[^\s<>()（）,]+/;
const EMPTY_BRACKETS = /[(（[【<]\s*[)）\]】>]/g;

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
  const { phone, left: withoutContact } = phoneIn(email ? title.replace(email, "") : title, services);
  const isMissed = MISSED.test(title);
  const left = isMissed ? withoutContact.replace(MISSED, " ") : withoutContact;
  const text = left === title ? title : left.replace(EMPTY_BRACKETS, "").replace(SEPARATORS, "").replace(/ +/g, " ");
  const { service, rest } = splitTitle(text, services);
  const beside = text.replace(rest ? service : "", "").replace(LINK, "");
  const cells: Cells = {
    service: service || undefined,
    email,
    phone,
    // Among other words it may be about another visit, so the title is asked about.
    cancelled: CALLED_OFF.test(title) ? "yes" : mentionsCancelled(beside) ? title : undefined,
    noShow: isMissed ? "yes" : NO_SHOW.test(beside) ? title : undefined,
    status: rest && WAITING.test(beside) ? "waitlisted" : undefined,
  };
  return { cells, rest, text };
}

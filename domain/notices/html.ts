// Draws a letter from its text. Tables and inline styles, since those are what every mail program understands.

import { USUAL_ACCENT } from "../branding/accent.ts";
import type { Locale } from "../core/locale.ts";
import { splitLinks } from "../core/text/links.ts";
import { type Styles, stylesOf } from "./html-styles.ts";
import { PART_SEPARATOR, type Row, readLetter, type Wording } from "./layout.ts";
import type { Look } from "./look.ts";
import { noticeStrings } from "./strings.ts";

const FONT =
  "font-family:system-ui,-apple-system,'Segoe UI','Hiragino Sans',Meiryo,sans-serif;font-size:16px;line-height:1.5";
const LAYOUT = 'role="presentation" width="100%" cellpadding="0" cellspacing="0"';
const CELL = "padding:10px 0;border-top:1px solid;vertical-align:top;text-align:left;font-size:15px";
const BUTTON =
  "display:inline-block;margin:0 8px 8px 0;padding:11px 20px;border:1px solid;border-radius:8px;font-weight:600;text-decoration:none";
const LOGO = { height: 44, widest: 220 };
/** A logo at least this wide is taken to spell the name. */
const WORDMARK_ASPECT = 2;

type Label = keyof typeof noticeStrings.en.mail.labels;

/** What the guest came for, which is set apart from the rest. */
const LEADING: readonly Label[] = [
  "service",
  "when",
  "ownTime",
  "previous",
  "parts",
  "staff",
  "mode",
  "where",
  "map",
  "arrival",
  "join",
  "call",
];

/** A row is known by its label, which is always the product's own. */
interface KnownRow extends Row {
  key: Label | undefined;
}

interface Pen {
  styles: Styles;
  words: typeof noticeStrings.en.mail.places;
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const withBreaks = (text: string): string => escaped(text).replaceAll("\n", "<br>");

const linkOf = ({ styles }: Pen, href: string, text: string): string =>
  `<a href="${escaped(href)}" ${styles.of("link")}>${escaped(text)}</a>`;

/** Only for what the business wrote. */
const withLinks = (pen: Pen, text: string): string =>
  splitLinks(text)
    .map((part) => (part.href ? linkOf(pen, part.href, part.text) : withBreaks(part.text)))
    .join("");

/** Lines that each may end in one web address, which is linked whole. */
const addressLinesOf = (pen: Pen, value: string, text?: string): string =>
  value
    .split("\n")
    .map((line) => {
      const [, start = line, href] = /^(.*?)(https?:\/\/\S+)$/i.exec(line) ?? [];
      return escaped(start) + (href ? linkOf(pen, href, text ?? href) : "");
    })
    .join("<br>");

/** The time leads, and its zone is quiet. */
function timesOf({ styles }: Pen, value: string): string {
  const lineOf = (line: string): string => {
    const [, time = line, zone] = /^(.+?) ?[(（]([^(（]+)[)）]$/.exec(line) ?? [];
    const quiet = zone ? `<br><span ${styles.of("muted", "font-size:14px")}>${escaped(zone)}</span>` : "";
    // Hours that wrap go to the next line together.
    const [, day = time, hours = ""] = /^(.+?\d{4},? |.+曜日 )(.+)$/.exec(time) ?? [];
    return `<strong style="font-size:18px;line-height:1.35">${escaped(day)}<span style="display:inline-block">${escaped(hours)}</span></strong>${quiet}`;
  };
  return value.split("\n").map(lineOf).join("<br>");
}

function partsOf({ styles }: Pen, value: string): string {
  const partOf = (line: string): string => {
    const [time = "", ...what] = line.split(PART_SEPARATOR);
    return `<div ${styles.of("ruled", "margin-top:6px;padding-left:12px;border-left:2px solid")}>${escaped(what.join(PART_SEPARATOR))}<br><span ${styles.of("muted", "font-size:14px")}>${escaped(time)}</span></div>`;
  };
  return value.split("\n").map(partOf).join("");
}

function contentOf(pen: Pen, { key, value }: KnownRow): string {
  switch (key) {
    case "when":
      return timesOf(pen, value);
    case "previous":
      return `<s ${pen.styles.of("muted")}>${withBreaks(value)}</s>`;
    case "parts":
    case "rest":
      return partsOf(pen, value);
    case "map":
      return addressLinesOf(pen, value, pen.words.openMap);
    case "join":
      return addressLinesOf(pen, value);
    case "arrival":
    case "call":
      return withLinks(pen, value);
    default:
      return withBreaks(value);
  }
}

function stackedOf(pen: Pen, row: KnownRow): string {
  // The map belongs to the address above it.
  if (row.key === "map") return `<div style="margin:-12px 0 14px">${contentOf(pen, row)}</div>`;
  const label = `<div ${pen.styles.of("muted", "font-size:13px")}>${escaped(row.label)}</div>`;
  return `<div style="margin:0 0 14px">${label}<div>${contentOf(pen, row)}</div></div>`;
}

function panelOf(pen: Pen, rows: readonly KnownRow[]): string {
  if (rows.length === 0) return "";
  const cell = pen.styles.of("panel", "padding:18px 20px 4px;border-radius:10px");
  return `<table ${LAYOUT} style="margin:0 0 20px"><tr><td ${cell}>${rows.map((row) => stackedOf(pen, row)).join("")}</td></tr></table>`;
}

function tableOf(pen: Pen, rows: readonly KnownRow[]): string {
  if (rows.length === 0) return "";
  const label = pen.styles.of("label", `${CELL};padding-right:12px;width:37%;overflow-wrap:normal;font-weight:400`);
  const rowOf = (row: KnownRow): string =>
    `<tr><th scope="row" ${label}>${escaped(row.label)}</th><td ${pen.styles.of("cell", CELL)}>${contentOf(pen, row)}</td></tr>`;
  return `<table style="width:100%;margin:0 0 12px;border-collapse:collapse">${rows.map(rowOf).join("")}</table>`;
}

/** The first is the main one. A stored message has a note in place of its link, and gets a button that leads nowhere. */
function buttonsOf({ styles }: Pen, actions: readonly { label: string; link: string }[]): string {
  const buttons = actions.map(
    ({ label, link }, index) =>
      `<a${/^https?:\/\//i.test(link) ? ` href="${escaped(link)}"` : ""} ${styles.of(index === 0 ? "button" : "outlined", BUTTON)}>${escaped(label)}</a>`,
  );
  return buttons.length > 0 ? `<p style="margin:0 0 16px">${buttons.join(" ")}</p>` : "";
}

/** The logo lies on white, so that a dark one shows in the dark scheme too. Where pictures are blocked its name does. */
function letterheadOf({ name, logo }: Look): string {
  if (!logo) return name ? `<p style="margin:0 0 20px;font-size:18px;font-weight:700">${escaped(name)}</p>` : "";
  const width = Math.max(1, Math.min(LOGO.widest, Math.round(LOGO.height * logo.aspect)));
  const height = Math.max(1, Math.min(LOGO.height, Math.round(width / logo.aspect)));
  const picture = `<img src="${escaped(logo.url)}" alt="${escaped(name ?? "")}" width="${width}" height="${height}" style="display:block;border:4px solid #fff;border-radius:6px;background:#fff;color:#1c2127;font-weight:700;object-fit:contain">`;
  const beside =
    name && logo.aspect < WORDMARK_ASPECT
      ? `<td aria-hidden="true" style="padding-left:10px;font-size:18px;font-weight:700">${escaped(name)}</td>`
      : "";
  return `<table role="presentation" cellpadding="0" cellspacing="0" style="margin:0 0 20px"><tr><td>${picture}</td>${beside}</tr></table>`;
}

/** The HTML form of what `layOut` wrote. */
export function htmlOf({ subject, text }: Wording, locale: Locale, look: Look): string {
  const { labels, places } = noticeStrings[locale].mail;
  const accent = look.accent ?? USUAL_ACCENT;
  const styles = stylesOf(accent);
  const pen = { styles, words: places };
  const { paragraphs, rows: plain, action, ownWords, signature } = readLetter(text);
  const keys = Object.keys(labels) as Label[];
  const rows = plain.map((row) => ({ ...row, key: keys.find((key) => labels[key] === row.label) }));
  const isLeading = ({ key }: KnownRow): boolean => key !== undefined && LEADING.includes(key);
  const start = rows.some(isLeading) ? rows.findIndex(isLeading) : rows.length;
  const valueAt = (key: Label): string => rows.find((row) => row.key === key)?.value ?? "";
  const join = /^https?:\/\/\S+$/i.test(valueAt("join")) ? [{ label: places.join, link: valueAt("join") }] : [];
  // The heading names it, which is enough unless another is listed beside it.
  const isServiceNamed = subject.includes(valueAt("service")) && !valueAt("rest");
  const body = [
    letterheadOf(look),
    `<h1 style="margin:0 0 16px;font-size:24px;line-height:1.25">${escaped(subject)}</h1>`,
    ...paragraphs.map((paragraph) => `<p style="margin:0 0 14px">${escaped(paragraph)}</p>`),
    tableOf(pen, rows.slice(0, start)),
    panelOf(
      pen,
      rows.filter((row) => isLeading(row) && !(row.key === "service" && isServiceNamed)),
    ),
    ...rows
      .filter(({ key }) => key === "rest")
      .map((row) => `<div style="margin:0 0 22px">${stackedOf(pen, row)}</div>`),
    buttonsOf(pen, [...join, ...(action ? [action] : [])]),
    ownWords ? `<p style="margin:0 0 24px">${withLinks(pen, ownWords)}</p>` : "",
    tableOf(
      pen,
      rows.slice(start).filter((row) => !isLeading(row) && row.key !== "rest"),
    ),
    signature ? `<p ${styles.of("muted", "margin:16px 0 0;font-size:14px")}>${withLinks(pen, signature)}</p>` : "",
  ];
  const card = `max-width:560px;margin:0 auto;border-top:5px solid ${escaped(accent)};border-radius:0 0 12px 12px`;
  return [
    `<!doctype html><html lang="${locale}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width,initial-scale=1"><meta name="color-scheme" content="light dark">',
    `<base target="_blank"><title>${escaped(subject)}</title><style>${styles.sheet}</style></head>`,
    `<body ${styles.of("page", `margin:0;${FONT}`)}>`,
    // An inbox shows the first words beside the subject.
    `<div style="display:none">${escaped(valueAt("when").split("\n", 1).join(""))}</div>`,
    '<div class="outer" role="main" style="padding:24px 12px">',
    `<table ${LAYOUT} align="center" ${styles.of("card", card)}><tr><td class="inner" style="padding:28px 32px;${FONT};overflow-wrap:anywhere;word-break:break-word">`,
    ...body.filter(Boolean),
    "</td></tr></table></div></body></html>",
  ].join("\n");
}

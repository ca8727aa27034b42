// Mail programs drop style sheets and block pictures, so styles are inline and nothing is fetched.

import { USUAL_ACCENT } from "../branding/accent.ts";
import type { Branding } from "../catalog/settings.ts";
import type { Locale } from "../core/locale.ts";
import { BLOCK_BREAK, CONTINUATION, SIGNATURE_MARK, type Wording } from "./layout.ts";

export type Look = Partial<Pick<Branding, "name" | "accent">>;

const [INK, MUTED, LINE] = ["#1c2127", "#565f6b", "#dde1e6"];
const PAGE = `margin:0;padding:12px;background:#f3f4f6;color:${INK};font:16px/1.55 system-ui,-apple-system,'Segoe UI',sans-serif`;
const CELL = `padding:8px 0;border-top:1px solid ${LINE};vertical-align:top;text-align:left`;
const BUTTON = `display:inline-block;padding:12px 20px;border-radius:6px;background:${INK};color:#fff;font-weight:600;text-decoration:none`;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const withBreaks = (text: string): string => escaped(text).replaceAll("\n", "<br>");

function rowOf(row: string): string {
  const at = row.indexOf(": ");
  const label = `<th scope="row" style="${CELL};padding-right:12px;width:30%;overflow-wrap:normal;color:${MUTED};font-weight:400">${escaped(row.slice(0, at))}</th>`;
  return `<tr>${label}<td style="${CELL}">${withBreaks(row.slice(at + 2).replaceAll(CONTINUATION, "\n"))}</td></tr>`;
}

/** A stored message has a note in place of its link, and gets a button that leads nowhere. */
const buttonOf = (label: string, link: string): string =>
  `<p style="margin:24px 0"><a${/^https?:\/\//.test(link) ? ` href="${escaped(link)}"` : ""} style="${BUTTON}">${escaped(label)}</a></p>`;

function blockOf(block: string): string {
  if (!block.includes("\n")) return `<p style="margin:0 0 16px">${escaped(block)}</p>`;
  if (block.startsWith(SIGNATURE_MARK)) {
    return `<p style="margin:24px 0 0;color:${MUTED};font-size:14px">${withBreaks(block.slice(SIGNATURE_MARK.length))}</p>`;
  }
  const [, label, link] = /^((?:(?!: ).)+):\n(.+)$/.exec(block) ?? [];
  if (label && link) return buttonOf(label, link);
  return `<table style="width:100%;border-collapse:collapse;font:inherit">${block
    .split(/\n(?! )/)
    .map(rowOf)
    .join("")}</table>`;
}

/** The HTML form of what `layOut` wrote. */
export function htmlOf({ subject, text }: Wording, locale: Locale, { name, accent }: Look): string {
  const card = `max-width:520px;margin:0 auto;padding:20px;background:#fff;border-top:4px solid ${escaped(accent ?? USUAL_ACCENT)};overflow-wrap:anywhere`;
  return [
    `<!doctype html><html lang="${locale}"><head><meta charset="utf-8">`,
    `<meta name="viewport" content="width=device-width,initial-scale=1"><title>${escaped(subject)}</title></head>`,
    `<body style="${PAGE}"><div style="${card}">`,
    name ? `<p style="margin:0 0 4px;color:${MUTED};font-weight:600">${escaped(name)}</p>` : "",
    `<h1 style="margin:0 0 20px;font-size:22px;line-height:1.3">${escaped(subject)}</h1>`,
    ...text.split(BLOCK_BREAK).map(blockOf),
    "</div></body></html>",
  ].join("\n");
}

// What the browser paints before any script runs. It has the classes and the sizes of web/guest/, which replaces it.
import { attribute as escaped } from "../branding/branded.ts";

const PRODUCT = '<span lang="ja">予約受付魔法</span><span class="brand-gloss">Booking Intake Spell</span>';

/** The page's `brand-*` tags by name, escaped as they stand there. The scripts draw the header from the same. */
export type Brand = Partial<Record<string, string>>;

function headerOf({ name, home = "/", logo = name ? "" : "/favicon.svg", "logo-width": width = "28" }: Brand): string {
  const picture = logo && `<img src="${logo}" alt="" width="${width}" height="28">`;
  const words = name ? `<span>${name}</span>` : PRODUCT;
  return `<header class="site-header"><a class="brand" href="${home}">${picture}${words}</a></header>`;
}

/** The service list or the time step, with its heading where that is the business's own word. */
export interface Step {
  stops: number;
  title?: string;
}

function stepOf({ stops, title }: Step): string {
  const line = "<li><span>&nbsp;</span></li>".repeat(stops);
  const heading = title ? `<h1>${escaped(title)}</h1>` : "";
  return (
    `<div class="progress" aria-hidden="true"><ol>${line}</ol></div>` +
    `<div class="split"><div class="split-aside stack">${heading}</div><div class="split-main stack"></div></div>`
  );
}

/** In another site's frame there is no header. */
export function frameOf(brand: Brand, isFramed: boolean, step?: Step): string {
  const content = step ? stepOf(step) : "";
  if (isFramed) return `<main class="site-main framed">${content}</main>`;
  return `${headerOf(brand)}<main class="site-main">${content}</main>`;
}

// Served as /embed.js. It runs in other people's pages, once for each script tag, and defines no global.

import { localeOf } from "../../domain/core/locale.ts";
import { addressOf } from "./address.ts";
import { createFrame } from "./frame.ts";
import { createPopup } from "./popup.ts";
import { stringsIn } from "./strings.ts";

function embed(script: HTMLScriptElement): void {
  const { mode, label, locale = document.documentElement.lang } = script.dataset;
  const words = stringsIn(localeOf(locale || navigator.language));
  const text = { ...words, book: label || words.book };
  const widget = (mode === "popup" ? createPopup : createFrame)(addressOf(script, locale), text);
  if (document.body?.contains(script)) script.after(widget);
  else if (document.readyState !== "loading") document.body.append(widget);
  else addEventListener("DOMContentLoaded", () => document.body.append(widget));
}

if (document.currentScript instanceof HTMLScriptElement) embed(document.currentScript);

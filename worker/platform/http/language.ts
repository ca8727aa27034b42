import { type Locale, localeOf } from "../../../domain/core/locale.ts";
import type { Trace } from "./trace.ts";

/** The language of whoever reads the answer. In a body that staff send, `locale` is the guest's and not their own. */
export function readerLocale(request: Request, trace?: Trace): Locale {
  const named: unknown = trace?.memberId === null ? Object(trace.body).locale : undefined;
  return localeOf((typeof named === "string" && named.trim()) || request.headers.get("accept-language"));
}

/** The language in which a guest asks for the business's words. `Accept-Language` is no such request: browsers always send it. */
export function askedLocale(request: Request, url: URL): Locale | undefined {
  const tag = url.searchParams.get("locale")?.trim() || request.headers.get("x-locale");
  return tag ? localeOf(tag) : undefined;
}

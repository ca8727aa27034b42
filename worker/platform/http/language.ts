import { type Locale, localeOf } from "../../../domain/core/locale.ts";
import type { Trace } from "./trace.ts";

/** The language of whoever reads the answer. In a body that staff send, `locale` is the guest's and not their own. */
export function readerLocale(request: Request, trace?: Trace): Locale {
  const named: unknown = trace?.memberId === null ? Object(trace.body).locale : undefined;
  return localeOf((typeof named === "string" && named.trim()) || request.headers.get("accept-language"));
}

// What a request says of the page's reader. Each is a guess that the page checks.
import { LOCALES, type Locale, localeOf } from "../../domain/core/locale.ts";
import * as field from "../../domain/core/routes/fields.ts";

export interface Reader {
  locale: Locale;
  zone: string | undefined;
  isFramed: boolean;
}

export function readerOf({ headers, cf }: Request, url: URL): Reader {
  // web/language/locale.ts sets the cookie when the reader switches.
  const wishes = [url.searchParams.get("locale"), /(?:^|; )locale=(\w+)/.exec(headers.get("cookie") ?? "")?.[1]];
  const chosen = wishes.flatMap((tag) => LOCALES.filter((spoken) => spoken === tag?.toLowerCase().split(/[-_]/)[0]));
  return {
    locale: chosen[0] ?? localeOf(headers.get("accept-language")),
    zone: field.zone.safeParse(cf?.timezone).data,
    isFramed: headers.get("sec-fetch-dest") === "iframe",
  };
}

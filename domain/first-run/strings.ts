import { catalogsOf } from "../core/text/catalogs.ts";
import type { en } from "./strings/en.ts";

export const firstRunStrings = await catalogsOf<typeof en>((locale) => import(`./strings/${locale}.ts`));

declare module "../core/refusal.ts" {
  interface Reasons {
    firstRun: keyof typeof en.reasons;
  }
}

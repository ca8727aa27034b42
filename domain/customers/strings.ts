import { catalogsOf } from "../core/text/catalogs.ts";
import type { en } from "./strings/en.ts";

export const customerStrings = await catalogsOf<typeof en>((locale) => import(`./strings/${locale}.ts`));

declare module "../core/refusal.ts" {
  interface Reasons {
    customer: keyof typeof en.reasons;
  }
}

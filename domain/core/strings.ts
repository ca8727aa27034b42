import type { en } from "./strings/en.ts";
import { catalogsOf } from "./text/catalogs.ts";

export const coreStrings = await catalogsOf<typeof en>((locale) => import(`./strings/${locale}.ts`));

declare module "./refusal.ts" {
  interface Reasons {
    core: keyof typeof en.reasons;
  }
}

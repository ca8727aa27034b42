import type { en } from "./en.ts";

export const ja: typeof en = {
  didYouMean: (domain) => `もしかして ${domain}？`,
};

import { logoPath } from "../branding/logo.ts";
import type { Branding, Settings } from "../catalog/settings.ts";

/** How a business's mail looks. It is stored with a message, so that a retry is the same request. */
export interface Look extends Partial<Pick<Branding, "name" | "accent">> {
  /** `url` is a path until `atSiteOf` has made it whole. */
  logo?: { url: string; aspect: number } | undefined;
}

/** Outlook for Windows draws no WebP, and a name is better than a broken picture. */
export const isLogoMailable = ({ logo }: Settings): boolean => logo.picture?.type !== "image/webp";

export function lookOf(settings: Settings): Look {
  const { branding, logo } = settings;
  const picture = isLogoMailable(settings) ? logo.picture : null;
  return {
    name: branding.name,
    accent: branding.accent,
    logo: picture ? { url: logoPath(picture), aspect: picture.aspect } : undefined,
  };
}

/** With its logo at the site that a link leads to. Without such a link a mail program could not fetch it. */
export const atSiteOf = (link: string | undefined, { logo, ...look }: Look): Look =>
  logo && link && URL.canParse(link) ? { ...look, logo: { ...logo, url: new URL(logo.url, link).href } } : look;

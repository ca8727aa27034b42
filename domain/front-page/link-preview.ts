// What a chat or a search engine shows of a link.
import { logoPath } from "../branding/logo.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { inLocale } from "../catalog/in-locale.ts";
import type { Locale } from "../core/locale.ts";
import { excerptOf } from "./excerpt.ts";
import { picturePath } from "./pictures.ts";
import { titleOf } from "./view.ts";

const PUBLIC_PAGES = /^\/(?:about|plans|book(?:\/([^/]+))?)?\/?$/;
const PLAIN_PICTURE = "/link-preview.png";

export interface LinkPreview {
  /** Null: the page's own. */
  title: string | null;
  description: string | null;
  site: string | null;
  picture: { path: string; isWide: boolean };
  /** False for a page that is someone's own, as a booking's is. Its preview is the same whatever its address. */
  isPublic: boolean;
}

/** Without a `locale` the words stay as they were written: whatever fetches a preview is not its reader. */
export function linkPreviewOf(catalog: Catalog, pathname: string, locale: Locale | undefined): LinkPreview {
  const { settings } = catalog;
  const { title, tagline, about, picture } = inLocale({ ...settings.frontPage, title: titleOf(settings) }, locale);
  const logo = settings.logo.picture;
  const common = {
    site: title,
    picture: picture
      ? { path: picturePath(picture), isWide: true }
      : { path: logo ? logoPath(logo) : PLAIN_PICTURE, isWide: false },
  };
  const page = PUBLIC_PAGES.exec(pathname);
  if (!page) return { ...common, title, description: null, isPublic: false };
  // Until the business has a name, this address shows the product.
  if (pathname === "/" && !settings.branding.name) {
    const plain = { path: PLAIN_PICTURE, isWide: false };
    return { title: null, description: null, site: null, picture: plain, isPublic: true };
  }

  const offered = [...catalog.services.values()].filter(({ active }) => active).map((each) => inLocale(each, locale));
  const service = offered.find(({ slug }) => slug === page[1]);
  const menu = service ? "" : offered.map(({ name }) => name).join(" · ");
  return {
    ...common,
    title: service ? [service.name, title].filter(Boolean).join(" · ") : title,
    description: excerptOf(service?.description || tagline || about || menu) || null,
    isPublic: true,
  };
}

// The business's look goes into the page itself, so that the first paint has it and no request waits for it.
import { themePath } from "../../domain/branding/accent.ts";
import { logoPath } from "../../domain/branding/logo.ts";
import type { Settings } from "../../domain/catalog/settings.ts";

const LOGO_HEIGHT_PX = 28;
const WIDEST_LOGO_PX = 140;

export const attribute = (text: string): string => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The `brand-*` tags are read by web/ui/brand.ts. */
function headOf({ branding, logo: { picture }, frontPage, contact: { phone } }: Settings): string {
  const { name, accent, consentText, contact, translations = {} } = branding;
  const width = picture && String(Math.min(WIDEST_LOGO_PX, Math.ceil(picture.aspect * LOGO_HEIGHT_PX)));
  const facts = {
    name,
    consent: consentText,
    contact,
    phone,
    logo: picture && logoPath(picture),
    "logo-width": width,
    privacy: frontPage.privacyUrl,
    legal: frontPage.legalUrl,
    title: !name && frontPage.title,
    home: !name && frontPage.title && "/about",
  };
  // A translation outlives its original where a client that knows of none has emptied that.
  const translated = Object.entries(translations).flatMap(([locale, words]) => [
    [`consent-${locale}`, consentText && words.consentText],
    [`contact-${locale}`, contact && words.contact],
  ]);
  const tags = [...Object.entries(facts), ...translated].map(([key, text]) =>
    text ? `<meta name="brand-${key}" content="${attribute(text)}">` : "",
  );
  return tags.join("") + (accent ? `<link id="theme" rel="stylesheet" href="${themePath(accent)}">` : "");
}

/** `embedders` are the sites that web/guest/embedding/Framed.tsx may talk to. */
export function branded(page: Response, settings: Settings, embedders: string[]): Response {
  const origins = attribute(embedders.join(" "));
  const head = headOf(settings) + (origins && `<meta name="embed-origins" content="${origins}">`);
  if (!head) return page;
  const { name } = settings.branding;
  const { picture } = settings.logo;
  const rewriter = new HTMLRewriter().on("head", { element: (tag) => void tag.append(head, { html: true }) });
  if (name) rewriter.on("title", { element: (tag) => void tag.setInnerContent(name) });
  // A wide logo makes no icon.
  if (picture && picture.aspect < 1.5) {
    rewriter.on('link[rel="icon"]', {
      element: (tag) => void tag.setAttribute("href", logoPath(picture)).setAttribute("type", picture.type),
    });
  }
  return rewriter.transform(page);
}

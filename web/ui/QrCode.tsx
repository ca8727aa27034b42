import type { JSX } from "preact";
import { renderSVG } from "uqr";

/** The quiet zone that the standard asks for. */
const BORDER_MODULES = 4;

/** An SVG picture, black on white in any colour scheme, as a `data:` address; null if the text is too long for one. */
export function qrCodeUrl(text: string): string | null {
  try {
    return `data:image/svg+xml,${encodeURIComponent(renderSVG(text, { ecc: "M", border: BORDER_MODULES }))}`;
  } catch {
    return null;
  }
}

/** Import it only from code that is loaded on demand: the encoder is too heavy for the guest's first screen. */
export function QrCode({
  text,
  label,
  sizePx = 200,
}: {
  text: string;
  label: string;
  sizePx?: number;
}): JSX.Element | null {
  const picture = qrCodeUrl(text);
  return picture ? <img src={picture} alt={label} width={sizePx} height={sizePx} /> : null;
}

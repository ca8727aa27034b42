import type { JSX } from "preact";
import { readableAccent, readColour, SCHEMES, type Scheme, USUAL_ACCENT } from "../../../domain/branding/accent.ts";
import type { Branding } from "../../../domain/catalog/settings.ts";
import { common } from "../../language/strings.ts";
import { settings as text } from "./strings.ts";

interface Props {
  branding: Branding;
  logoUrl: string | null;
}

function Sample({ branding, logoUrl, scheme }: Props & { scheme: Scheme }): JSX.Element {
  const chosen = readColour(branding.accent ?? "");
  const accent = readableAccent(chosen ?? USUAL_ACCENT, scheme);
  const { surface, towards } = SCHEMES[scheme];
  return (
    <figure>
      <figcaption class="muted small">
        {text.schemes[scheme]}
        {chosen && chosen !== accent && ` · ${text.adjusted}`}
      </figcaption>
      <div class="brand-sample stack" style={{ background: surface, color: towards }}>
        <p class="cluster">
          <img src={logoUrl ?? "/favicon.svg"} alt="" height={28} />
          <strong>{branding.name ?? common.product}</strong>
        </p>
        {branding.consentText && <p class="small">{branding.consentText}</p>}
        <p class="brand-sample-button" style={{ background: accent, color: surface }}>
          {common.bookATime}
        </p>
      </div>
    </figure>
  );
}

/** Both schemes at once, since guests have both. */
export function Preview(props: Props): JSX.Element {
  return (
    <section class="card stack">
      <h2>{text.preview}</h2>
      <Sample {...props} scheme="light" />
      <Sample {...props} scheme="dark" />
    </section>
  );
}
